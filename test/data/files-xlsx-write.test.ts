import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runSliced, runWhole } from '../../src/data/slices.js';
import { dateCodes, numberCodes } from '../../src/data/xlsx/format-codes.js';
import { readXlsx } from '../../src/data/xlsx/read-xlsx.js';
import { writeXlsx } from '../../src/data/xlsx/write-xlsx.js';
import { sheetName } from '../../src/data/xlsx/xml-text.js';

process.env.TZ = 'America/New_York';

async function write(rows, { columns = [{}], maxRows, ...sheet } = {}) {
  const described = {
    ...{ name: 'Data', locale: 'en-US', frozenColumns: 0, depth: 0, rowCount: rows.length, ...sheet },
    columns: columns.map((column) => ({ label: 'a', groups: [], type: 'text', width: 9, ...column })),
    rowAt: (at) => (Array.isArray(rows[at]) ? { kind: 'data', level: 0, values: rows[at] } : rows[at]),
  };
  const file = await runSliced(writeXlsx(described, { maxRows }));
  return new Uint8Array(await file.arrayBuffer());
}

const cellsIn = (bytes, sheet) => runWhole(readXlsx(bytes, sheet, 256)).rows.map(({ values }) => values);
const xmlOf = (bytes, part = 'worksheets/sheet1') => strFromU8(unzipSync(bytes)[`xl/${part}.xml`]);
const readBack = async (values, column = {}) =>
  cellsIn(
    await write(
      values.map((value) => [value]),
      { columns: [column] },
    ),
  )
    .slice(1)
    .flat();

