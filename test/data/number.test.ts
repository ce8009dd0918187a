import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { numberFormat, plainNumber } from '../../src/data/formats/number.js';
import { nearestStep, stepFrom } from '../../src/data/steps.js';

const SEEDED = { seed: 6, numRuns: 150 };
const LOCALES = ['en-US', 'de', 'de-CH', 'de-AT', 'fr', 'es', 'sv', 'hi', 'ar', 'ar-EG', 'fa', 'he', 'bn', 'ja'];
const STYLES: Intl.NumberFormatOptions[] = [
  {},
  { useGrouping: false },
  { style: 'percent' },
  { style: 'currency', currency: 'EUR' },
  { style: 'currency', currency: 'EGP' },
  { style: 'currency', currency: 'JPY', currencyDisplay: 'name' },
  { style: 'currency', currency: 'USD', currencySign: 'accounting' },
];

const numbers = fc
  .oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.double({ noNaN: true, min: -1e6, max: 1e6 }),
    fc.tuple(fc.integer(), fc.nat(6)).map(([digits, places]) => Number(`${digits}e-${places}`)),
  )
  .map((value) => value || 0);

for (const locale of LOCALES) {
  test(`reads back every number that it writes in ${locale}`, () => {
    for (const options of STYLES) {
      const { format, parse } = numberFormat(locale, options);
      const readsBack = (value: number) => assert.equal(parse(format(value)), value, format(value));
      fc.assert(fc.property(numbers, readsBack), SEEDED);
    }
  });
}

const reads = (locale: string, cases: Record<string, number>, options?: Intl.NumberFormatOptions) => {
  const { parse } = numberFormat(locale, options);
  assert.deepEqual(Object.fromEntries(Object.keys(cases).map((text) => [text, parse(text)])), cases);
};
const refuses = (locale: string, texts: string[], options?: Intl.NumberFormatOptions) =>
  assert.deepEqual(
    texts.filter((text) => numberFormat(locale, options).parse(text) !== undefined),
    [],
  );

test('reads the spellings that people type', () => {
  reads('en-US', { ' 1,234.5 ': 1234.5, '−5': -5, '+5': 5, '.5': 0.5, '5.': 5, '007': 7, '-0': 0, '1 000': 1000 });
  reads('fr', { '1 234 567,5': 1234567.5, '1\u00a0234': 1234, '3.14159': 3.14159 });
  reads('de-CH', { "1'234.5": 1234.5, '1’234': 1234 });
  reads('hi', { '12,34,567.5': 1234567.5, '1,234,567': 1234567, '१२३': 123 });
  reads('ar-EG', { '1,234.5': 1234.5, '-12': -12, '١٬٢٣٤٫٥': 1234.5, '١.٥': 1.5, '١،٥': 1.5 });
  reads('ar', { '12.5': 12.5, '١٢': 12 });
  reads('ja', { '１，２３４．５': 1234.5, '－５': -5, ー５: -5 });
});

test('takes a separator that cannot group for the decimal mark, or refuses it', () => {
  reads('de', { '1.5': 1.5, '1.50': 1.5, '0.125': 0.125, '1.500': 1500, '1,500': 1.5 });
  reads('en-US', { '1,5': 1.5, '0,125': 0.125, '1,500': 1500 });
  refuses('en-US', ['1,2345', '1234,567', '1,2,3', '1,23.4', '1.234,5', '1.2.3', '1 5', '1,234 567', '1,,234']);
  refuses('de', ['1,234.5', '1.23,4', '21.12.2026']);
  refuses('fr', ['1.500', '12 34']);
  refuses('ar-EG', ['١,٥٠٠']);
});

test('refuses what is no number, and digits that a number would lose', () => {
  refuses('en-US', ['', ' ', '-', '.', 'abc', '0x10', '1e3', 'Infinity', '--1', '1-2', '5%', '$5', '(5)', '1k', '5+']);
  refuses('en-US', ['12345678901234567', '9007199254740993', '0.1234567890123456789', '9'.repeat(400)]);
  refuses('en-US', ['1$5', '€5', '($-5)', '($5'], { style: 'currency', currency: 'USD', currencySign: 'accounting' });
  refuses('en-US', ['12K'], { notation: 'compact' });
});

test('reads a percentage or an amount with or without its sign, and does not round it', () => {
  reads('en-US', { '12.345%': 0.12345, '7': 0.07, '.5%': 0.005 }, { style: 'percent', maximumFractionDigits: 0 });
  reads('de', { '1.234,567 €': 1234.567, '-5': -5, '€5': 5 }, { style: 'currency', currency: 'EUR' });
  reads('en-US', { '5 km': 5 }, { style: 'unit', unit: 'kilometer' });
});

test('shows all the digits of a value, unless it is told to round', () => {
  assert.equal(numberFormat('en-US').format(1234.56789), '1,234.56789');
  assert.equal(numberFormat('en-US', { style: 'percent' }).format(0.07125), '7.125%');
  assert.equal(numberFormat('en-US', { style: 'currency', currency: 'USD' }).format(5), '$5.00');
  assert.equal(numberFormat('en-US', { maximumFractionDigits: 1 }).format(1.26), '1.3');
});

test('writes a number for the wire with no exponent', () => {
  assert.deepEqual([1e21, -1.5e-7, 100, 0, -0].map(plainNumber), [
    `1${'0'.repeat(21)}`,
    '-0.00000015',
    '100',
    '0',
    '0',
  ]);
  const isPlain = (value: number) => /^-?\d+(\.\d+)?$/.test(plainNumber(value)) && +plainNumber(value) === value;
  fc.assert(fc.property(numbers, isPlain), SEEDED);
});

test('steps in decimal arithmetic', () => {
  const tenths = { base: 0, step: 0.1 };
  assert.deepEqual(
    [stepFrom(0.2, 1, tenths), stepFrom(0.25, 1, tenths), stepFrom(-0.25, -1, tenths)],
    [0.3, 0.3, -0.3],
  );
  assert.deepEqual([nearestStep(0.1 + 0.2, tenths), nearestStep(-3.9, { base: 1, step: 2 })], [0.3, -3]);
  const whole = fc.integer({ min: -9999, max: 9999 });
  fc.assert(
    fc.property(whole, whole, fc.integer({ min: 1, max: 999 }), fc.nat(9), (from, count, size, places) => {
      const scaled = (units: number) => Number(`${units}e-${places}`);
      assert.equal(
        stepFrom(scaled(from * size), count, { base: 0, step: scaled(size) }),
        scaled((from + count) * size),
      );
    }),
    SEEDED,
  );
});
