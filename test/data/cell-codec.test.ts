import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cellCodec } from '../../src/data/editing/cell-codec.js';

const EUR = { style: 'currency', currency: 'EUR' };
const PERCENT = { style: 'percent' };
const TIMED = { dateStyle: 'medium', timeStyle: 'short' };

for (const [type, locale, format, text, value] of [
  ['number', 'en', {}, ' 1,234.5 ', 1234.5],
  ['number', 'en', {}, '12.000', 12],
  ['number', 'en', {}, '1.5E+06', 1_500_000],
  ['number', 'en', {}, '15%', 0.15],
  ['number', 'en', {}, '(12.50)', -12.5],
  ['number', 'en', {}, '$1,200.00', 1200],
  ['number', 'en', {}, '', null],
  ['number', 'en', EUR, '€3.40', 3.4],
  ['number', 'en', EUR, '3.4', 3.4],
  ['number', 'en', PERCENT, '7', 0.07],
  ['number', 'de', {}, '1.234', 1234],
  ['number', 'de', EUR, '1.234,50 €', 1234.5],
  ['number', 'fr', {}, '1 234,5', 1234.5],
  ['number', 'ar-EG', {}, '١٢٫٥', 12.5],
  ['date', 'en-US', {}, '3/1/2027', '2027-03-01'],
  ['date', 'en-GB', {}, '3/1/2027', '2027-01-03'],
  ['date', 'en-US', {}, 'Mar 1, 2027', '2027-03-01'],
  ['date', 'en-US', {}, '1-Mar-27', '2027-03-01'],
  ['date', 'de', {}, '01.03.27', '2027-03-01'],
  ['date', 'de', {}, '2027-03-01', '2027-03-01'],
  ['date', 'de', TIMED, '01.03.2027 14:30', '2027-03-01T14:30:00'],
  ['date', 'en-US', TIMED, '3/1/2027 2:30:15 PM', '2027-03-01T14:30:15'],
  ['boolean', 'en', {}, 'TRUE', true],
  ['boolean', 'de', {}, 'FALSCH', false],
  ['text', 'en', {}, ' 007 ', ' 007 '],
]) {
  test(`"${text}" is the ${type} ${JSON.stringify(value)} in ${locale}`, () => {
    const codec = cellCodec({ type, locale, format });
    assert.deepEqual([codec.read(text), codec.check(codec.read(text))], [value, undefined]);
  });
}

for (const [type, format, text, message] of [
  ['number', {}, '0x10', 'validation.number'],
  ['number', {}, '1,2,3', 'validation.number'],
  ['number', {}, '12345678901234567890', 'validation.number'],
  ['number', EUR, '$5', 'validation.number'],
  ['date', {}, '2027-02-31', 'validation.no-such-day'],
  ['date', {}, 'soon', 'validation.date'],
  ['date', {}, '2/30/2027', 'validation.no-such-day'],
  ['boolean', {}, 'maybe', 'validation.ambiguous'],
]) {
  test(`"${text}" stays as it is in a ${type} column, and is invalid`, () => {
    const codec = cellCodec({ type, locale: 'en', format });
    assert.deepEqual([codec.read(text), codec.check(text)?.[0]], [text, message]);
  });
}

test('a column of instants gets instants', () => {
  const codec = cellCodec({ type: 'date', locale: 'de', format: TIMED, sample: ['2027-01-01T10:00:00Z'] });
  assert.equal(codec.read('1.3.2027 14:30'), new Date(2027, 2, 1, 14, 30).toISOString());
});

test("a server's decimal is edited in the user's notation", () => {
  assert.equal(cellCodec({ type: 'number', locale: 'de' }).write('12.500'), '12,5');
});

test('the text to edit reads as the same value in every locale', () => {
  const number = fc
    .tuple(fc.integer(), fc.nat(6))
    .map(([digits, places]) => ['number', Number(`${digits}e-${places}`)]);
  const day = fc.nat(40_000).map((days) => ['date', new Date(days * 864e5).toISOString().slice(0, 10)]);
  const codecs = ['en', 'de', 'fr', 'de-CH', 'hi', 'ja', 'ar-EG'].flatMap((locale) =>
    [{}, EUR, PERCENT].map((format) => ({
      number: cellCodec({ type: 'number', locale, format }),
      date: cellCodec({ type: 'date', locale }),
    })),
  );
  const agrees = (at, [type, value]) => assert.equal(codecs[at][type].read(codecs[at][type].write(value)), value);
  fc.assert(fc.property(fc.nat(codecs.length - 1), fc.oneof(number, day), agrees), { seed: 20, numRuns: 600 });
});
