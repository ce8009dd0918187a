import { request } from '../../../src/index.js';
import {
  $,
  click,
  expect,
  mockServer,
  notice,
  once,
  press,
  record,
  reports,
  show,
  textOf,
  type,
  until,
} from '../../support/page.js';
import { drawn, expectAccessible, finish, focused, inside, tabs, visible } from './support.js';

const FIELD = '<input id="who" name="who" aria-label="Who" required>';
const markup = (attributes, [a = '', b = '', c = ''] = [FIELD]) =>
  `<x-tab-panel id="p" name="tab" ${attributes}><x-tab id="a">${a}</x-tab><x-tab id="b">${b}</x-tab><x-tab id="c">${c}</x-tab></x-tab-panel>`;
const wholePage = (content) => `<!doctype html><html><body><h1>Title</h1><form>${content}</form></body></html>`;

let server;
beforeEach(() => (server = mockServer()));

async function start(attributes, contents) {
  await show(`<form id="f" method="post" action="${server.url}"><input name="outside" aria-label="Outside" required>
    ${markup(attributes, contents)}<p id="side">Old</p></form>`);
  return $('#p');
}

describe('a switch by Ajax', () => {
  const AJAX = 'switch-type="ajax"';

  it("posts the choice with the panel's fields, waits, and takes the item from a whole page", async () => {
    const p = await start(AJAX, [FIELD, '<x-param name="extra" value="1"></x-param>']);
    await type('#who', 'Ada');
    await click(tabs()[1]);
    const sent = await server.next();
    expect([sent.method, sent.body, sent.headers['x-ajax-render']]).to.eql(['POST', 'who=Ada&tab=b&extra=1', 'p']);
    expect([p.activeItem, tabs()[1].ariaBusy, p.matches(':state(busy)')]).to.eql(['a', 'true', true]);
    await finish(sent, p, wholePage(markup(AJAX, [FIELD, 'Second'])));
    expect([p.activeItem, textOf($('#b')), tabs()[1].ariaBusy]).to.eql(['b', 'Second', 'false']);
    expect([$('#who').value, new FormData($('#f')).getAll('tab')]).to.eql(['Ada', ['b']]);
  });

  it('keeps the content of the items that the server leaves empty, and asks each time', async () => {
    const p = await start(AJAX);
    await type('#who', 'Ada');
    await click(tabs()[1]);
    await server.answer(markup(`${AJAX} active-item="b"`, ['', 'Second']), {}, p);
    await click(tabs()[0]);
    await server.answer(markup(`${AJAX} active-item="a"`, [`${FIELD}Fresh`]), {}, p);
    expect([visible('#who'), $('#who').value, textOf($('#a'))]).to.eql([true, 'Ada', 'Fresh']);
  });

  it('goes where the server says, if that changes the active item', async () => {
    const p = await start(AJAX, ['First']);
    const changed = once(p, 'itemchange');
    await click(tabs()[1]);
    await server.answer(markup(`${AJAX} active-item="c"`, ['', '', 'Third']), {}, p);
    expect([(await changed).detail.newItem, visible('#c')]).to.eql(['c', true]);
  });

  it('re-renders what render names, and the panel too if the reply has it', async () => {
    const p = await start('render="side" focus-target="late"', ['First']);
    await click(tabs()[1]);
    await server.answer('<p id="side">New</p>', {}, p);
    expect([p.activeItem, textOf($('#side'))]).to.eql(['b', 'New']);
    await click(tabs()[2]);
    await server.answer(
      `${markup('render="side" focus-target="late"', ['', '', '<input id="late">'])}<p id="side">Newer</p>`,
      {},
      p,
    );
    expect([focused().id, textOf($('#side'))]).to.eql(['late', 'Newer']);
  });

  it('is held back by an invalid field of the item that it leaves, and by no other', async () => {
    const p = await start(AJAX, [FIELD, '<input name="later" required>']);
    await click(tabs()[1]);
    expect([p.activeItem, focused().id, await server.count()]).to.eql(['a', 'who', 0]);
    await type('#who', 'Ada');
    await click(tabs()[1]);
    await server.answer('', { status: 204 }, p);
    expect(p.activeItem).to.equal('b');
  });

  it('validates what execute names, and nothing with immediate', async () => {
    const p = await start(`${AJAX} execute="@form"`, ['First', '<input name="later" required>']);
    expect([await p.switchToItem('b'), focused().name]).to.eql([false, 'outside']);
    p.immediate = true;
    const accepted = p.switchToItem('b');
    expect((await server.answer('', { status: 204 }, p)).body).to.equal('outside=&later=&tab=b');
    expect(await accepted).to.be.true;
  });

  it('stays, with the input and the messages, after a 422 that even names the new item', async () => {
    const p = await start(AJAX);
    const heard = record(p, 'itemchange');
    await type('#who', 'Ada');
    await click(tabs()[1]);
    const refusal = markup(`${AJAX} active-item="b"`, [`${FIELD.replace('required', 'aria-invalid="true"')}Taken`]);
    await server.answer(refusal, { status: 422 }, p);
    expect([p.activeItem, $('#who').value, textOf($('#a')), focused().id, heard]).to.eql([
      'a',
      'Ada',
      'Taken',
      'who',
      [],
    ]);
    await click(tabs()[1]);
    await server.answer(markup(`${AJAX} active-item="b"`), {}, p);
    expect(p.activeItem).to.equal('b');
  });

  for (const [status, told] of [
    [500, 'status 500'],
    [401, 'expired'],
  ]) {
    it(`stays, with the input, after a ${status}`, async () => {
      const p = await start(AJAX);
      await type('#who', 'Ada');
      await click(tabs()[1]);
      await server.answer('', { status }, p);
      expect([p.activeItem, $('#who').value, tabs()[1].ariaBusy]).to.eql(['a', 'Ada', 'false']);
      expect(notice()).to.include(told);
    });
  }

  it('ends on the last of several, and neither sends nor shows those between', async () => {
    const p = await start(AJAX, ['First']);
    const heard = record(p, 'itemchange');
    await click(tabs()[1]);
    const first = await server.next();
    for (const at of [0, 1, 2, 2]) await click(tabs()[at]);
    await finish(first, p, markup(`${AJAX} active-item="b"`, ['', 'Second']));
    expect(p.activeItem).to.equal('a');
    const last = await server.answer(markup(`${AJAX} active-item="c"`, ['', '', 'Third']), {}, p);
    expect([last.body, p.activeItem, heard, await server.count()]).to.eql(['tab=c', 'c', ['itemchange'], 2]);
  });

  it('gives way to a later switch that needs no server', async () => {
    const p = await start(AJAX, ['First']);
    $('#c').switchType = 'client';
    await click(tabs()[1]);
    const slow = await server.next();
    await click(tabs()[2]);
    await finish(slow, p, markup(`${AJAX} active-item="b"`));
    expect(p.activeItem).to.equal('c');
  });
});

