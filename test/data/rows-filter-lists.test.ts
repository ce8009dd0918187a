import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compileFilter } from '../../src/data/rows/filter.js';
import { presetRange } from '../../src/elements/shared/date-presets.js';

const VALUES = {
  text: ['paid', 'Paid', 'páid', 'new', 'ß', 'ss', '', ' ', null, 7, '7'],
  number: [0, -0, 0.3, 0.1 + 0.2, 7, '7', 123456789012345, 123456789012346, 'n/a', 'N/A', null, NaN],
  date: [
    '2026-03-01',
    '2026-03-01T23:59',
    '2026-03-02T00:00',
    '2026-03-01T12:00:00Z',
    new Date(2026, 2, 2),
    'soon',
    null,
  ],
  boolean: [true, false, 'TRUE', 1, 0, null],
};

for (const [type, values] of Object.entries(VALUES)) {
  test(`in finds the ${type} values that equal one of its items`, () => {
    const field = { type, value: (row) => row, shown: type === 'number' ? (value) => value.toFixed(2) : undefined };
    const passing = (criterion) => values.filter(compileFilter({ expression: 'v', ...criterion }, () => field, 'en'));
    const items = values.filter(
      (item) => item === null || (typeof item !== 'object' && `${item}`.trim() && item === item),
    );
    for (const caseSensitive of [true, false]) {
      for (const arg1 of items.flatMap((first) => items.map((second) => [first, second]))) {
        const criteria = arg1.map((item) => ({
          condition: item === null ? 'empty' : 'equals',
          arg1: item,
          caseSensitive,
        }));
        assert.deepEqual(
          passing({ condition: 'in', arg1, caseSensitive }),
          passing({ logic: 'or', criteria }),
          `${arg1}`,
        );
      }
    }
    assert.deepEqual(passing({ condition: 'in', arg1: [] }), []);
  });
}

test('a preset is a whole period, and its week starts as the locale’s does', () => {
  const range = (name, locale = 'de') => Object.values(presetRange(name, locale, new Date(2028, 2, 31))).join(' ');
  assert.equal(range('yesterday'), '2028-03-30 2028-03-30');
  assert.equal(range('this-week'), '2028-03-27 2028-04-02');
  assert.equal(range('last-week', 'en-US'), '2028-03-19 2028-03-25');
  assert.equal(range('last-month'), '2028-02-01 2028-02-29');
  assert.equal(range('this-quarter'), '2028-01-01 2028-03-31');
  assert.equal(range('last-quarter'), '2027-10-01 2027-12-31');
  assert.equal(range('last-30-days'), '2028-03-02 2028-03-31');
});
