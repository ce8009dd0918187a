import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { changeRows } from '../../src/data/rows/change-rows.js';
import { RowStore } from '../../src/data/rows/row-store.js';

const keyOf = ({ id }) => String(id);
const storeOf = (count) => new RowStore(Object.freeze(Array.from({ length: count }, (_, id) => ({ id }))), keyOf);

test('changes give the rows of a naive model, and their inverses lead back through every step', () => {
  const step = fc.record({ fates: fc.array(fc.constantFrom('keep', 'update', 'remove')), added: fc.nat(3) });
  const agrees = (count, steps) => {
    const store = storeOf(count);
    const history = [];
    let nextId = count;
    for (const { fates, added } of steps) {
      const before = store.rows;
      const withFate = (fate) => before.filter((_, at) => fates[at] === fate);
      const add = Array.from({ length: added }, () => ({ id: nextId++ }));
      const update = withFate('update').map(({ id }) => ({ id, step: history.length }));
      const inverse = changeRows(store, { add, update, remove: withFate('remove').map(keyOf).reverse() });
      const kept = before.filter((_, at) => fates[at] !== 'remove');
      assert.deepEqual(store.rows, [...kept.map((row) => update.find(({ id }) => id === row.id) ?? row), ...add]);
      history.push([before, inverse, store.rows]);
    }
    for (const [before, inverse, after] of history.reverse()) {
      const redo = changeRows(store, inverse);
      assert.deepEqual(store.rows, before);
      const undo = changeRows(store, redo);
      assert.deepEqual(store.rows, after);
      changeRows(store, undo);
    }
  };
  fc.assert(fc.property(fc.nat(8), fc.array(step, { maxLength: 5 }), agrees), { seed: 17, numRuns: 300 });
});

test('a row that is removed and added in one step moves, and moves back', () => {
  const store = storeOf(3);
  const inverse = changeRows(store, { remove: ['2'], add: [{ id: 2 }], addAt: [0] });
  assert.deepEqual(store.rows.map(keyOf), ['2', '0', '1']);
  changeRows(store, inverse);
  assert.deepEqual(store.rows.map(keyOf), ['0', '1', '2']);
});

test('a change raises the version of the store and of its rows, and tells the subscribers', () => {
  const store = storeOf(2);
  const heard = [];
  const stop = store.subscribe((changes) => heard.push([changes, store.version]));
  const changes = { update: [{ id: 1 }] };
  changeRows(store, changes);
  stop();
  changeRows(store, { add: [{ id: 2 }] });
  assert.deepEqual(heard, [[changes, 1]]);
  assert.deepEqual(
    ['0', '1', '2'].map((key) => store.versionOf(key)),
    [0, 1, 2],
  );
});

for (const [changes, message] of [
  [{ remove: ['0', '7'] }, /No row has the key "7"/],
  [{ update: [{ id: 7 }] }, /No row has the key "7"/],
  [{ update: [{ id: 1 }], remove: ['1'] }, /key "1" twice/],
  [{ add: [{ id: 1 }] }, /key "1" cannot be added/],
  [{ add: [{ id: 5 }, { id: 5 }] }, /key "5" cannot be added/],
  [{ add: [{ id: 5 }], addAt: [3] }, /be below 3/],
  [{ add: [{ id: 5 }, { id: 6 }], addAt: [1, 0] }, /must ascend/],
]) {
  test(`${JSON.stringify(changes)} is refused, and changes nothing`, () => {
    const store = storeOf(2);
    const { rows } = store;
    assert.throws(() => changeRows(store, changes), message);
    assert.deepEqual([store.rows === rows, store.version], [true, 0]);
  });
}

test('rows without keys cannot be changed', () => {
  assert.throws(() => changeRows(new RowStore([{}]), { add: [{}] }), /row-key/);
});
