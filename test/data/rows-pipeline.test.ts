import assert from 'node:assert/strict';
import { test } from 'node:test';
import { NO_FILTER, reportModel } from '../support/report-model.js';

const TYPES = { a: 'number', b: 'number', n: 'number', m: 'number' };
const atLeast = (arg1) => ({ logic: 'and', criteria: [{ expression: 'n', condition: 'greaterOrEqual', arg1 }] });

test('a stage runs again only when one of its inputs has changed', () => {
  const stages = new Set();
  // The rows are grouped by a or b, and summed up by n or m.
  const onRead = (use, id) => stages.add(use === 'report' ? ('ab'.includes(id) ? 'group' : 'aggregate') : use);
  const rows = Array.from({ length: 9 }, (_, n) => ({ a: n % 2, b: n % 3, n, m: n }));
  const { model, schema, expansion } = reportModel(rows, TYPES, onRead);
  expansion.reset(1);
  const sort = [{ columnId: 'n', ascending: true }];
  const query = { filter: atLeast(1), groupBy: ['a'], summaries: { n: 'sum' }, sort };
  const after = (change) => {
    stages.clear();
    model.readNow(Object.assign(query, change), 0, 99);
    return [...stages].join(' ');
  };
  const ALL = 'filter group aggregate sort';
  assert.equal(after({}), ALL);
  assert.equal(after(structuredClone(query)), '');
  assert.equal(after({ sort: [{ columnId: 'n', ascending: false }] }), 'sort');
  // Groups may be ordered by their summaries.
  assert.equal(after({ summaries: { m: 'sum' } }), 'aggregate sort');
  assert.equal(after({ groupBy: ['b'] }), 'group aggregate sort');
  assert.equal(after({ filter: atLeast(2) }), ALL);

  expansion.reset(0);
  assert.equal(after({}), '');
  assert.equal(model.readNow(query, 0, 99).count, 3);
  schema.locale = 'sv';
  assert.equal(after({}), ALL);
  schema.version++;
  assert.equal(after({}), ALL);
});

test('data rows are numbered without the group rows, and a group’s total comes after its rows', () => {
  const rows = [1, 2, 3, 4].map((n) => ({ a: n % 2, n }));
  const { model, schema, expansion } = reportModel(rows, TYPES);
  schema.footers = true;
  expansion.set([1], true);
  const query = { filter: NO_FILTER, sort: [], groupBy: ['a'], summaries: { n: 'sum' } };
  assert.deepEqual(
    model.readNow(query, 0, 99).entries.map(({ kind, dataPosition, summaries }) => dataPosition ?? [kind, summaries.n]),
    [['group', 6], ['group', 4], 2, 3, ['total', 4]],
  );
});
