import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { applyEdits, rebaseEdits, replaceRow } from '../../src/data/editing/edited-dataset.js';
import { Edits } from '../../src/data/editing/edits.js';
import { withValues } from '../../src/data/editing/row-values.js';
import { acceptSubmission, changesOf, submissionOf } from '../../src/data/editing/submission.js';
import { GroupExpansion } from '../../src/data/reports/expansion.js';
import { createReporter } from '../../src/data/reports/local-report.js';
import { LocalRows } from '../../src/data/rows/local-rows.js';

const NOTHING = { add: [], update: [], remove: [] };
const unsaved = (edits) => changesOf(submissionOf(edits, edits.unsaved), 'id');

function oneRow() {
  const edits = new Edits();
  return [edits, edits.track('1', Object.freeze({ id: 1, qty: '2.50', note: null }))];
}

function shown(edits, source) {
  const locate = (keys) => new Map(source.map(({ id }, at) => [String(id), at]).filter(([key]) => keys.includes(key)));
  rebaseEdits(edits, source, locate);
  return applyEdits(edits, source).rows;
}

test('a value that the row has already is no edit', () => {
  const [edits, row] = oneRow();
  edits.set(row, 'qty', 2.5);
  edits.set(row, 'note', '');
  assert.deepEqual([unsaved(edits), edits.canUndo], [NOTHING, false]);
});

test('a step that throws changes nothing', () => {
  const [edits, row] = oneRow();
  const work = () => {
    edits.set(row, 'qty', 9);
    edits.add([{}]);
    throw new Error('Stop');
  };
  assert.throws(() => edits.step('paste', work), /Stop/);
  assert.deepEqual([unsaved(edits), edits.canUndo], [NOTHING, false]);
});

test('what a listener changes in turn is undone with the step that it heard of', () => {
  const [edits, row] = oneRow();
  edits.subscribe((_, cause) => cause === 'paste' && edits.set(row, 'note', 'Pasted'));
  edits.step('paste', () => edits.set(row, 'qty', 9));
  edits.undo();
  assert.deepEqual([unsaved(edits), edits.canUndo], [NOTHING, false]);
});

test('undoing a saved change is a new edit', () => {
  const [edits, row] = oneRow();
  edits.set(row, 'qty', 9);
  acceptSubmission(edits, submissionOf(edits, [row]));
  edits.undo();
  assert.deepEqual(unsaved(edits).update, [{ key: '1', values: { qty: '2.50' }, before: { qty: 9 } }]);
});

test('what is typed or undone during a save stays an edit', () => {
  const [edits, row] = oneRow();
  edits.set(row, 'qty', 9);
  const sent = submissionOf(edits, [row]);
  edits.undo();
  edits.set(row, 'note', 'Later');
  acceptSubmission(edits, sent);
  assert.deepEqual(unsaved(edits).update[0].values, { qty: '2.50', note: 'Later' });
});

test('a new row that is removed during its save is then removed under its real key', () => {
  const edits = new Edits();
  const [row] = edits.add([{ qty: 1 }]);
  const sent = submissionOf(edits, [row]);
  edits.undo();
  acceptSubmission(edits, sent, new Map([[row, { key: '7', data: { id: 7, qty: 1 } }]]));
  assert.deepEqual(unsaved(edits), { ...NOTHING, remove: ['7'] });
});

test('undoing a saved removal adds the row again', () => {
  const [edits, row] = oneRow();
  edits.remove([row]);
  acceptSubmission(edits, submissionOf(edits, [row]));
  edits.undo();
  assert.deepEqual(unsaved(edits).add, [row.base]);
});

test('a changed row that the source loses stays until its edits are discarded', () => {
  const [edits, row] = oneRow();
  edits.set(row, 'qty', 9);
  assert.deepEqual([shown(edits, []), row.isGone], [[{ id: 1, qty: 9, note: null }], true]);
  edits.revert();
  assert.deepEqual(shown(edits, []), []);
});

test("another value from the source is a conflict, and the user's own value ends the edit", () => {
  const [edits, row] = oneRow();
  edits.set(row, 'qty', 9);
  shown(edits, [{ id: 1, qty: 4 }]);
  assert.equal(row.hasConflict('qty'), true);
  shown(edits, [{ id: 1, qty: 9 }]);
  assert.deepEqual(unsaved(edits), NOTHING);
});

test('a value is written into a copy, along its path, and never into a prototype', () => {
  const row = Object.freeze({ address: Object.freeze({ city: 'Oslo', zip: '0150' }) });
  assert.deepEqual(withValues(row, [['address.city', 'Bern']]), { address: { city: 'Bern', zip: '0150' } });
  const copy = withValues({}, [
    ['__proto__.admin', true],
    ['constructor.prototype.admin', true],
  ]);
  assert.deepEqual([copy.admin, {}.admin], [undefined, undefined]);
});

test('totals that follow edits one by one equal totals that are worked out afresh', () => {
  const field = (name) => ({
    type: name === 'team' ? 'text' : 'number',
    value: (row) => row[name === 'team' ? name : 'n'],
  });
  const modelOf = (rows, state) => {
    const report = { locale: 'en', expansion: new GroupExpansion(), footers: false, field, sortField: field };
    const schema = {
      locale: 'en',
      reporter: createReporter(report),
      filterField: () => ({ type: 'number', value: ({ id }) => id }),
      sortField: field,
    };
    return new LocalRows(rows, schema, undefined, state);
  };
  const value = fc.oneof(
    fc.integer({ min: -999, max: 999 }).map((cents) => cents / 100),
    fc.constantFrom(null, 'text', 1e18),
  );
  const agrees = (summary, values, changes) => {
    const filter = { logic: 'and', criteria: [{ expression: 'id', condition: 'greater', arg1: 0 }] };
    const query = { sort: [], filter, groupBy: ['team'], summaries: { n: summary } };
    const totalsOf = (model) => {
      const { summaries, entries } = model.readNow(query, 0, 9);
      return [summaries, entries.map((entry) => entry.summaries)];
    };
    const source = values.map((n, id) => ({ id, n, team: id % 2 ? 'Odd' : 'Even' }));
    const edits = new Edits();
    const edited = applyEdits(edits, source);
    const model = modelOf(edited.rows, edited.state);
    totalsOf(model);
    for (const [at, n] of changes) {
      const index = at % source.length;
      const row = Object.assign(edits.track(String(index), source[index]), { index });
      edits.set(row, 'n', n);
      replaceRow(edited, row);
      assert.deepEqual(totalsOf(model), totalsOf(modelOf([...edited.rows])));
    }
  };
  const summary = fc.constantFrom('sum', 'avg', 'min', 'max', 'count', 'count-distinct');
  const property = fc.property(summary, fc.array(value, { minLength: 1 }), fc.array(fc.tuple(fc.nat(), value)), agrees);
  fc.assert(property, { seed: 20, numRuns: 400 });
});
