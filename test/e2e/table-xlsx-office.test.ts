// LibreOffice opens the workbooks that tables have written in a browser.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { htmlPage, listen, open, site } from '../support/browser.js';
import { openWorkbooks, withLibreOffice } from '../support/libre-office.js';

const table = (id, columns, rows, attributes = '') =>
  `<x-data-table id="${id}" ${attributes}>${columns}<script type="application/json">${JSON.stringify(rows)}</script></x-data-table>`;
const column = (field, attributes = '') => `<x-column field="${field}" ${attributes}></x-column>`;
const oneColumn = (id, attributes, values) =>
  table(
    id,
    column('a', attributes),
    values.map((a) => ({ a })),
  );

const FORMATS = ['currency:USD', 'currency:JPY', 'percent', 'percent:1', 'number', 'number:2', 'plain'];
const DATE_FORMATS = ['date:short', 'date', 'date:long', 'date:full', 'time', 'time:medium', 'datetime'];
const formatted = (id, formats, values, attributes) =>
  table(
    id,
    formats.map((format, at) => column('a', `id="${id}${at}" format="${format}"`)).join(''),
    values.map((a) => ({ a })),
    attributes,
  );

const TEXTS = ['=1+1', '@SUM(A1)', '007', '1-2', ' padded ', 'a & <b> "c"', '_x000D_', 'two\nlines', '😀 Zoë'];

const ORDERS = [
  { customer: 'Acme', year: 2025, day: '2025-03-01', amount: 10.5, status: 'paid' },
  { customer: 'Bolt', year: 2026, day: '2026-01-02', amount: 1000, status: 'open' },
  { customer: 'Acme', year: 2026, day: '2026-02-03', amount: 20, status: 'open' },
];
const ORDER_COLUMNS = [
  column('customer'),
  column('year'),
  column('day', 'summary="count"'),
  column('amount', 'format="currency:USD" summary="sum"'),
  column('status'),
].join('');

const TABLES = [
  table('report', `<x-row-grouping group-by="customer year"></x-row-grouping>${ORDER_COLUMNS}`, ORDERS),
  table(
    'pivot',
    `<x-row-grouping group-by="customer" pivot-by="status"></x-row-grouping>${ORDER_COLUMNS.replace('summary="count"', '')}`,
    ORDERS,
  ),
  formatted('numbers', FORMATS, [1234.5, -2.756, 7]),
  formatted('dates', DATE_FORMATS, ['2026-03-04T17:05:09']),
  formatted('german', ['date', 'datetime:short'], ['2026-03-04T17:05:09'], 'locale="de-DE"'),
  oneColumn('texts', '', TEXTS),
  oneColumn('ids', 'type="number"', ['12.50', '0042', '12345678901234567', 1234567890123456, 'none']),
  oneColumn('days', 'type="date"', ['2026-01-01', '1900-03-01', '1900-02-28', '1815-06-18']),
  oneColumn('flags', '', [true, false]),
  table(
    'grouped',
    `${column('name')}<x-column-group header="Sales">${column('q1')}${column('q2')}</x-column-group>`,
    [{ name: 'Ada', q1: 1, q2: 2 }],
    'label="Sales: 2026/27 [draft]"',
  ),
];

async function writeAndOpen() {
  const page = await open(await listen(site().get('/', (c) => c.html(htmlPage(TABLES.join(''))))));
  const tables = await page.$$eval('x-data-table', (tables) =>
    Promise.all(
      tables.map(async (table) => ({
        id: table.id,
        bytes: [...new Uint8Array(await (await table.toXlsx()).arrayBuffer())],
        shown: [...table.querySelectorAll('.x-body-row')].map((tr) => [...tr.cells].map((td) => td.innerText)),
      })),
    ),
  );
  const opened = await openWorkbooks(Object.fromEntries(tables.map(({ id, bytes }) => [id, Buffer.from(bytes)])));
  return Object.fromEntries(tables.map(({ id, shown }) => [id, { ...opened[id][0], shown }]));
}

