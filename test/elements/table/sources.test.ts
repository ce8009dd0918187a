import { html } from 'lit';
import {
  $,
  $$,
  cells,
  click,
  column,
  expect,
  header,
  headers,
  mockServer,
  once,
  pagerButton,
  PEOPLE,
  people,
  reports,
  rows,
  settled,
  show,
  submitted,
  textOf,
  type,
  until,
} from '../../support/table.js';

describe('x-data-table gets its rows', () => {
  it('from value, with columns that the data suggests', async () => {
    await people('', '', {
      rows: [
        { id: 12345, unitPrice: 1234.5, at: { city: 'Graz' }, day: '2026-03-01', ok: true },
        { id: 2, unitPrice: 0.25 },
      ],
    });
    expect(headers()).to.eql(['ID', 'Unit price', 'At city', 'Day', 'Ok']);
    expect(cells()).to.eql([
      ['12345', '1,234.50', 'Graz', 'Mar 1, 2026', 'Yes'],
      ['2', '0.25', '', '', ''],
    ]);
  });

  it('from value without walking it', async () => {
    const touched = new Set();
    const many = new Proxy(Array(100_000).fill(PEOPLE[0]), { get: (target, key) => (touched.add(key), target[key]) });
    await show('<x-data-table id="t" page-size="5"></x-data-table>');
    $('#t').value = many;
    await settled();
    expect([rows().length, touched.size < 200, $('#t').filteredRowCount]).to.eql([5, true, 100_000]);
  });

  it('from value again on refresh, after a change in place', async () => {
    const data = [{ id: 1, name: 'a' }];
    const table = await people('', '<x-column field="name"></x-column>', { rows: data });
    data[0].name = 'b';
    table.refresh();
    await settled();
    expect(column()).to.eql(['b']);
  });

  it('from inline JSON, also when that changes', async () => {
    await show('<x-data-table id="t"><script type="application/json">{"rows":[{"a":"x"}]}</script></x-data-table>');
    expect(column()).to.eql(['x']);
    $('#t script').text = '[{"a":"y"}]';
    await until(() => column()[0] === 'y');
  });

  for (const [kind, body] of Object.entries({
    JSON: '[{"n":"é","v":1.5}]',
    'JSON Lines': '{"n":"é","v":1.5}\n{}',
    CSV: 'n;v\r\né;1,5\r\n',
  })) {
    it(`from src as ${kind}, showing meanwhile that it loads`, async () => {
      const server = mockServer();
      const table = await show(`<x-data-table id="t" src="${server.url}"></x-data-table>`);
      expect([table.matches(':state(loading)'), textOf(table)]).to.eql([true, 'Loading…']);
      const loaded = once(table, 'load');
      await (await server.next()).reply(body, { headers: { 'Content-Type': 'text/plain' } });
      await loaded;
      expect([cells()[0], table.matches(':state(loading)')]).to.eql([['é', '1.5'], false]);
    });
  }

  const faults = [
    ['status 404', '', { status: 404 }],
    ['a web page', '<!doctype html>'],
    ['not valid JSON', '[{"a":'],
    ['an object with error', '{"error":1}'],
    ['could not be reached', '', { drop: true }],
  ];
  for (const [cause, ...reply] of faults) {
    it(`or says "${cause}", and offers to try again`, async () => {
      const server = mockServer();
      const table = await show(`<x-data-table id="t" src="${server.url}"></x-data-table>`);
      const failed = once(table, 'error');
      await (await server.next()).reply(...reply);
      expect((await failed).detail.message)
        .to.include(cause)
        .and.include(server.url);
      await until(() => textOf($('[role=alert]', table))?.includes(cause));
      await click($('button', table));
      await (await server.next()).json([{ a: 'back' }]);
      await until(() => column()[0] === 'back' && !$('[role=alert]', table));
    });
  }

  it('from the newest src only', async () => {
    const [old, now] = [mockServer(), mockServer()];
    const table = await show(`<x-data-table id="t" src="${old.url}"></x-data-table>`);
    const first = await old.next();
    table.src = now.url;
    await (await now.next()).json([{ a: 'new' }]);
    await until(() => column()[0] === 'new');
    await first.json([{ a: 'old' }]);
    await settled();
    expect(column()).to.eql(['new']);
  });

  it('or says that there are none: no-data-label, a slot, or nothing', async () => {
    const table = await people('no-data-label="Nobody"', undefined, { rows: [] });
    expect([textOf($('.x-no-data-row')), table.matches(':state(empty)')]).to.eql(['Nobody', true]);
    table.insertAdjacentHTML('beforeend', '<b slot="noDataMessage">Own</b>');
    await until(() => $('b').checkVisibility() && !$('.x-no-data-row'));
    table.noDataMessageAllowed = false;
    await until(() => !$('b').checkVisibility());
  });
});

