import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import Papa from 'papaparse';
import { splitRecords } from '../../src/data/files/csv-records.js';

const separators = fc.constantFrom(',', ';', '\t', '|', ' ', ']', '\\');
const withoutEmptyLines = (records) => records.filter((cells) => cells.join('') || cells.length > 1);

test('any text is cut as Papa Parse cuts it, and has its first bad quote in the same place', () => {
  const agrees = (separator, pieces) => {
    const text = `${pieces.map((piece) => piece ?? separator).join('')}\n`;
    const { data, errors } = Papa.parse(text, { delimiter: separator, newline: '\n' });
    const { records, badQuoteAt } = splitRecords(text, separator);
    assert.deepEqual(withoutEmptyLines(records), withoutEmptyLines(data));
    assert.equal(badQuoteAt, errors.length ? errors[0].index - 1 : undefined);
  };
  const pieces = fc.array(fc.constantFrom(null, null, '"', '"', '""', '\n', ' ', 'a', 'é😀', ','), {
    maxLength: 30,
    size: 'max',
  });
  fc.assert(fc.property(separators, pieces, agrees), { seed: 17, numRuns: 5000 });
});

test('the last line needs no line break', () => {
  assert.deepEqual(splitRecords('a,\n"b ""c""" ', ','), { records: [['a', ''], ['b "c"']] });
  assert.deepEqual(splitRecords('a,', ','), { records: [['a', '']] });
});

test('it stops after the records that are asked for', () => {
  assert.deepEqual(splitRecords('a\n"b\nc"\n"d', ',', 2), { records: [['a'], ['b\nc']] });
});