test('any text is read back as it was, except for lone surrogates, and the XML has only what XML allows', async () => {
  const piece = fc.oneof(
    fc.constantFrom(
      '_x000D_',
      '_x005F',
      '_',
      'x0041',
      '\r',
      '\n',
      '\0',
      '\x1b',
      '\uffff',
      '\ud83d',
      '\ude00',
      '&lt;',
      '<',
      ']]>',
    ),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const texts = fc
    .sample(fc.array(piece, { maxLength: 6 }), { seed: 19, numRuns: 2000 })
    .map((pieces) => `a${pieces.join('')}z`);
  const bytes = await write(texts.map((text) => [text]));
  assert.deepEqual(
    cellsIn(bytes).slice(1).flat(),
    texts.map((text) => text.toWellFormed()),
  );
  assert.doesNotMatch(xmlOf(bytes, 'sharedStrings'), /[^\t\n -\ufffd]/);
});

test('text beyond 32,767 characters is cut off with a mark', async () => {
  const [text] = await readBack([`a${'😀'.repeat(20_000)}`]);
  assert.deepEqual([text.length, text.slice(-3)], [32_766, '😀…']);
});

test('text that looks like a formula stays text when it is edited', async () => {
  const bytes = await write([['=1+1']]);
  const style = /<c r="A2" s="(\d+)" t="s">/.exec(xmlOf(bytes))[1];
  assert.match(xmlOf(bytes, 'styles').split('<cellXfs')[1].split('<xf ')[+style + 1], /quotePrefix="1"/);
});

test('a number that a spreadsheet cannot hold is text', async () => {
  const values = [12n, 10n ** 17n + 1n, 1e21, 1e-7, -Infinity, NaN];
  assert.deepEqual(await readBack(values, { type: 'number' }), [12, '100000000000000001', 1e21, 1e-7, '-Infinity']);
});

test('a date has the day and the time that the clocks of the browser show', async () => {
  const values = [
    '2026-01-01',
    '2026-01-01T03:30:00Z',
    new Date('2026-07-01T03:59:59.999Z'),
    '2026-03-08T03:00',
    new Date(1850, 0, 1),
  ];
  assert.deepEqual(await readBack(values, { type: 'date' }), [
    '2026-01-01',
    '2025-12-31T22:30',
    '2026-06-30T23:59:59.999',
    '2026-03-08T03:00',
    '1850-01-01',
  ]);
});

test("a format's time zone decides the clock", async () => {
  const column = (timeZone) => ({ type: 'date', options: { dateStyle: 'short', timeStyle: 'short', timeZone } });
  const bytes = await write([Array(3).fill('2025-12-31T20:00Z')], {
    columns: ['Asia/Kolkata', 'UTC', 'Pacific/Honolulu'].map(column),
  });
  assert.deepEqual(cellsIn(bytes)[1], ['2026-01-01T01:30', '2025-12-31T20:00', '2025-12-31T10:00']);
});

for (const [locale, options, code] of [
  ['de-DE', { style: 'currency', currency: 'EUR' }, '#,##0.00 "€"'],
  ['nl-NL', { style: 'currency', currency: 'EUR' }, '"€" #,##0.00;"€" -#,##0.00'],
  ['en-US', { style: 'currency', currency: 'USD', currencySign: 'accounting' }, '"$"#,##0.00;("$"#,##0.00)'],
  ['en-US', { style: 'unit', unit: 'percent', maximumFractionDigits: 0 }, '#,##0"%"'],
  ['en-US', { minimumIntegerDigits: 3, useGrouping: false }, '000.###'],
  ['fr-FR', { style: 'percent' }, '#,##0 %'],
]) {
  test(`a number in ${locale} with ${JSON.stringify(options)} has the code ${code}`, () => {
    assert.equal(numberCodes(locale, options).fraction, code);
  });
}

for (const [locale, options, code] of [
  ['en-GB', { dateStyle: 'short', timeStyle: 'full' }, 'dd"/"mm"/"yyyy", "hh:mm:ss'],
  ['ja-JP', { dateStyle: 'long' }, 'yyyy"年"m"月"d"日"'],
  ['ru-RU', { dateStyle: 'long' }, 'd mmmm yyyy" г."'],
]) {
  test(`a date in ${locale} has the code ${code}`, () => assert.equal(dateCodes(locale, options).whole, code));
}

test("a sheet's name is one that Excel accepts", () => {
  const names = ['', "'a/b'", 'History', `${'x'.repeat(30)}😀`, '\0?'].map((name) => sheetName(name, 1));
  assert.deepEqual(names, ['Sheet1', 'a b', 'History_', 'x'.repeat(30), 'Sheet1']);
  assert.equal(sheetName('x'.repeat(40), 12), `${'x'.repeat(26)} (12)`);
});

test('rows that do not fit continue on further sheets, below the same header', async () => {
  const columns = [{ type: 'number', groups: [{ label: 'g', key: 1 }] }];
  const bytes = await write([[1], [2], [3], [4], [5]], { columns, maxRows: 4 });
  const sheets = ['Data', 'Data (2)', 'Data (3)'].map((name) => cellsIn(bytes, name).join(' '));
  assert.deepEqual(sheets, ['g a 1 2', 'g a 3 4', 'g a 5']);
});

test('rows that just fit take one sheet', async () => {
  const bytes = await write([[1], [2], [3]], { maxRows: 4 });
  assert.throws(() => cellsIn(bytes, 2), /no sheet/);
});

test('a large table keeps its cells in place around blanks', async () => {
  const rows = Array.from({ length: 26_000 }, (_, at) => [at % 2 ? at : undefined, 'b', undefined, at]);
  assert.deepEqual(cellsIn(await write(rows, { columns: Array(4).fill({}) })).slice(1), rows);
});

test('the header and the frozen columns stay in view', async () => {
  const xml = xmlOf(await write([], { columns: [{}, { groups: [{ label: 'g', key: 1 }] }], frozenColumns: 1 }));
  assert.match(xml, /<pane xSplit="1" [^>]*ySplit="2" topLeftCell="B3" state="frozen"/);
});

test('the filter buttons leave out the total, and an outline has none', async () => {
  const rows = [[1], [2], { kind: 'total', level: 0, values: [3] }];
  assert.match(xmlOf(await write(rows)), /<autoFilter ref="A1:A3"/);
  assert.doesNotMatch(xmlOf(await write(rows, { depth: 1 })), /autoFilter/);
});

test('more columns than a sheet holds are refused', async () => {
  await assert.rejects(write([], { columns: Array(16_385).fill({}) }), /holds 16384 columns/);
});