describe('a lazy switch', () => {
  const LAZY = 'loading-mode="ajaxLazy"';

  it('asks once for each item, and again only after a failure or a re-render that emptied it', async () => {
    const p = await start(LAZY, ['First']);
    await click(tabs()[1]);
    await server.answer('', { status: 500 }, p);
    await click(tabs()[1]);
    await server.answer(markup(LAZY, ['', 'Second']), {}, p);
    for (const at of [0, 1, 0]) await click(tabs()[at]);
    expect([p.activeItem, textOf($('#a')), await server.count()]).to.eql(['a', 'First', 2]);
    void request('side', { render: 'p' });
    await server.answer(markup(LAZY, ['First']), {}, $('#side'));
    await click(tabs()[1]);
    await server.answer(markup(LAZY, ['', 'Again']), {}, p);
    expect(textOf($('#b'))).to.equal('Again');
  });
});

describe('a switch by the server', () => {
  it('submits the form with the new choice, once the item that it leaves is valid', async () => {
    const p = await start('mode="server"', [FIELD, '<input name="later" required>']);
    const sent = [];
    $('#f').addEventListener('submit', (event) => {
      event.preventDefault();
      sent.push(String(new URLSearchParams(new FormData($('#f')))));
    });
    await click(tabs()[1]);
    await type('#who', 'Ada');
    await click(tabs()[1]);
    expect([sent, p.activeItem]).to.eql([['outside=&who=Ada&later=&tab=b'], 'a']);
  });

  it('reaches the server as an ordinary post', async () => {
    await show(
      `<iframe name="out"></iframe><form method="post" target="out" action="${server.url}">${markup('mode="server"', ['1'])}</form>`,
    );
    await click(tabs()[2]);
    const sent = await server.next();
    await sent.reply('', { status: 204 });
    expect([sent.body, sent.headers['x-ajax-source']]).to.eql(['tab=c', undefined]);
  });
});