let opening;
const sheet = async (id) => (await (opening ??= writeAndOpen()))[id];
const body = ({ rows }, read) => rows.slice(1).map(({ cells }) => cells.map(read));
const typed = ({ type, value, text }) => `${type} ${value ?? text}`;
const spaced = (rows) => rows.map((texts) => texts.map((text) => text.replace(/\s/g, ' ')));

describe('a workbook in LibreOffice', withLibreOffice, () => {
  for (const id of ['numbers', 'dates', 'german']) {
    test(`shows what the table shows, in the formats of "${id}"`, async () => {
      const opened = await sheet(id);
      assert.deepEqual(spaced(body(opened, ({ text }) => text)), spaced(opened.shown));
    });
  }

  test('holds the whole number behind each format', async () => {
    const [first] = body(await sheet('numbers'), ({ value }) => value);
    assert.deepEqual(first, Array(FORMATS.length).fill('1234.5'));
  });

  test('holds text as it is, and never as a formula or a number', async () => {
    const cells = body(await sheet('texts'), ({ type, text, formula }) => [type, text, formula]).flat();
    assert.deepEqual(
      cells,
      TEXTS.map((text) => ['string', text, undefined]),
    );
  });

  test('holds a decimal from a database as a number, and an id that would lose digits as text', async () => {
    assert.deepEqual(body(await sheet('ids'), typed).flat(), [
      'float 12.5',
      'string 0042',
      'string 12345678901234567',
      'string 1234567890123456',
      'string none',
    ]);
  });

  test('holds days as dates, and those before March 1900 as ISO text', async () => {
    assert.deepEqual(body(await sheet('days'), typed).flat(), [
      'date 2026-01-01',
      'date 1900-03-01',
      'string 1900-02-28',
      'string 1815-06-18',
    ]);
  });

  test('holds booleans', async () => {
    assert.deepEqual(body(await sheet('flags'), ({ text }) => text).flat(), ['TRUE', 'FALSE']);
  });

  test('has a bold header whose groups are merged cells', async () => {
    const { rows } = await sheet('grouped');
    const header = rows
      .slice(0, 2)
      .map(({ cells }) => cells.flatMap(({ text, span, bold }) => (text ? `${text} ${span} ${bold}` : [])));
    assert.deepEqual(header, [
      ['Name 1,2 true', 'Sales 2,1 true'],
      ['Q1 1,1 true', 'Q2 1,1 true'],
    ]);
  });

  test('has every group open in an outline, with bold summaries above their rows and the total last', async () => {
    const { rows } = await sheet('report');
    const lines = rows
      .slice(1)
      .map(({ level, cells }) => [level, cells[0].bold, cells.map(({ text }) => text).join('|')]);
    assert.deepEqual(lines, [
      [0, true, 'Acme||2|$30.50'],
      [1, true, 'Year: 2025||1|$10.50'],
      [2, false, 'Acme|2025|Mar 1, 2025|$10.50|paid'],
      [1, true, 'Year: 2026||1|$20.00'],
      [2, false, 'Acme|2026|Feb 3, 2026|$20.00|open'],
      [0, true, 'Bolt||1|$1,000.00'],
      [1, true, 'Year: 2026||1|$1,000.00'],
      [2, false, 'Bolt|2026|Jan 2, 2026|$1,000.00|open'],
      [0, true, 'Total||3|$1,030.50'],
    ]);
  });

  test('indents the label of an inner group, and keeps it as text', async () => {
    const [, outer, inner] = (await sheet('report')).rows.map(({ cells }) => cells[0]);
    assert.deepEqual([outer.indent, inner.indent > 0, inner.type], [0, true, 'string']);
  });

  test('has a pivot with its values above its columns', async () => {
    const { rows } = await sheet('pivot');
    assert.deepEqual(
      rows.map(({ cells }) => cells.map(({ text }) => text).join('|')),
      [
        'Customer|open|paid|Total',
        '|Amount|Amount|Amount',
        'Acme|$20.00|$10.50|$30.50',
        'Bolt|$1,000.00||$1,000.00',
        'Total|$1,020.00|$10.50|$1,030.50',
      ],
    );
  });

  test('names its sheet after the table', async () => {
    assert.equal((await sheet('grouped')).name, 'Sales 2026 27 draft');
  });
});
