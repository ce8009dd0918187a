import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pivotColumnId } from '../../src/data/reports/pivot.js';
import { NO_FILTER, reportModel } from '../support/report-model.js';

// The clocks change here, and its days are not those of UTC.
process.env.TZ = 'America/New_York';

const TYPES = { name: 'text', size: 'number', paid: 'boolean', day: 'date', at: 'date', money: 'number' };
const EDGES = ['2025-12-31T23:30Z', '2026-01-01T04:59Z', '2026-01-01T05:00Z', '2026-04-01T03:59Z', '2026-04-01T04:00Z'];
const rowsArbitrary = fc.array(
  fc.record({
    name: fc.constantFrom('Émile', 'Emile', 'emile', 'Zoë', 'item 10', 'item 9', '', '  ', null),
    size: fc.constantFrom(1, 2, 1.5, '1.50', -3, null),
    paid: fc.constantFrom(true, false, null),
    day: fc.constantFrom('2025-12-28', '2025-12-29', '2026-01-01', '2026-03-31', '2026-04-01', null),
    at: fc.constantFrom(...EDGES, null),
    cents: fc.option(fc.integer({ min: -1e9, max: 1e11 })),
  }),
  { maxLength: 80, size: 'max' },
);
const withMoney = (rows) => rows.map((row) => ({ ...row, money: row.cents === null ? null : row.cents / 100 }));

const isBlank = (value) => value === null || String(value).trim() === '';
const localDay = new Intl.DateTimeFormat('sv', { timeZone: process.env.TZ }).format;

function naiveValue(row, level) {
  const [id, unit] = level.split(':');
  if (isBlank(row[id])) return null;
  if (TYPES[id] !== 'date') return id === 'size' ? Number(row[id]) : row[id];
  let day = id === 'at' ? localDay(new Date(row.at)) : row.day;
  const starts = { year: /01-01$/, quarter: /(01|04|07|10)-01$/, month: /01$/ };
  const isStart = () => (unit === 'week' ? new Date(day).getUTCDay() === 1 : (starts[unit]?.test(day) ?? true));
  while (!isStart()) day = new Date(Date.parse(day) - 86_400_000).toISOString().slice(0, 10);
  return day;
}

const collate = new Intl.Collator('en', { numeric: true }).compare;
const order = (a, b, ascending = true) =>
  a === null || b === null
    ? (a === null) - (b === null)
    : (ascending ? 1 : -1) * (typeof a === 'string' ? collate(a, b) : a - b);

/** Money is added in whole cents, so the expected sums have no error. */
function naiveSummaries(rows, summaries) {
  const one = ([id, name]) => {
    const filled = rows.filter((row) => !isBlank(row[id]));
    const values = filled.map((row) => (id === 'size' ? Number(row[id]) : row[id])).sort(order);
    const sum = () => Number(filled.reduce((total, { cents }) => total + BigInt(cents), 0n) + 'e-2');
    if (name.startsWith('count')) return name === 'count' ? values.length : new Set(values).size;
    if (!values.length) return null;
    return { sum, avg: () => sum() / values.length, min: () => values[0], max: () => values.at(-1) }[name]();
  };
  return Object.fromEntries(Object.entries(summaries).map((entry) => [entry[0], one(entry)]));
}

function divide(rows, levels) {
  const parts = new Map();
  for (const row of rows) {
    const key = JSON.stringify(levels.map((level) => naiveValue(row, level)));
    parts.set(key, [...(parts.get(key) ?? []), row]);
  }
  return [...parts].map(([key, own]) => ({ values: JSON.parse(key), rows: own }));
}

/** Lists the visible rows by dividing, summing and sorting each group afresh. */
function naiveOutline(rows, query, isOpen, path = []) {
  const { groupBy, sort, summaries, pivotBy } = query;
  const level = groupBy[path.length];
  if (!level) {
    const valueOf = (row, id) => (isBlank(row[id]) ? null : id === 'size' ? Number(row[id]) : row[id]);
    const compare = (a, b) =>
      sort.map((key) => order(valueOf(a, key.columnId), valueOf(b, key.columnId), key.ascending));
    return rows.toSorted((a, b) => compare(a, b).find(Boolean) ?? 0).map((row) => ({ row, path }));
  }
  const groups = divide(rows, [level]).map(({ values: [value], rows: own }) => ({
    value,
    own,
    totals: naiveSummaries(own, summaries),
  }));
  const byKey = (a, b, { columnId, ascending }) => {
    if (level.split(':')[0] === columnId) return order(a.value, b.value, ascending);
    const isGrouped = groupBy.some((each) => each.split(':')[0] === columnId);
    return !isGrouped && summaries[columnId] ? order(a.totals[columnId], b.totals[columnId], ascending) : 0;
  };
  groups.sort((a, b) => sort.map((key) => byKey(a, b, key)).find(Boolean) ?? order(a.value, b.value));
  return groups.flatMap(({ value, own, totals }) => {
    for (const cell of pivotBy ? divide(own, pivotBy) : [])
      for (const [id, total] of Object.entries(naiveSummaries(cell.rows, summaries)))
        totals[pivotColumnId(id, cell.values)] = total;
    const inner = [...path, value];
    const expanded = pivotBy && inner.length === groupBy.length ? undefined : isOpen(inner);
    const inside = expanded ? naiveOutline(own, query, isOpen, inner) : [];
    return [{ value, path, expanded, count: own.length, totals }, ...inside];
  });
}

