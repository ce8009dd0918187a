import { provide, request, scopeOf } from '../../../src/index.js';
import {
  $,
  $$,
  click,
  expect,
  mockServer,
  once,
  press,
  record,
  reports,
  settled,
  show,
  textOf,
  type,
  until,
} from '../../support/page.js';
import { expectAccessible, GAMES, pageButton, script, sent, set, texts } from './support.js';

const CITY = '<template>#{game.city}</template>';
const games = 'value="#{games}" var="game"';
beforeEach(() => provide({ games: GAMES }));

describe('x-list', () => {
  it('is an unordered or an ordered list, as in the book, whose numbers go on across pages', async () => {
    const list = await show(
      `<x-list ${games} rows="2" label="Games"><template>#{game.year}: #{game.country}, #{game.city}</template></x-list>`,
    );
    expect(texts('ul>li')).to.eql(['1896: Greece, Athens', '1900: France, Paris']);
    await expectAccessible(list);
    await set(list, { type: 'ordered', pageIndex: 3 });
    expect([texts('ol>li'), $('ol').start, $('ul'), $('ol').ariaLabel]).to.eql([
      ['1924: France, Chamonix'],
      7,
      null,
      'Games',
    ]);
  });

  it('is a list of definitions with a scroller outside it, as in the book', async () => {
    const list =
      await show(`<x-list id="list" ${games} type="definitions" rows="2"><template slot="term">#{game.year}</template>${CITY}</x-list>
      <x-data-scroller for="list"></x-data-scroller>`);
    const heard = record(list, 'page');
    await click(pageButton('Page 2'));
    expect([texts('dl>dt,dl>dd'), heard]).to.eql([['1904', 'St. Louis', '1908', 'London'], ['page']]);
    await expectAccessible(list.parentElement);
    await set(list, { termRenderer: ({ country }) => country });
    expect(texts('dt')).to.eql(['United States', 'United Kingdom']);
  });

  it('gives rows their classes, and tells of a click', async () => {
    const list = await show(
      `<x-list ${games} rows="3" row-key="year" row-classes="a,b" row-class="#{game.country == 'France' ? 'fr' : ''}">${CITY}</x-list>`,
    );
    expect($$('li').map(({ className }) => className)).to.eql(['a', 'b fr', 'a']);
    await set(list, { first: 1 });
    expect($$('li').map((each) => [...each.classList].sort().join())).to.eql(['a,fr', 'b', 'a']);
    const clicked = once(list, 'rowclick');
    await click('li');
    expect((await clicked).detail).to.include({ row: GAMES[1], rowKey: '1900', rowIndex: 1 });
  });
});

describe('x-data-grid', () => {
  const lines = () =>
    Object.values(Object.groupBy($$('.x-grid-cell'), ({ offsetTop }) => offsetTop)).map(({ length }) => length);

  it('puts three cells in a line and pages by elements, as in the book', async () => {
    const grid =
      await show(`<x-data-grid ${games} columns="3" elements="5" grid-cell-class="card"><b slot="header">Games</b>${CITY}
      <x-data-scroller slot="footer"></x-data-scroller></x-data-grid>`);
    expect([lines(), $$('.card').length]).to.eql([[3, 2], 5]);
    await set(grid, { columns: 2 });
    expect(lines()).to.eql([2, 2, 1]);
    pageButton('Next page').focus();
    await press('Enter');
    expect(texts('[role=listitem]')).to.eql(['Antwerp', 'Chamonix']);
    await expectAccessible(grid);
  });

  for (const name of ['no-data-message', 'no-data']) {
    it(`shows ${name}, and is empty, only when there are no rows`, async () => {
      const grid = await show(`<x-data-grid ${games}>${CITY}<p slot="${name}">Nothing</p></x-data-grid>`);
      expect([texts('p'), grid.matches(':state(empty)')]).to.eql([[], false]);
      await set(grid, { value: [] });
      expect([texts('p'), grid.matches(':state(empty)')]).to.eql([['Nothing'], true]);
      await expectAccessible(grid);
    });
  }
});