describe('an item with src', () => {
  const items = () =>
    `<x-tab id="a">First</x-tab><x-tab id="b" src="${server.url}"><b slot="header">B</b><i id="own">Soon</i></x-tab>`;
  const view = (content) => wholePage(`<x-tab id="b"><b slot="header">B</b>${content}</x-tab>`);

  it('loads on each switch, keeps its header, and is left alone by re-rendering', async () => {
    const p = await show(`<x-tab-panel id="p">${items()}</x-tab-panel>`);
    await click(tabs()[1]);
    expect(p.activeItem).to.equal('a');
    expect((await server.answer(view('One'), {}, p)).method).to.equal('GET');
    expect([drawn($('#b')), drawn(tabs()[1]), visible('#own')]).to.eql(['One', 'B', false]);
    void request(p, { url: server.url, render: 'p' });
    await server.answer(`<x-tab-panel id="p">${items().replace('First', 'New')}</x-tab-panel>`, {}, p);
    expect([drawn($('#b')), p.activeItem]).to.eql(['One', 'b']);
    for (const at of [0, 1]) await click(tabs()[at]);
    await server.answer('<p>Two</p>', {}, p);
    expect(drawn($('#b'))).to.equal('Two');
  });

  it('loads once if it is lazy, and is not entered if that fails', async () => {
    const p = await show(`<x-tab-panel id="p" switch-type="ajax-lazy">${items()}</x-tab-panel>`);
    await click(tabs()[1]);
    await server.answer('', { status: 404 }, p);
    expect([p.activeItem, notice()]).to.eql(['a', 'The request failed: the server answered with status 404.']);
    await click(tabs()[1]);
    await server.answer('One', {}, p);
    for (const at of [0, 1]) await click(tabs()[at]);
    expect([p.activeItem, drawn($('#b')), await server.count()]).to.eql(['b', 'One', 2]);
  });

  it('loads in place if it is active from the start, and offers to try again', async () => {
    const p = await show(`<x-tab-panel id="p" active-item="b">${items()}</x-tab-panel>`);
    expect([$('#b').matches(':state(loading)'), visible('#own')]).to.eql([true, true]);
    await server.answer('', { status: 503 }, p);
    await until(() => inside('#b', '[role=alert]'));
    await expectAccessible(p);
    await click(inside('#b', 'button'));
    await server.answer('One', {}, p);
    await until(() => drawn($('#b')) === 'One');
    expect(notice()).to.be.undefined;
  });

  it('loads after the switch, if the panel has a request of its own', async () => {
    const p = await show(`<x-tab-panel id="p" url="${server.url}">${items()}</x-tab-panel>`);
    await click(tabs()[1]);
    expect((await server.answer('', { status: 204 }, p)).body).to.equal('p=b');
    await server.answer('One', {}, p);
    expect(drawn($('#b'))).to.equal('One');
  });
});

describe('re-rendering', () => {
  it("keeps the user's choice, unless the server changes the attribute", async () => {
    const p = await start('active-item="a"');
    await click(tabs()[1]);
    for (const [served, shown] of [
      ['a', 'b'],
      ['c', 'c'],
    ]) {
      void request('side', { render: 'p' });
      await server.answer(markup(`active-item="${served}"`, ['New']), {}, $('#side'));
      expect([p.activeItem, new FormData($('#f')).getAll('tab')]).to.eql([shown, [shown]]);
    }
  });
});

describe('an invalid field that is out of sight', () => {
  const form = (submit) =>
    show(
      `<form method="post" action="${server.url}"><input id="typed" aria-label="Typed">${submit}${markup('', [
        'First',
        `<x-collapsible-panel id="more" expanded="false" switch-type="ajax"><x-accordion><x-accordion-item></x-accordion-item>
        <x-accordion-item>${FIELD}</x-accordion-item></x-accordion></x-collapsible-panel>`,
        '<input id="last" name="last" required>',
      ])}</form>`,
    );

  for (const submit of ['<button id="go">Go</button>', '<x-command-button id="go">Go</x-command-button>']) {
    it(`is revealed and focused, the first of them, by ${submit}`, async () => {
      await form(submit);
      await click('#go');
      expect([focused().id, visible('#who'), $('#p').activeItem]).to.eql(['who', true, 'b']);
      await type('#who', 'Ada');
      await press('Enter');
      expect(focused().id).to.equal('last');
      await $('#p').switchToItem('a');
      $('#go').focus();
      await press('Space');
      expect([focused().id, $('#p').activeItem, await server.count()]).to.eql(['last', 'c', 0]);
    });
  }

  it('stays so while an earlier one shows, and for a script that checks as the user types', async () => {
    const f = await form('<button id="go">Go</button>');
    f.addEventListener('input', () => f.checkValidity());
    await type('#typed', 'x');
    $('#typed').setCustomValidity('No');
    await click('#go');
    expect([focused().id, $('#p').activeItem]).to.eql(['typed', 'a']);
  });
});

