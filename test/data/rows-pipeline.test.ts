import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LocalRows } from '../../src/data/rows/local-rows.js';

const NO_FILTER = { logic: 'and', criteria: [] };
const atLeast = (arg1) => ({ logic: 'and', criteria: [{ expression: 'n', condition: 'greaterOrEqual', arg1 }] });

/** A schema that counts how often each stage reads a row. */
function countingSchema(expansion) {
  const reads = { filter: 0, group: 0, aggregate: 0, sort: 0 };
  const field = (stage) => (id) => ({ type: 'number', value: (row) => (reads[stage]++, row[id]) });
  const schema = {
    locale: 'en',
    version: 0,
    expansion,
    filterField: field('filter'),
    groupField: field('group'),
    sortField: field('sort'),
    aggregator: (id) => ({
      start: () => 0,
      add: (sum, row) => (reads.aggregate++, sum + row[id]),
      merge: (sum, child) => sum + child,
      result: (sum) => sum,
    }),
  };
  const stagesRun = () => {
    const names = Object.keys(reads).filter((stage) => reads[stage]);
    for (const stage of names) reads[stage] = 0;
    return names.join(' ');
  };
  return { schema, stagesRun };
}

/** Lists the visible rows by filtering, sorting and summing each group afresh. */
function naive(rows, { groupBy, sort }, isOpen, path = []) {
  const sign = (id) => (sort.find(({ columnId }) => columnId === id)?.ascending === false ? -1 : 1);
  const compare = (a, b, id) => (a === null || b === null ? (a === null) - (b === null) : sign(id) * (a - b));
  const id = groupBy[path.length];
  if (!id) {
    const order = (a, b) => sort.map(({ columnId: by }) => compare(a[by], b[by], by)).find(Boolean) ?? 0;
    return rows.toSorted(order).map((row) => ({ row, level: path.length }));
  }
  const values = [...new Set(rows.map((row) => row[id]))].sort((a, b) => compare(a, b, id));
  return values.flatMap((value) => {
    const own = rows.filter((row) => row[id] === value);
    const ownPath = [...path, String(value ?? '')];
    const expanded = isOpen(`group:${JSON.stringify(ownPath)}`);
    const sum = own.reduce((total, { n }) => total + n, 0);
    const inside = expanded ? naive(own, { groupBy, sort }, isOpen, ownPath) : [];
    return [{ value, level: path.length, expanded, childCount: own.length, sum }, ...inside];
  });
}

const described = ({ kind, data, level = 0, expanded, childCount, summaries }) =>
  kind === 'group' ? { value: data, level, expanded, childCount, sum: summaries.n } : { row: data, level };

test('any window on grouped, summed, sorted and filtered rows equals a naive computation', () => {
  const small = fc.option(fc.nat(3));
  const rows = fc.array(fc.record({ a: small, b: small, n: fc.nat(9) }), { maxLength: 600, size: 'max' });
  const query = fc.record({
    groupBy: fc.shuffledSubarray(['a', 'b']),
    sort: fc.uniqueArray(fc.record({ columnId: fc.constantFrom('a', 'b', 'n'), ascending: fc.boolean() }), {
      selector: ({ columnId }) => columnId,
    }),
    least: fc.nat(5),
    start: fc.nat(80),
    size: fc.oneof(fc.nat(40), fc.constant(Infinity)),
  });
  const agrees = (rows, queries, isOpen) => {
    const model = new LocalRows(rows, countingSchema({ version: 0, isExpanded: (key) => isOpen(key) }).schema);
    for (const { groupBy, sort, least, start, size } of queries) {
      const passing = rows.filter(({ n }) => n >= least);
      const expected = naive(passing, { groupBy, sort }, isOpen);
      const window = model.readNow({ groupBy, sort, filter: atLeast(least), summaries: { n: 'sum' } }, start, size);
      assert.deepEqual(window.entries.map(described), expected.slice(start, start + size));
      assert.deepEqual(
        [window.count, window.dataCount, window.summaries.n],
        [expected.length, passing.length, passing.reduce((sum, { n }) => sum + n, 0)],
      );
    }
  };
  fc.assert(fc.property(rows, fc.array(query, { maxLength: 4 }), fc.func(fc.boolean()), agrees), {
    seed: 17,
    numRuns: 150,
  });
});

test('a stage runs again only when one of its inputs has changed', () => {
  const expansion = { version: 0, isExpanded: () => true };
  const { schema, stagesRun } = countingSchema(expansion);
  const model = new LocalRows(
    Array.from({ length: 9 }, (_, n) => ({ a: n % 2, b: n % 3, n })),
    schema,
  );
  const query = {
    filter: atLeast(1),
    groupBy: ['a'],
    summaries: { n: 'sum' },
    sort: [{ columnId: 'n', ascending: true }],
  };
  const after = (change) => (model.readNow(Object.assign(query, change), 0, 99), stagesRun());
  const ALL = 'filter group aggregate sort';
  assert.equal(after({}), ALL);
  assert.equal(after(structuredClone(query)), '');
  assert.equal(after({ sort: [{ columnId: 'n', ascending: false }] }), 'sort');
  assert.equal(after({ summaries: { b: 'sum' } }), 'aggregate');
  assert.equal(after({ groupBy: ['b'] }), 'group aggregate sort');
  assert.equal(after({ filter: atLeast(2) }), ALL);

  Object.assign(expansion, { version: 1, isExpanded: () => false });
  assert.equal(after({}), '');
  assert.equal(model.readNow(query, 0, 99).count, 3);
  schema.locale = 'sv';
  assert.equal(after({}), ALL);
  schema.version++;
  assert.equal(after({}), ALL);
});

test('data rows are numbered without the group rows, and the total comes last', () => {
  const { schema } = countingSchema({ version: 0, isExpanded: (key) => key !== 'group:["0"]' });
  const model = new LocalRows(
    [1, 2, 3, 4].map((n) => ({ a: n % 2, n })),
    schema,
  );
  const query = { filter: NO_FILTER, sort: [], groupBy: ['a'], summaries: { n: 'sum' }, totalRow: true };
  assert.deepEqual(
    model.readNow(query, 0, 99).entries.map(({ kind, dataPosition, summaries }) => dataPosition ?? [kind, summaries.n]),
    [['group', 6], ['group', 4], 2, 3, ['total', 10]],
  );
});