describe('x-repeat', () => {
  it("wraps in its parent's flex box, as in the book", async () => {
    await show(
      `<div class="f"><x-repeat ${games}><template><p>#{game.city}</p></template></x-repeat></div>`,
      '.f{display:flex;flex-wrap:wrap;width:400px} p{width:100px}',
    );
    expect(new Set($$('p').map(({ offsetTop }) => offsetTop)).size).to.equal(2);
  });

  it('gives the key and the status of a page, with first and a full last page', async () => {
    const repeat =
      await show(`<x-repeat first="1" page-size="4" row-key="year" row-key-var="key" iteration-status-var="iter">${script(GAMES)}
      <template><p>#{iter.index + 1} #{key}</p></template><x-data-scroller page="2" last-page-mode="full"></x-data-scroller></x-repeat>`);
    expect([texts('p'), repeat.rowCount, repeat.pageCount]).to.eql([['4 1908', '5 1912', '6 1920', '7 1924'], 6, 2]);
    expect(scopeOf($('p')).iter).to.eql({
      index: 3,
      count: 1,
      first: true,
      last: false,
      even: false,
      odd: true,
      begin: 3,
      end: 6,
      step: 1,
      rowCount: 6,
    });
    await set(repeat, { value: GAMES.slice(0, 2) });
    expect([texts('p'), $('x-data-scroller').page]).to.eql([['2 1900'], 1]);
  });

  it('loads src, says why that failed, and tries again', async () => {
    const server = mockServer();
    const repeat = await show(
      `<x-repeat src="${server.url}" var="game" rows="1"><template><p>#{game.city}</p></template><x-data-scroller page="2"></x-data-scroller></x-repeat>`,
    );
    const heard = record(repeat, 'load error');
    expect(textOf(repeat.shadowRoot)).to.equal('Loading…');
    await (await server.next()).reply('', { status: 503 });
    await until(() => heard.length);
    expect(textOf($('[role=alert]', repeat.shadowRoot))).to.contain('status 503');
    expect(reports().join()).to.contain('status 503');
    await click($('button', repeat.shadowRoot));
    await (await server.next()).reply('city;year\nOslo;1952\nRome;1960', { headers: { 'Content-Type': 'text/csv' } });
    await until(() => heard.length === 2);
    expect([heard, texts('p'), textOf(repeat.shadowRoot)]).to.eql([['error', 'load'], ['Rome'], '']);
  });

  it('draws the newer of two files', async () => {
    const [slow, quick] = [mockServer(), mockServer()];
    const repeat = await show(`<x-repeat src="${slow.url}"><template><p>#{row}</p></template></x-repeat>`);
    const old = await slow.next();
    await set(repeat, { src: quick.url });
    await old.json(['old']);
    const loaded = once(repeat, 'load');
    await (await quick.next()).json({ rows: ['new'] });
    await loaded;
    expect(texts('p')).to.eql(['new']);
  });

  it('names broken inline JSON', async () => {
    await show('<x-repeat><script type="application/json">[{,]</script><template>x</template></x-repeat>');
    expect(reports().join()).to.contain('not valid JSON');
  });
});

