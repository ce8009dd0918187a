import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readFilterText } from '../../src/data/filter-text.js';
import { LocalRows } from '../../src/data/rows/local-rows.js';
import { fold, textMatcher } from '../../src/data/match.js';
import { RowKeySet } from '../../src/data/rows/row-key-set.js';

const TYPES = { name: 'text', age: 'number', day: 'date' };
const field = (id) => ({ type: TYPES[id], value: (row) => row[id] });
const modelOf = (rows) => new LocalRows(rows, { locale: 'en', filterField: field, sortField: field });
const NONE = { logic: 'and', criteria: [] };

const word = fc.string({ unit: fc.constantFrom(...'aAéÉeß10 ', 'e\u0301'), maxLength: 4 });
const number = fc.integer({ min: -3, max: 12 });
const row = fc.record({ name: fc.option(word), age: fc.option(number) });
const leaf = fc.oneof(
  fc.record({
    expression: fc.constant('name'),
    condition: fc.constantFrom('contains', 'beginsWith', 'endsWith', 'equals', 'empty'),
    arg1: word,
    inverse: fc.boolean(),
  }),
  fc.record({
    expression: fc.constant('age'),
    condition: fc.constantFrom('equals', 'less', 'greater', 'lessOrEqual', 'greaterOrEqual', 'between', 'empty'),
    arg1: number,
    arg2: number,
    inverse: fc.boolean(),
  }),
);
const group = (item) => fc.record({ logic: fc.constantFrom('and', 'or'), criteria: fc.array(item, { maxLength: 2 }) });
const query = fc.record({
  sort: fc.uniqueArray(fc.record({ columnId: fc.constantFrom('name', 'age'), ascending: fc.boolean() }), {
    selector: (key) => key.columnId,
  }),
  filter: group(fc.oneof(leaf, group(leaf))),
});

const plain = (text) => (text ?? '').normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss');
const blank = (value) => value === null || String(value).trim() === '';

function passes(data, { criteria, logic, expression, condition, arg1: a, arg2: b, inverse }) {
  if (criteria) return !criteria.length || criteria[logic === 'and' ? 'every' : 'some']((each) => passes(data, each));
  const v = data[expression];
  if (condition === 'empty') return blank(v) !== inverse;
  if (expression === 'age')
    return (
      (v !== null &&
        {
          equals: v === a,
          less: v < a,
          greater: v > a,
          lessOrEqual: v <= a,
          greaterOrEqual: v >= a,
          between: v >= a && v <= b,
        }[condition]) !== inverse
    );
  const [text, part] = [plain(v), plain(a)];
  return (
    {
      contains: text.includes(part),
      beginsWith: text.startsWith(part),
      endsWith: text.endsWith(part),
      equals: text === part,
    }[condition] !== inverse
  );
}

const collator = new Intl.Collator('en', { numeric: true });
function naive(rows, { sort, filter }) {
  const compare = (a, b) => {
    for (const { columnId, ascending } of sort) {
      const [x, y] = [rows[a][columnId], rows[b][columnId]];
      const order =
        blank(x) || blank(y)
          ? blank(x) - blank(y)
          : (columnId === 'age' ? x - y : collator.compare(x, y)) * (ascending ? 1 : -1);
      if (order) return order;
    }
    return 0;
  };
  return [...rows.keys()].filter((index) => passes(rows[index], filter)).sort(compare);
}

test('any run of queries and pages gives what a naive model does', async () => {
  const reads = fc.array(fc.tuple(query, fc.array(fc.tuple(fc.nat(900), fc.nat(60)), { minLength: 1, maxLength: 3 })), {
    minLength: 1,
    maxLength: 3,
  });
  const agrees = async (rows, steps) => {
    const model = modelOf(Object.freeze(rows));
    for (const [each, windows] of steps) {
      const expected = naive(rows, each);
      for (const [start, size] of windows) {
        const { entries, count } = await model.read(each, start, size);
        assert.deepEqual(
          [count, entries.map(({ index }) => index)],
          [expected.length, expected.slice(start, start + size)],
        );
      }
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(row, { maxLength: 1500, size: 'max' }), reads, agrees), {
    seed: 4,
    numRuns: 120,
  });
});

