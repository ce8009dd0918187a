// The user does not wait for a reply, but types on or opens something else.
import { $, centreOf, click, expect, frame, mockServer, notice, press, show, type, until } from '../support/page.js';

let server;
beforeEach(() => (server = mockServer()));

const FAILED = 'The request failed: the server answered with status 500.';
const EMPTY = '<div id="box"></div>';

describe('text that is typed while a save is under way', () => {
  /** Saves "one", and then types "two" into the same field. */
  async function typeOn(field) {
    await show(`<form method="post" action="${server.url}">
      <div id="box">${field}</div><button>Save</button><x-ajax render="box"></x-ajax></form>`);
    await type('[name=a]', 'one');
    await click('button');
    $('[name=a]').focus();
    await press('End');
    await type('[name=a]', 'two');
  }

  for (const field of [
    '<input name="a">',
    '<textarea name="a"></textarea>',
    '<x-input-text name="a"></x-input-text>',
  ]) {
    it(`is quoted in a notice if the reply removes its ${field.split(' ')[0]}>`, async () => {
      await typeOn(field);
      await server.answer(EMPTY);
      expect(notice()).to.equal('You typed on after sending, and this text was not saved: “onetwo”');
    });
  }

  it('needs no notice if its field stays', async () => {
    await typeOn('<input name="a">');
    await server.answer('<div id="box"><input name="a" value="one"></div>');
    expect([$('input').value, notice()]).to.eql(['onetwo', undefined]);
  });

  it('needs no notice if a second save carries it', async () => {
    await typeOn('<input name="a">');
    await click('button');
    await server.answer(EMPTY);
    expect([(await server.answer(EMPTY)).body, notice()]).to.eql(['a=onetwo', undefined]);
  });

  it('is not quoted if it is a password', async () => {
    await typeOn('<input name="a" type="password">');
    await server.answer(EMPTY);
    expect(notice()).to.equal(undefined);
  });

  it('is not quoted if the user has put it away', async () => {
    await typeOn('<input name="a">');
    $('#box').hidden = true;
    await server.answer(EMPTY);
    expect(notice()).to.equal(undefined);
  });
});

describe('the notice of a save that fails after its panel was closed', () => {
  async function reopenPanel() {
    const panel = await show(`<x-modal-panel header="Edit" open>
      <button id="save">Save</button><x-ajax url="${server.url}"></x-ajax></x-modal-panel>`);
    await until(() => panel.matches(':state(open)'));
    await click('#save');
    panel.hide();
    await until(() => !panel.matches(':state(open)'));
    await server.answer('', { status: 500 });
    panel.show();
    await until(() => panel.matches(':state(open)'));
    await frame();
    return panel;
  }

  it('can be reached above the panel when that opens again', async () => {
    const { shadowRoot } = await reopenPanel();
    const box = $('.x-notice', shadowRoot) ?? $('.x-notice');
    expect(box.getRootNode().elementFromPoint(...centreOf(box)) === box).to.equal(true);
  });

  it('leaves Escape to that panel, and outlasts it', async () => {
    const panel = await reopenPanel();
    await press('Escape');
    await until(() => !panel.matches(':state(open)') && notice() === FAILED);
  });
});
