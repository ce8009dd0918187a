import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cellMatcher } from '../../src/data/cells/match-cell.js';
import { readShownText } from '../../src/data/cells/shown-filter.js';
import { parseDay } from '../../src/data/cells/typed-day.js';
import { dateFormat, parsePreset, valueFormatter } from '../../src/data/formats/value-format.js';
import { compileFilter } from '../../src/data/rows/filter.js';
import { asTyped } from '../../src/data/typed-text.js';

const RUNS = { seed: 18, numRuns: 400 };
const locales = fc.constantFrom(
  'en-US',
  'de-DE',
  'de-AT',
  'fr-CH',
  'nl-NL',
  'sv-SE',
  'hi-IN',
  'ar-EG',
  'fa-IR',
  'he-IL',
  'ko-KR',
  'vi-VN',
  'hu-HU',
  'th-TH',
);
const presets = fc.constantFrom(
  'number',
  'number:0',
  'number:2',
  'percent',
  'percent:1',
  'currency:USD',
  'currency:JPY',
  'currency:CHF',
);

/** Numbers with many nines and zeros, which carry and pad when they are rounded. */
const digits = (maxLength) => fc.string({ unit: fc.constantFrom(...'0099451'), minLength: 1, maxLength });
const numbers = fc
  .tuple(fc.constantFrom('', '-'), digits(7), digits(6))
  .map(([sign, whole, fraction]) => +`${sign}${whole}.${fraction}`);

const fieldFor = (preset, locale) => ({
  type: 'number',
  value: (row) => row,
  shown: valueFormatter(...parsePreset(preset), locale),
});

test('a search finds a number by every part of its displayed text', () => {
  const property = fc.property(
    locales,
    presets,
    numbers,
    fc.nat(12),
    fc.nat(6),
    (locale, preset, number, from, length) => {
      const field = fieldFor(preset, locale);
      const shown = asTyped(field.shown(number));
      const part = shown.slice(from % shown.length).slice(0, length + 1);
      assert.ok(cellMatcher(field, part, 'contains')(number, 0), `"${part}" of "${shown}"`);
    },
  );
  fc.assert(property, { ...RUNS, numRuns: 3000 });
});

test('a filter finds exactly the numbers that display as its text', () => {
  const property = fc.property(
    locales,
    presets,
    numbers,
    fc.integer({ min: -99, max: 99 }),
    (locale, preset, number, step) => {
      const field = fieldFor(preset, locale);
      const text = field.shown(number);
      const criteria = readShownText(text, field, { locale }).tests.map((each) => ({ expression: '', ...each }));
      const passes = compileFilter({ logic: 'or', criteria }, () => field, locale);
      const unsigned = (value) => asTyped(field.shown(value)).replace(/\D/g, '');
      for (const value of [number, number + step / 10_000, number + step / 100]) {
        const same = field.shown(value) === text || !+(unsigned(value) + unsigned(number));
        assert.equal(passes(value, 0), same, `${value} for "${text}"`);
      }
    },
  );
  fc.assert(property, RUNS);
});

test('a day is read back from each of its forms', () => {
  const styles = fc.constantFrom(undefined, 'short', 'medium', 'long', 'full');
  const property = fc.property(locales, styles, fc.nat(9000), (locale, dateStyle, days) => {
    const date = new Date(Date.UTC(2000, 0, 1 + days));
    const text = dateFormat(locale, { dateStyle, timeZone: 'UTC' }).format(date);
    assert.equal(parseDay(text, locale), date.toISOString().slice(0, 10), text);
  });
  fc.assert(property, { ...RUNS, numRuns: 200 });
});

test('a search formats no number for a word, and few for digits', () => {
  const { shown, ...field } = fieldFor('currency:USD', 'en-US');
  const formattedFor = (query) => {
    let count = 0;
    const matches = cellMatcher({ ...field, shown: (value) => (count++, shown(value)) }, query, 'contains');
    count = 0;
    for (let cents = 0; cents < 10_000; cents++) matches((cents * 37) / 100, 0);
    return count;
  };
  assert.equal(formattedFor('san'), 0);
  assert.ok(formattedFor('1,23') < 500);
});