test('a sliced read can be cancelled or interrupted, and the next is right', async () => {
  const rows = Array.from({ length: 300_000 }, (_, at) => ({ name: `n${(at * 7919) % 300_000}` }));
  const model = modelOf(rows);
  const by = (ascending) => ({ sort: [{ columnId: 'name', ascending }], filter: NONE });
  const abort = new AbortController();
  const cancelled = model.read(by(true), 0, 1, abort.signal);
  abort.abort();
  await assert.rejects(cancelled, { name: 'AbortError' });
  const slow = model.read(by(false), 150_000, 1);
  await new Promise((resolve) => setTimeout(resolve));
  assert.equal(model.readNow(by(true), 5, 1).entries[0].data.name, 'n5');
  assert.equal((await slow).entries[0].data.name, 'n149999');
});

test('a slow search shows its window early, unless it is sorted, and waits until that is painted', async () => {
  const rows = Array.from({ length: 10_000 }, (_, at) => ({ name: `n${at}` }));
  let reads = 0;
  const value = ({ name }) => {
    for (const end = performance.now() + 0.002; performance.now() < end;);
    return (reads++, name);
  };
  const filter = { logic: 'and', criteria: [{ expression: 'name', condition: 'endsWith', arg1: '7' }] };
  for (const sort of [[], [{ columnId: 'name', ascending: true }]]) {
    const shown = [];
    const preview = async (start, entries) => {
      const before = reads;
      await new Promise((resolve) => setTimeout(resolve));
      shown.push([start, entries.map(({ index }) => index), reads - before]);
    };
    const model = new LocalRows(
      rows,
      { locale: 'en', filterField: () => ({ type: 'text', value }), sortField: field },
      preview,
    );
    const { entries, count } = await model.read({ sort, filter }, 1, 2, new AbortController().signal);
    assert.deepEqual([count, entries.map(({ index }) => index)], [1000, [17, 27]]);
    assert.deepEqual(shown, sort.length ? [] : [[1, [17, 27], 0]]);
  }
});

test('a day stands for all its hours', () => {
  const rows = ['2026-03-01', '2026-03-01T23:30', new Date(2026, 2, 2), null].map((day) => ({ day }));
  const count = (condition) =>
    modelOf(rows).readNow(
      { sort: [], filter: { logic: 'and', criteria: [{ expression: 'day', condition, arg1: '2026-03-01' }] } },
      0,
      9,
    ).count;
  assert.deepEqual(['equals', 'greater', 'less'].map(count), [2, 1, 0]);
});

test('the matcher folds strokes, ligatures and other alphabets', () => {
  assert.equal(fold('Łódź Tromsø İzmir Straße Ærø ΟΔΌΣ ﬁ'), 'lodz tromso izmir strasse aero οδοσ fi');
  assert.deepEqual([textMatcher('SAO', 'contains')('São Paulo'), textMatcher('か', 'equals')('が')], [true, false]);
});

test('the matcher takes a query of any length', () => {
  for (const length of [29, 30, 31, 40]) {
    const matches = textMatcher('e'.repeat(length), 'contains');
    assert.deepEqual([matches(`x${'É'.repeat(length)}`), matches('É'.repeat(length - 1))], [true, false]);
  }
});

test('a filter’s number is read as its locale writes it', () => {
  const read = (text, locale) => readFilterText(text, 'number', locale).arg1;
  assert.deepEqual(
    [read('>1,234.5', 'en'), read('1.234,5', 'de'), read('1.5', 'de'), read('1 000', 'fr'), read('x', 'en')],
    [1234.5, 1234.5, 1.5, 1000, 'x'],
  );
});

test('marks can be all but some', () => {
  const marks = new RowKeySet([], true).with([['a', 1]], false);
  assert.deepEqual([marks.has('a'), marks.has('b'), marks.with([['a', 1]], true).rows.size], [false, true, 0]);
});
