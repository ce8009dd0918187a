import {
  $,
  boxOf,
  click,
  expect,
  focused,
  inside,
  mockServer,
  notice,
  press,
  record,
  reports,
  settled,
  show,
  textOf,
  until,
} from '../../support/popups.js';

const answer = (name, host = 'x-confirmation') => click(inside(host, `#${name}`));

describe('x-confirmation', () => {
  it('holds back the handlers and the request, and then lets each happen once', async () => {
    const server = mockServer();
    await show(
      `<form method="post" action="${server.url}"><button name="op" value="del" onclick="this.n = (this.n ?? 0) + 1">Delete</button><x-ajax></x-ajax><x-confirmation></x-confirmation></form>`,
    );
    const heard = record($('x-confirmation'), 'show hide ok cancel');
    await click('button');
    await answer('cancel');
    expect([$('button').n, focused()]).to.eql([undefined, 'Delete']);
    await click('button');
    await answer('ok');
    expect([(await server.answer('')).body, $('button').n, await server.count()]).to.eql(['op=del', 1, 1]);
    expect(heard).to.eql(['show', 'hide', 'cancel', 'show', 'hide', 'ok']);
  });

  it('follows the alert dialog pattern', async () => {
    await show(
      '<button>Go</button><x-confirmation header="Title" message="Sure?" details="More" default-button="cancel" ok-button-text="Yes" cancel-button-text="No"></x-confirmation>',
    );
    await click('button');
    const stops = [focused()];
    for (const key of ['Tab', 'Tab', 'Shift+Tab']) stops.push((await press(key), focused()));
    expect([stops, inside('x-confirmation', 'dialog').role]).to.eql([['No', 'Yes', 'No', 'Yes'], 'alertdialog']);
    await expect($('x-confirmation')).to.be.accessible();
    const heard = record($('x-confirmation'), 'ok cancel');
    await press('Escape');
    expect([heard, focused()]).to.eql([['cancel'], 'Go']);
  });

  it('inside a button does not press that by its own clicks and keys', async () => {
    const form = await show(
      '<form onsubmit="this.n = (this.n ?? 0) + 1; return false"><button>Go<x-confirmation align-to-invoker><b slot="message">Sure?</b></x-confirmation></button></form>',
    );
    const heard = record($('button'), 'click');
    await click('button');
    expect(boxOf(inside('x-confirmation', 'dialog')).top - boxOf('button').bottom).to.be.within(6, 10);
    await click('b');
    await press('Tab', 'Space');
    expect([$('x-confirmation').open, form.n, heard]).to.eql([false, undefined, []]);
    await press('Enter', 'Enter');
    expect([form.n, heard, $('x-confirmation').open]).to.eql([1, ['click'], false]);
  });

  it('holds a submit, a link and a command', async () => {
    const server = mockServer();
    await show(`<form onsubmit="this.by = event.submitter.id; return false"><button id="s">Go</button><x-confirmation id="c1" event="submit"></x-confirmation></form>
      <a href="#confirmed">Link</a><x-confirmation id="c2"></x-confirmation><x-command-button value="Cmd" url="${server.url}"><x-confirmation id="c3"></x-confirmation></x-command-button>`);
    await click('#s');
    expect($('form').by).to.be.undefined;
    await answer('ok', '#c1');
    await click('a');
    expect(location.hash).to.equal('');
    await answer('ok', '#c2');
    const { hash } = location;
    history.replaceState(null, '', location.href.split('#')[0]);
    await click('x-command-button');
    expect([$('form').by, hash, await server.count(), textOf($('x-command-button > button'))]).to.eql([
      's',
      '#confirmed',
      0,
      'Cmd',
    ]);
    await answer('ok', '#c3');
    await server.answer('', {}, $('x-command-button'));
  });

  it('asks twice where there are two, and then goes on', async () => {
    await show(
      '<button onclick="this.done = true">Go</button><x-confirmation id="a"></x-confirmation><x-confirmation id="b"></x-confirmation>',
    );
    await click('button');
    await answer('ok', '#a');
    expect($('button').done).to.be.undefined;
    await answer('ok', '#b');
    expect($('button').done).to.be.true;
  });

  it('does nothing, and says so, if its button has meanwhile become another row’s', async () => {
    await show('<button value="1" onclick="this.done = true">Delete</button><x-confirmation></x-confirmation>');
    await click('button');
    $('button').value = '2';
    await answer('ok');
    expect([$('button').done, notice()]).to.eql([
      undefined,
      'The page changed while the question was open, so nothing was done.',
    ]);
  });

  it('puts back all the choices of a list, and a checkbox', async () => {
    await show(
      '<select multiple><option selected>a<option selected>b<option>c</select><x-confirmation></x-confirmation>',
    );
    await click($('select').options[2]);
    await answer('cancel');
    expect([...$('select').selectedOptions].map(({ value }) => value)).to.eql(['a', 'b']);
    await show('<input type="checkbox" checked><x-confirmation event="change"></x-confirmation>');
    await click('input');
    await answer('cancel');
    expect($('input').checked).to.be.true;
  });

  it('puts a select back that the user does not confirm', async () => {
    await show(
      '<select onchange="this.heard = this.value"><option>a<option>b</select><x-confirmation></x-confirmation>',
    );
    const seen = [];
    for (const name of ['cancel', 'ok']) {
      $('select').focus();
      await press('ArrowDown');
      await answer(name);
      seen.push([$('select').value, $('select').heard]);
    }
    expect(seen).to.eql([
      ['a', undefined],
      ['b', 'b'],
    ]);
  });

  it('is asked from script', async () => {
    const confirmation = await show('<x-confirmation standalone show-message-icon="false"></x-confirmation>');
    let ran = 0;
    for (const name of ['cancel', 'ok']) {
      const agreed = confirmation.confirm(() => ran++);
      expect(inside(confirmation, 'svg')).to.be.null;
      await answer(name);
      expect([await agreed, ran]).to.eql(name === 'ok' ? [true, 1] : [false, 0]);
    }
  });

  it('names a for that matches nothing, and attaches when that comes', async () => {
    const confirmation = await show('<x-confirmation for="late"></x-confirmation>');
    const told = [];
    await until(() => told.push(...reports()));
    confirmation.insertAdjacentHTML('afterend', '<button id="late">Go</button>');
    await settled();
    await click('button');
    expect([told, confirmation.open]).to.eql([
      ['<x-confirmation>: nothing has the id "late", so it waits for that.'],
      true,
    ]);
  });
});

describe('x-confirmation in a menu for all rows', () => {
  it('names the row that the menu was opened on, as text', async () => {
    await show(`<x-popup-menu standalone><x-menu-item value="Delete">
      <x-confirmation message="Delete {name}?" details="It is in {country}."></x-confirmation>
    </x-menu-item></x-popup-menu>`);
    for (const name of ['Oslo', '<b>{country}</b>']) {
      $('x-popup-menu').show(null, { name, country: 'Norway' });
      await settled();
      await click('x-menu-item');
      expect(textOf(inside('x-confirmation', '.question'))).to.equal(`Delete ${name}? It is in Norway.`);
      await press('Escape');
    }
  });
});