for (const tag of ['x-repeat', 'x-list', 'x-data-grid']) {
  describe(`fields in ${tag}`, () => {
    const FIELDS = `<template><input id="note" name="n#{game.year}" aria-label="Note">
      <x-input-text id="seats" name="s#{game.year}" label="Seats" pattern="\\d*"></x-input-text><b>#{game.city}</b></template>`;
    const widget = (data = GAMES) =>
      `<${tag} id="w" var="game" row-key="year" rows="2">${script(data)}${FIELDS}<x-data-scroller></x-data-scroller></${tag}>`;

    it('keeps and submits the edited rows of other pages, until the data lacks them', async () => {
      await show(`<form>${widget()}</form>`);
      await type('x-input-text', '12');
      await click(pageButton('Page 2'));
      expect(texts('b')).to.eql(['St. Louis', 'London']);
      expect(sent()).to.have.members(['n1904=', 's1904=', 'n1908=', 's1908=', 'n1896=', 's1896=12']);
      await click(pageButton('Page 1'));
      expect(sent()).to.eql(['n1896=', 's1896=12', 'n1900=', 's1900=']);
      await click(pageButton('Page 2'));
      await set($('#w'), { value: GAMES.slice(1) });
      expect(sent().join()).not.to.contain('1896');
    });

    for (const rule of ['', '<x-messages></x-messages>']) {
      it(`turns back to an invalid field on submit${rule && ', with validation tags'}`, async () => {
        await show(`<form>${rule}${widget()}<button id="save">Save</button></form>`);
        $('form').addEventListener('submit', (event) => event.preventDefault());
        await type('x-input-text', 'many');
        await click(pageButton('Page 3'));
        await click('#save');
        await until(() => document.activeElement.id === 'w:1896:seats');
        expect(texts('b')).to.eql(['Athens', 'Paris']);
      });
    }

    it('keeps its page, the focus and typed text when what is around it is re-rendered', async () => {
      const server = mockServer();
      await show(`<form id="f">${widget()}</form>`);
      await click(pageButton('Page 2'));
      await type('input', 'draft');
      const field = document.activeElement;
      const done = request('f', { url: server.url, execute: '@none', render: 'f' });
      await (
        await server.next()
      ).reply(`<form id="f"><h2>New</h2>${widget(GAMES.map((each) => ({ ...each, city: `${each.city}!` })))}</form>`);
      await done;
      await settled();
      expect([texts('b'), document.activeElement === field, field.value]).to.eql([
        ['St. Louis!', 'London!'],
        true,
        'draft',
      ]);
    });

    it('sends and re-renders @rows', async () => {
      const server = mockServer();
      await show(`<form id="f">${widget()}</form>`);
      await type($$('input')[1], 'x');
      const ask = async (source, execute) => {
        const done = request(source, { url: server.url, execute, render: execute });
        const got = await server.next();
        await got.reply(widget(GAMES.with(1, { year: 1900, city: 'Lutetia' })));
        expect((await done).outcome).to.equal('success');
        await settled();
        return [got.headers['x-ajax-render'], got.body];
      };
      expect(await ask('f', 'w@rows(1900)')).to.eql(['w@rows(1900)', 'n1900=x&s1900=']);
      expect(texts('b')).to.eql(['Athens', 'Lutetia']);
      expect(await ask($('b'), '@rows(1896,1900):note')).to.eql(['w@rows(1896,1900):note', 'n1896=&n1900=x']);
    });
  });
}

it('sends and re-renders @rows of an x-for-each in a native list', async () => {
  const server = mockServer();
  const list = (items) =>
    `<ul><x-for-each id="l" items='${items}'><template><li><input name="n" value="#{row}"></li></template></x-for-each></ul>`;
  await show(`<form id="f">${list('[1,2]')}</form>`);
  const done = request('f', { url: server.url, execute: 'l@rows(1)', render: 'l@rows(1)' });
  const { body, reply } = await server.next();
  await reply(list('[1,5]'));
  await done;
  await settled();
  expect([body, sent()]).to.eql(['n=2', ['n=1', 'n=5']]);
});

it('x-repeat drops what was typed for an item whose place another with other fields has taken', async () => {
  const repeat = await show('<x-repeat><template><input aria-label="Note"></template></x-repeat>');
  await set(repeat, { value: [{ draft: undefined }] });
  await type($('input'), 'mine');
  $('input').blur();
  await set(repeat, { value: [{ id: 7 }] });
  expect($('input').value).to.equal('');
});
