import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readAny } from '../../src/data/files/read-any.js';
import { csvLine } from '../../src/data/files/write-csv.js';

const readFile = async (bytes, hints) => readAny(bytes, hints);
const read = (content, hints) =>
  readFile(typeof content === 'string' ? Buffer.from(content) : content, { name: 'a.csv', ...hints });
const CLEAN = 'name,zip,sum,day\nZoë €,01234,1234.5,2026-03-14\n"B, C",99999,-2,2026-01-02\n';
const ROWS = [
  { name: 'Zoë €', zip: '01234', sum: 1234.5, day: '2026-03-14' },
  { name: 'B, C', zip: '99999', sum: -2, day: '2026-01-02' },
];
const dated = (first, second) => CLEAN.replace('2026-03-14', first).replace('2026-01-02', second);

const VARIANTS = {
  clean: CLEAN,
  'a mark and CR LF': `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`,
  'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
  'UTF-16 big-endian with no mark': Buffer.from(CLEAN, 'utf16le').swap16(),
  'Windows-1252': Buffer.from(CLEAN.replace('€', '\x80'), 'latin1'),
  'semicolons and decimal commas': 'name;zip;sum;day\nZoë €;01234;1.234,5;14.03.2026\nB, C;99999;-2;02.01.2026',
  'tabs and thousands': 'name\tzip\tsum\tday\nZoë €\t01234\t1,234.50\t3/14/2026\nB, C\t99999\t(2)\t1/2/2026',
  'a sep= line': `sep=,\n${CLEAN}`,
  'a title, empty rows and a repeated header': `Report, March\n,,,\n${CLEAN.replace('\n"B', '\n\nname,zip,sum,day\n"B')},,,\n`,
  'spaces after commas': CLEAN.replace(/,(?! )/g, ', '),
  'day first': dated('14/03/2026', '02/01/2026'),
  'month names': dated('14-Mar-26', '"January 2, 2026"'),
};
for (const [name, content] of Object.entries(VARIANTS)) {
  test(`CSV with ${name} reads like a clean file`, async () =>
    assert.deepEqual(await read(content), { rows: ROWS, fields: Object.keys(ROWS[0]), warnings: [] }));
}

test('an ambiguous column stays text, with a warning, until a locale settles it', async () => {
  const content = 'day;sum\n03/04/2026;1.234';
  const { rows, warnings } = await read(content);
  assert.deepEqual(rows, [{ day: '03/04/2026', sum: '1.234' }]);
  assert.match(warnings[0], /"day" stays text: 03\/04\/2026 may be 2026-04-03 or 2026-03-04. Set its locale/);
  assert.deepEqual((await read(content, { locale: 'de-DE' })).rows, [{ day: '2026-04-03', sum: 1234 }]);
  assert.deepEqual((await read(content, { locale: 'en-US' })).rows, [{ day: '2026-03-04', sum: 1.234 }]);
});

test('what may have been misread comes with a warning', async () => {
  const warning = async (content) => (await read(content)).warnings.join();
  const stray = Buffer.concat([Buffer.from('a\nZoë Médä\nx'), Buffer.from([0xff])]);
  assert.equal((await read(stray)).rows[0].a, 'Zoë Médä');
  assert.match(await warning(stray), /line 3 .* not UTF-8/);
  assert.match(await warning(Buffer.from('a\n\xcc\xee\xf1\xea\xe2\xe0', 'latin1')), /name its charset/);
  assert.match(await warning('a\n1\n2\n3\n#DIV/0!'), /"#DIV\/0!" is not a number/);
  const declared = await read(Buffer.from('a\n\xcc\xee\xf1\xea\xe2\xe0', 'latin1'), { encoding: 'windows-1251' });
  assert.deepEqual([declared.rows, declared.warnings], [[{ a: 'Москва' }], []]);
});

test('long ids keep their digits, in CSV and in JSON', async () => {
  for (const [content, name] of [
    ['id\n12345678901234567890', 'a.csv'],
    ['[{"id": 12345678901234567890}]', 'a.json'],
  ]) {
    assert.deepEqual((await read(content, { name })).rows, [{ id: '12345678901234567890' }]);
  }
});

test('headings that are repeated, missing or special are only names', async () => {
  const { rows } = await read('a,a,,__proto__\n1,2,3,x');
  assert.deepEqual(Object.entries(rows[0]), [
    ['a', 1],
    ['a 2', 2],
    ['Column 3', 3],
    ['__proto__', 'x'],
  ]);
});

test('what is not data is refused with its cause', async () => {
  await assert.rejects(read('a,b\n1,2\n"3,4\n5,6'), /quote that opens in line 3/);
  await assert.rejects(read('PK\x03\x04\x14\0'), /Save a spreadsheet as CSV/);
  await assert.rejects(read('{"a":1}\n{"a":}', { name: 'a.jsonl' }), /Line 2 is not valid JSON/);
  await assert.rejects(read('Not found', { name: 'api' }), /not JSON or CSV/);
});

test('written text never starts a formula, and numbers stay numbers', () => {
  assert.equal(csvLine(['=A1', ' @x', '-1+2', '-3.5', -3.5, null]), "'=A1,' @x,'-1+2,-3.5,-3.5,\r\n");
  assert.equal(csvLine([1.5, 'a'], { separator: ';', decimal: ',' }), '"1,5";a\r\n');
});

test('what is written reads back', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'aé,;"\n\t '), maxLength: 6 }).map((text) => `x${text}x`);
  const same = async (lines) => {
    const { rows } = await read([['a', 'b'], ...lines].map((values) => csvLine(values)).join(''));
    assert.deepEqual(rows.map(Object.values), lines);
  };
  await fc.assert(fc.asyncProperty(fc.array(fc.tuple(cell, cell), { maxLength: 5 }), same), { seed: 5, numRuns: 300 });
});
