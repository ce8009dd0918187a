import { $, click, expect, mockServer, once, press, record, show, textOf, type, until } from '../../support/page.js';
import { COLUMNS, people, rows, selected as selectedRows } from '../../support/table.js';
import { KINDS, row, selected } from '../tree/support.js';

let server;
beforeEach(() => (server = mockServer()));

describe('an in-place field whose save fails', () => {
  const isMarked = () => [$('#f').matches(':state(unsaved)'), /Not saved/.test(textOf($('#f').shadowRoot))];
  async function edited(status) {
    await show(`<div><x-inplace-input id="f" name="title" label="Title" value="Old"></x-inplace-input>
      <x-ajax url="${server.url}"></x-ajax></div>`);
    await click('#f');
    await type('#f', 'New');
    await press('Enter');
    await server.answer('', { status });
  }

  for (const status of [500, 422, 401]) {
    it(`is marked after a ${status}, and Enter sends it again`, async () => {
      await edited(status);
      expect([$('#f').value, ...isMarked()]).to.eql(['New', true, true]);
      await expect($('#f')).to.be.accessible();
      await press('Enter', 'Enter');
      expect((await server.answer('', { status: 204 })).body).to.equal('title=New');
      expect(isMarked()).to.eql([false, false]);
    });
  }

  it('stays marked when the next edit is cancelled', async () => {
    await edited(500);
    const changes = record($('#f'), 'change');
    await press('Enter', 'Escape');
    expect([changes, ...isMarked()]).to.eql([[], true, true]);
  });

  it('is not sent again once it is saved', async () => {
    await edited(204);
    const changes = record($('#f'), 'change');
    await press('Enter', 'Enter');
    expect([changes, ...isMarked()]).to.eql([[], false, false]);
  });
});

describe('a selection whose request is refused', () => {
  const tree = () => show(KINDS.data(`name="food" selection-mode="single" url="${server.url}"`));

  it('goes back in a tree, so that a second click sends it again', async () => {
    const food = await tree();
    await click(row(food, 'Nuts'));
    await server.answer('', { status: 204 }, food);
    await click(row(food, 'Sea salt'));
    await server.answer('', { status: 403 }, food);
    await until(() => selected(food).join() === 'Nuts');
    await click(row(food, 'Sea salt'));
    expect((await server.answer('', { status: 204 }, food)).body).to.equal('food=salt');
  });

  for (const [first, second, expected] of [
    [500, 500, ''],
    [204, 500, 'Nuts'],
    [500, 204, 'Sea salt'],
  ]) {
    it(`is "${expected}" after two quick clicks that get ${first} and ${second}`, async () => {
      const food = await tree();
      await click(row(food, 'Nuts'));
      await click(row(food, 'Sea salt'));
      await server.answer('', { status: first }, food);
      expect(selected(food)).to.eql(['Sea salt']);
      await server.answer('', { status: second }, food);
      await until(() => selected(food).join() === expected);
    });
  }

  it('goes back in a table', async () => {
    await people('', `<x-single-row-selection name="id" url="${server.url}"></x-single-row-selection>${COLUMNS}`);
    await click(rows()[0]);
    await server.answer('', { status: 204 }, $('x-single-row-selection'));
    await click(rows()[1]);
    await server.answer('', { status: 500 }, $('x-single-row-selection'));
    await until(() => selectedRows().join() === '0');
  });
});

describe('a submit while a select asks the server about its text', () => {
  const CITIES = [{ value: 'osl', label: 'Oslo' }];
  async function typedAndPressed(button) {
    const cities = mockServer();
    await show(`<form method="post" action="${server.url}">
      <x-select name="city" label="City" src="${cities.url}" enable-manual-input suggestion-delay="5000"></x-select>${button}</form>`);
    await type('x-select', 'Oslo');
    await click('#send');
    await click('#send');
    return cities.next();
  }

  const senders = {
    'x-ajax': '<button id="send">Send</button><x-ajax></x-ajax>',
    'x-command-button': '<x-command-button id="send">Send</x-command-button>',
    'x-command-link': '<x-command-link id="send">Send</x-command-link>',
  };
  for (const [tag, markup] of Object.entries(senders)) {
    it(`waits for the answer, and is sent once by ${tag}`, async () => {
      const question = await typedAndPressed(markup);
      await question.json(CITIES);
      await until(() => $(tag).matches(':state(busy)'));
      expect((await server.answer('', { status: 204 }, $(tag))).body).to.equal('city=osl');
      await until(() => !$(tag).matches(':state(busy)'));
      expect(await server.count()).to.equal(1);
    });
  }

  it('waits for the answer without Ajax', async () => {
    const question = await typedAndPressed('<button id="send">Send</button>');
    const values = [];
    $('form').addEventListener(
      'submit',
      (event) => (event.preventDefault(), values.push(new FormData($('form')).get('city'))),
    );
    await question.json(CITIES);
    await until(() => values.length);
    expect(values).to.eql(['osl']);
  });

  it('shows the field as invalid if the text is not listed', async () => {
    const question = await typedAndPressed(senders['x-ajax']);
    const invalid = once($('x-select'), 'invalid');
    await question.json([]);
    await invalid;
    expect(await server.count()).to.equal(0);
  });
});
