import fc from 'fast-check';
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { readAny, readIrregular } from '../../src/data/files/read-any.js';
import { readPlain } from '../../src/data/files/read-plain.js';
import { savedTables, tableIn, WRITER_NAMES } from '../support/saved-tables.js';

const RUNS = { seed: Number(process.env.SEED ?? 18), numRuns: Number(process.env.RUNS ?? 120) };

for (const writer of WRITER_NAMES) {
  test(`a table that is saved as by ${writer} reads back, given its locale`, () => {
    const readsBack = (saved) => {
      const read = readAny(Buffer.from(saved.text), { name: 'a.csv', locale: saved.locale });
      assert.deepEqual(tableIn(read, saved), { names: saved.columns.map(({ name }) => name), rows: saved.rows });
    };
    fc.assert(fc.property(savedTables(writer), readsBack), RUNS);
  });

  test(`without a locale, each column that is saved as by ${writer} reads back or asks for one`, () => {
    const readsBackOrWarns = (saved) => {
      const read = readAny(Buffer.from(saved.text), { name: 'a.csv' });
      const { rows } = tableIn(read, saved);
      assert.equal(rows.length, saved.rows.length);
      saved.columns.forEach(({ name }, at) => {
        const same = rows.every((cells, index) => isDeepStrictEqual(cells[at], saved.rows[index][at]));
        assert.ok(same || read.warnings.some((each) => each.includes(`"${name}"`) && each.includes('locale')), name);
      });
    };
    fc.assert(fc.property(savedTables(writer), readsBackOrWarns), RUNS);
  });
}

test('a file that the plain reader takes would be read in the same way by the full one', () => {
  const agree = ({ text, locale }) => {
    const file = [Buffer.from(text), { name: 'a.csv', locale }, 'rows'];
    const plain = readPlain(...file);
    if (plain) assert.deepEqual(readIrregular(...file).value, plain.value);
  };
  fc.assert(fc.property(fc.oneof(...WRITER_NAMES.map(savedTables)), agree), RUNS);
});

// LibreOffice 7.4, pandas 1.5 and R 4.2 saved these files. Each holds this table, and some add an index or more columns.
const FOLDER = new URL('saved-files/', import.meta.url);
const readSaved = (name) => readAny(readFileSync(new URL(name, FOLDER)), { name });
const PAYMENTS = [
  ['Zoë Müller', '01234', '2026-03-14', 1234.5, true],
  ['Berg, Anna', '99999', '2026-01-02', -2, false],
  ['The "Blue" Café', '10115', '2025-12-31', null, true],
];

for (const name of readdirSync(FOLDER).filter((each) => /\.(csv|tsv|txt)$/.test(each))) {
  test(`the real file ${name} reads as the table that was saved`, () => {
    const rows = readSaved(name).rows.map((row) => [
      row.Payee ?? row['Column 1'],
      row.Zip,
      row.Day,
      row.Amount,
      row.Paid,
    ]);
    const last = ['Two\nlines', '00501', '2026-02-28', name.startsWith('libreoffice') ? 0.25 : 0.00001, false];
    const total = name.includes('report') ? [['', '', 'Total', 1232.75, null]] : [];
    assert.deepEqual(rows, [...PAYMENTS, last, ...total]);
  });
}

test('the rows of a JSON table that pandas saved are found beside its schema', () => {
  const { rows, warnings } = readSaved('pandas-table.json');
  assert.deepEqual([rows.length, rows[0].Payee, warnings], [4, 'Zoë Müller', []]);
});
