import assert from 'node:assert/strict';
import { test } from 'node:test';
import { csvLine } from '../../src/data/files/write-csv.js';
import { CsvError, importCsv } from '../../src/server/index.js';
import { sheetXml, workbook, workbookFiles, zip } from '../support/workbooks.js';

const columns = {
  name: { headings: ['City'], required: true },
  people: { type: 'integer' },
  area: { type: 'number' },
};
const read = (content, options) => importCsv(Buffer.from(content), { columns, ...options });
const outcomes = (...input) => read(...input).rows.map(({ line, values, problems }) => [line, problems[0] ?? values]);

const CLEAN = 'name,people,area\nZoë,1200,4.125\n"B, C",7,0.5\n';
const VARIANTS = {
  clean: CLEAN,
  'UTF-16 and CR LF': Buffer.from(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'Windows-1252': Buffer.from(CLEAN, 'latin1'),
  'full-width digits': CLEAN.replace('1200,4.125', '１２００,４．１２５'),
  'decomposed accents': CLEAN.normalize('NFD'),
  'semicolons and decimal commas': 'name;people;area\nZoë;1.200;4,125\nB, C;7;0,5',
  'thousands and signs': 'name\tpeople\tarea\nZoë\t1,200\t+4.125\nB, C\t7.0\t.5',
  'a title and other headings in another order': 'City list\n\nAREA ,People:,City\n4.125,1200,Zoë\n0.5,7,"B, C"\n,,\n',
};
for (const [name, content] of Object.entries(VARIANTS)) {
  test(`importCsv reads a file with ${name}`, () => {
    assert.deepEqual(
      outcomes(content).map(([, values]) => values),
      [
        { name: 'Zoë', people: 1200, area: 4.125 },
        { name: 'B, C', people: 7, area: 0.5 },
      ],
    );
  });
}

test('importCsv refuses lines one by one, and numbers them as an editor does', () => {
  const file =
    'sep=,\nTitle\n\nCity,People,Note\nA,many,\n\nB,2,"two\nlines"\nCity,People,Note\nC,2.5\nD,1,x,y\n007,n/a';
  for (const end of ['\n', '\r\n', '\r']) {
    assert.deepEqual(outcomes(file.replaceAll('\n', end)), [
      [5, 'People: “many” is not a number.'],
      [7, { name: 'B', people: 2 }],
      [10, 'People: “2.5” is not a whole number.'],
      [11, 'It has more cells than the header. Put quotes around a value that holds the separator.'],
      [12, { name: '007' }],
    ]);
  }
  assert.deepEqual(read(file).ignored, ['Note']);
});

test('importCsv does not guess at a number that can be read in two ways', () => {
  assert.match(outcomes('name;area\nA;1.234')[0][1], /“1.234” may be 1.234 or 1234/);
  assert.equal(outcomes('name;area\nA;1.234', { decimal: ',' })[0][1].area, 1234);
  assert.equal(outcomes('name;people\nA;12.000')[0][1].people, 12000);
  assert.match(outcomes('name;people;area\nA;12.000;0.5')[0][1], /may be 12 or 12000/);
});

test('importCsv gets back the text that an export has guarded', () => {
  const names = ['=1+1', '@home', "'s-Hertogenbosch", '007', '1-2'];
  const file = ['name', ...names].map((name) => csvLine([name], { keepText: true })).join('');
  assert.deepEqual(
    read(file).rows.map(({ values }) => values.name),
    names,
  );
});

test('importCsv names why a file cannot be read at all', () => {
  const files = [
    ['', /is empty/],
    ['PK\x03\x04\x14\0\x06\0', /workbook is damaged/],
    ['%PDF-1.7', /not a text file/],
    ['Town,People\nA,1', /lacks “City”. Line 1 has “Town, People”/],
    ['name,City\nA,B', /“City” names a column a second time/],
    ['name,people\nA,1\n"B,2\n', /line 3 is not closed/],
    [Buffer.from('name\n\xcc\xee\xf1\xea\xe2\xe0', 'latin1'), /Save it as UTF-8/],
  ];
  for (const [content, message] of files)
    assert.throws(
      () => read(content),
      (error) => error instanceof CsvError && message.test(error.message),
    );
});

test('importCsv tells headings that are only signs from each other and from a blank', () => {
  const columns = { rank: { headings: ['#'] }, share: { headings: ['%'] } };
  assert.deepEqual(outcomes('#,%,\n1,50,\n', { columns }), [[2, { rank: '1', share: '50' }]]);
});

const SHEET_COLUMNS = { sku: { required: true }, price: { type: 'number' }, stock: { type: 'integer' }, since: {} };

test('a workbook is imported by its values, with the numbers of its rows', () => {
  const rows = [
    ['Price list'],
    [],
    ['SKU', 'Price', 'Stock', 'Since'],
    [12, 1.234, 0.1 * 30, '<c s="1"><v>46095</v></c>'],
  ];
  const [row] = importCsv(workbook(rows, { formats: [14] }), { columns: SHEET_COLUMNS, decimal: ',' }).rows;
  assert.deepEqual([row.line, row.values], [4, { sku: '12', price: 1.234, stock: 3, since: '2026-03-14' }]);
});

test("an error or a fraction in a workbook's cell is a problem of its row", () => {
  const rows = [
    ['SKU', 'Price', 'Stock'],
    ['A', '<c t="e"><v>#REF!</v></c>', 1.234],
  ];
  assert.deepEqual(importCsv(workbook(rows), { columns: SHEET_COLUMNS }).rows[0].problems, [
    'Price: The cell has the error #REF!.',
    'Stock: “1.234” is not a whole number.',
  ]);
});

test('sheet chooses the sheet of a workbook', () => {
  const bytes = zip(workbookFiles({ Old: sheetXml([['SKU'], ['A']]), New: sheetXml([['SKU'], ['B']]) }));
  const skuIn = (sheet) => importCsv(bytes, { columns: SHEET_COLUMNS, sheet }).rows[0].values.sku;
  assert.deepEqual([undefined, 'New', 2].map(skuIn), ['A', 'B', 'B']);
  assert.throws(() => skuIn('Next'), { name: 'CsvError', message: /no sheet “Next”. Its sheets are “Old”, “New”/ });
});

test('maxUnpackedBytes limits a workbook', () => {
  const options = { columns: SHEET_COLUMNS, maxUnpackedBytes: 2 ** 20 };
  assert.throws(() => importCsv(workbook('<row/>'.repeat(200_000)), options), {
    name: 'CsvError',
    message: /limit of 1 MB/,
  });
});