describe('x-toggle-panel and x-toggle-control', () => {
  const STEPS = `<x-toggle-panel-item name="one">1</x-toggle-panel-item><x-toggle-panel-item name="two" disabled>2</x-toggle-panel-item>
    <x-toggle-panel-item name="three">3</x-toggle-panel-item><x-toggle-panel-item name="four">4</x-toggle-panel-item>`;

  for (const tag of ['x-toggle-panel', 'x-layered-pane']) {
    it(`${tag} switches by name and by place, and goes round only with cycled-switching`, async () => {
      const p = await show(`<${tag} selected-index="2">${STEPS}</${tag}>`);
      const walk = async (...names) => {
        const seen = [];
        for (const name of names) seen.push((await p.switchToItem(name)) && p.innerText.trim());
        return seen;
      };
      expect(await walk('@prev', '@prev', '@last', '@next', 'two', 'three', '@first')).to.eql([
        '1',
        false,
        '4',
        false,
        false,
        '3',
        '1',
      ]);
      p.cycledSwitching = true;
      expect(await walk('@prev', '@next')).to.eql(['4', '1']);
      expect([p.getItems().length, p.getItemsNames()]).to.eql([4, ['one', 'two', 'three', 'four']]);
    });
  }

  it('tell of each switch, and stay if beforeitemchange is cancelled', async () => {
    const p = await show(
      `<x-toggle-panel onbeforeitemchange="return event.detail.newItem !== 'four'">${STEPS}</x-toggle-panel>`,
    );
    const heard = p.getItems().map((item) => record(item, 'enter leave'));
    expect([await p.switchToItem('three'), await p.switchToItem('four')]).to.eql([true, false]);
    expect(heard).to.eql([['leave'], [], ['enter'], []]);
  });

  it('make a wizard that submits nothing by itself, takes the focus along, and goes back without validating', async () => {
    await show(`<form method="post" action="${server.url}"><x-toggle-panel id="p" name="step" switch-type="ajax">
      <x-toggle-panel-item name="one"><h2>One</h2><button id="next">Next<x-toggle-control></x-toggle-control></button></x-toggle-panel-item>
      <x-toggle-panel-item name="two">${FIELD}<a id="back" href="/away">Back</a>
        <x-toggle-control target-item="@prev" immediate></x-toggle-control></x-toggle-panel-item></x-toggle-panel></form>`);
    await click('#next');
    await server.answer('', { status: 204 }, $('#p'));
    expect(focused().id).to.equal('who');
    await click('#back');
    const { body, headers } = await server.answer('', { status: 204 }, $('#p'));
    expect([body, headers['x-ajax-options'], textOf(focused())]).to.eql(['who=&step=one', 'immediate', 'One']);
  });

  it('name a target, a panel or an item that does not exist, and work on', async () => {
    await show(`<x-toggle-panel id="p">${STEPS}</x-toggle-panel><button id="go">Go</button>
      <x-toggle-control for="gone"></x-toggle-control><x-toggle-control target-panel="lost"></x-toggle-control>
      <x-toggle-control target-panel="p" target-item="five"></x-toggle-control><x-toggle-control></x-toggle-control>
      <x-toggle-control for="go" target-panel="p" target-item="four"></x-toggle-control>`);
    await click('#go');
    const told = [];
    await until(() => told.push(...reports()) >= 4);
    expect(told.filter((each) => !each.includes('nothing has the id "gone"'))).to.have.members([
      '<x-toggle-control>: no toggle panel, tab panel or accordion has the id "lost".',
      '<x-toggle-panel id="p">: no item has the name "five". Its items are: one, two, three, four.',
      '<x-toggle-control>: it is in no toggle panel, tab panel or accordion. Name one in target-panel.',
    ]);
    expect($('#p').activeItem).to.equal('four');
  });
});