describe('x-column', () => {
  it('shows what a renderer returns: text, a node or a Lit template', async () => {
    await people('page-size="3"', '<x-column></x-column>');
    $('x-column').renderer = ({ name }, { rowIndex }) =>
      [`<b>${name}</b>`, Object.assign(document.createElement('i'), { textContent: name }), html`<u>${name}</u>`][
        rowIndex
      ];
    await settled();
    expect([column(), $$('td > *').map(({ localName }) => localName)]).to.eql([
      ['<b>Zoë</b>', 'adam', 'Émile'],
      ['i', 'u'],
    ]);
  });

  it('formats by type, format and locale', async () => {
    const formats = [
      'format="currency:EUR"',
      'format="percent"',
      'format="number:1"',
      'format="plain"',
      'type="text"',
    ].map((each) => `<x-column field="v" ${each}></x-column>`);
    await people('locale="de-DE"', `${formats.join('')}<x-column field="d" format="date:long"></x-column>`, {
      rows: [{ id: 1, v: 1234.56, d: '2026-03-01' }],
    });
    expect(cells()).to.eql([['1.234,56 €', '123.456 %', '1.234,6', '1234.56', '1234.56', '1. März 2026']]);
  });

  it('may come late, change and go, and is never moved', async () => {
    const table = await people('', '<x-column field="name"></x-column>');
    const late = Object.assign(document.createElement('x-column'), { field: 'age', header: 'Years' });
    table.prepend(late);
    await until(() => headers().join() === 'Years,Name');
    late.rendered = false;
    await until(() => headers().join() === 'Name');
    expect(table.removeChild(late)).to.equal(late);
  });

  it('warns of a field that no row has', async () => {
    await people('', '<x-column field="nmae"></x-column>');
    expect(reports()).to.eql([
      '<x-column field="nmae">: no row has the field "nmae". The first has id, name, team, age.',
    ]);
  });
});

describe('a child table', () => {
  const markup = (names, attributes = 'page-size="2"') => `<x-data-table id="t" ${attributes}><table>
    <thead><tr><th>Name</th><th>Due</th><th>Sum</th><th></th></tr></thead>
    <tbody>${names.map((name, at) => `<tr id="r${name}" class="own"><td>${name}</td><td data-value="${9 - at}">d${at}</td><td>$${['1,200.00', '85.50', '300.00'][at]}</td><td><input name="q${name}" value="0"></td></tr>`).join('')}</tbody>
    <tfoot><tr><td id="total">Total</td></tr></tfoot></table></x-data-table>`;

  it('is adopted, sorts by value and data-value, and submits every field once', async () => {
    await show(`<form>${markup(['a', 'b', 'c'])}</form>`);
    const own = $('#ra');
    await type('[name=qa]', '7');
    expect([rows()[0], own.classList.contains('own'), textOf($('.x-footer'))]).to.eql([own, true, 'Total']);
    await click(header('Sum'));
    expect(column()).to.eql(['b', 'c']);
    await click(header('Due'));
    expect([column(), $$('#ra').length, submitted().split('&').sort()]).to.eql([
      ['c', 'b'],
      1,
      ['qa=70', 'qb=0', 'qc=0'],
    ]);
  });

  it('is re-rendered under the user’s sort, page, focus and text', async () => {
    const server = mockServer();
    await show(`${markup(['a', 'b', 'c'])}<x-ajax standalone render="t" url="${server.url}"></x-ajax>`);
    await click(header('Name'));
    await click(header('Name'));
    await click(pagerButton('Next page'));
    await type('[name=qa]', '7');
    $('x-ajax').run();
    await server.answer(markup(['x', 'a', 'c']));
    expect([column(), document.activeElement.name, document.activeElement.value, $('#rb')]).to.eql([
      ['a'],
      'qa',
      '70',
      null,
    ]);
    $('x-ajax').run();
    await server.answer(markup(['x', 'a', 'c'], 'page-size="3"'));
    expect(column()).to.eql(['x', 'c', 'a']);
  });

  it('follows rows that script adds and removes', async () => {
    await show(markup(['a', 'b'], ''));
    $('#ra').remove();
    $('#t > table').tBodies[0].insertRow().insertCell().append('new');
    await until(() => column().join() === 'b,new' && $('#t').getRowCount() === 2);
  });

  it('is left as it is if a cell spans rows', async () => {
    await show('<x-data-table><table><tr><td rowspan="2">a</td></tr><tr></tr></table></x-data-table>');
    expect([
      reports().join().includes('rowspan'),
      $('td[rowspan]').checkVisibility(),
      $('.x-table-view').checkVisibility(),
    ]).to.eql([true, true, false]);
  });
});