const defined = (object) => Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));
const LEVELS = ['name', 'size', 'paid', 'day', 'day:week', 'day:quarter', 'at:year', 'at:month', 'at:day'];
const queryArbitrary = fc.record({
  groupBy: fc.shuffledSubarray(LEVELS, { minLength: 1, maxLength: 3 }),
  pivotBy: fc.option(fc.shuffledSubarray(LEVELS, { minLength: 1, maxLength: 2 }), { nil: undefined, freq: 2 }),
  summaries: fc.record({
    money: fc.constantFrom('sum', 'avg', 'min', 'max'),
    name: fc.constantFrom('count', 'count-distinct', 'min', 'max'),
    size: fc.constantFrom('count', 'count-distinct', 'max'),
    day: fc.constantFrom('min', 'max', 'count-distinct'),
  }),
  sort: fc.uniqueArray(
    fc.record({ columnId: fc.constantFrom('name', 'size', 'money', 'day'), ascending: fc.boolean() }),
    {
      selector: ({ columnId }) => columnId,
      maxLength: 2,
    },
  ),
  filter: fc.constantFrom(NO_FILTER, {
    logic: 'and',
    criteria: [{ expression: 'money', condition: 'greater', arg1: 0 }],
  }),
});

test('any window on groups, summaries and pivots equals a naive computation', () => {
  const step = fc.record({
    query: queryArbitrary,
    levels: fc.nat(3),
    toggles: fc.array(fc.nat(), { maxLength: 4 }),
    start: fc.nat(30),
    size: fc.oneof(fc.nat(20), fc.constant(Infinity)),
  });
  const agrees = (rows, steps) => {
    const { model, expansion } = reportModel(rows, TYPES);
    for (const { query, levels, toggles, start, size } of steps) {
      const passing = query.filter.criteria.length ? rows.filter(({ money }) => money > 0) : rows;
      const toggled = new Map();
      const isOpen = (path) => toggled.get(JSON.stringify(path)) ?? path.length <= levels;
      expansion.reset(levels);
      for (const pick of toggles) {
        const groups = naiveOutline(passing, query, isOpen).filter(({ row }) => !row);
        if (!groups.length) break;
        const { path, value, expanded } = groups[pick % groups.length];
        toggled.set(JSON.stringify([...path, value]), !expanded);
        expansion.set([...path, value], !expanded);
      }
      const expected = naiveOutline(passing, query, isOpen);
      const window = model.readNow(query, start, size);
      const wanted = expected.slice(start, start + size);
      assert.deepEqual(
        window.entries.map(({ kind, data, level, expanded, childCount, summaries }) =>
          kind ? { value: data, level, expanded, count: childCount, totals: defined(summaries) } : { row: data, level },
        ),
        wanted.map(({ path, ...rest }) => ({ ...rest, level: path.length })),
      );
      assert.deepEqual(
        window.ancestors.map(({ data, position }) => [data, expected[position].value]),
        (wanted[0]?.path ?? []).map((value) => [value, value]),
      );
      assert.deepEqual(
        [window.count, window.dataCount, window.summaries],
        [expected.length, passing.length, naiveSummaries(passing, query.summaries)],
      );
      const across = query.pivotBy && divide(passing, query.pivotBy);
      across?.sort((a, b) => a.values.map((value, at) => order(value, b.values[at])).find(Boolean));
      assert.deepEqual(
        window.pivot?.cells,
        across?.map(({ values, rows: own }) => ({ values, summaries: naiveSummaries(own, query.summaries) })),
      );
    }
  };
  fc.assert(fc.property(rowsArbitrary.map(withMoney), fc.array(step, { maxLength: 3 }), agrees), {
    seed: 19,
    numRuns: 120,
  });
});

const totalOf = (values, name) =>
  reportModel(
    values.map((n) => ({ n })),
    { n: 'number' },
  ).model.readNow({ filter: NO_FILTER, sort: [], summaries: { n: name } }, 0, 0).summaries.n;

test('a sum of money has no floating-point error', () => {
  assert.equal(totalOf([0.1, 0.2], 'sum'), 0.3);
  assert.equal(totalOf([0.1, 0.2, -0.3], 'sum'), 0);
  assert.equal(totalOf(Array(100_000).fill(19.99), 'sum'), 1_999_000);
  assert.equal(totalOf(Array(1000).fill(19.99 * 1.2), 'sum'), 23_988);
  assert.equal(totalOf(['1234567890123.45', '0.01'], 'sum'), 1234567890123.46);
});

test('a sum keeps very large and very small numbers', () => {
  assert.equal(totalOf([2 ** 52, 1], 'sum'), 2 ** 52 + 1);
  assert.equal(totalOf([1e-200, 1e-200], 'sum'), 2e-200);
  assert.equal(totalOf([Infinity, 1], 'sum'), Infinity);
});

test('a mean skips blanks, and is null without values', () => {
  assert.equal(totalOf([1, null, '', 3], 'avg'), 2);
  assert.equal(totalOf([null], 'avg'), null);
});

test('a pivot past its limit is left out, and the groups stay', () => {
  const rows = Array.from({ length: 501 }, (_, n) => ({ n, odd: n % 2 }));
  const { model } = reportModel(rows, { n: 'number', odd: 'number' });
  const read = (summaries) =>
    model.readNow({ filter: NO_FILTER, sort: [], groupBy: ['odd'], pivotBy: ['n'], summaries }, 0, 9);
  assert.equal(read({ n: 'sum' }).pivot.cells.length, 501);
  const { pivot, isPivotTooWide, count } = read({ n: 'sum', odd: 'sum' });
  assert.deepEqual([pivot, isPivotTooWide, count], [undefined, true, 2]);
});
