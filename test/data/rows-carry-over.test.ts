import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assignedKeys } from '../../src/data/rows/assigned-keys.js';
import { CarryOver } from '../../src/data/rows/carry-over.js';
import { changeRows } from '../../src/data/rows/change-rows.js';
import { findRows } from '../../src/data/rows/key-index.js';
import { LocalRows } from '../../src/data/rows/local-rows.js';
import { matchRows } from '../../src/data/rows/match-rows.js';
import { RowStore } from '../../src/data/rows/row-store.js';

const keyOf = ({ id }) => String(id);
const NO_FILTER = { logic: 'and', criteria: [] };
const FILTER = { logic: 'and', criteria: [{ expression: 'amount', condition: 'greater', arg1: 15 }] };
const WORDS = ['ant', 'Bee', 'éel', 'fly 2', 'fly 10', '', null, 7];

function schemaWith(stages, reads = { count: 0 }) {
  const field = (name) => ({ type: name === 'word' ? 'text' : 'number', value: (row) => (reads.count++, row[name]) });
  return { locale: 'en', stages, filterField: field, sortField: field };
}

function randomFrom(seed) {
  return (below) => Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * below);
}

const valuesFrom = (random) => ({ amount: random(9) ? random(60) : null, word: WORDS[random(WORDS.length)] });

/** Returns changes that update some rows, by a copy or in place, and remove, move and add others anywhere. */
function randomChanges(rows, random, nextId) {
  const changes = { add: [], update: [], remove: [] };
  const rarity = [4, 40, 400][random(3)];
  for (const row of rows.filter(() => !random(rarity))) {
    const fate = random(4);
    if (fate < 2) changes.update.push(Object.assign(fate ? row : { ...row }, valuesFrom(random)));
    else changes.remove.push(keyOf(row));
    if (fate === 3) changes.add.push(Object.assign(row, random(2) && valuesFrom(random)));
  }
  for (let count = random(20); count > 0; count--) changes.add.push({ id: nextId(), ...valuesFrom(random) });
  const keptCount = rows.length - changes.remove.length;
  const places = changes.add.map(() => random(keptCount + 1)).sort((a, b) => a - b);
  return { ...changes, addAt: places.map((place, at) => place + at) };
}

test('changed rows have the order and the positions that filtering and sorting afresh gives', () => {
  const sortKey = fc.record({ columnId: fc.constantFrom('amount', 'word'), ascending: fc.boolean() });
  const query = fc.record({ sort: fc.array(sortKey, { maxLength: 2 }), filter: fc.constantFrom(NO_FILTER, FILTER) });
  const agrees = (seed, size, query) => {
    const random = randomFrom(seed);
    let lastId = 0;
    const nextId = () => lastId++;
    const store = new RowStore(
      Array.from({ length: size }, () => ({ id: nextId(), ...valuesFrom(random) })),
      keyOf,
    );
    const first = new LocalRows(store.rows, schemaWith());
    first.readNow(query, random(size), 30);
    const stages = new CarryOver();
    stages.adopt(first.pipeline);
    for (let round = 0; round < 6; round++) {
      const changes = randomChanges(store.rows, random, nextId);
      changeRows(store, changes);
      stages.written([...changes.add, ...changes.update]);
      // Some changes are followed by the next before anything has been read.
      if (!random(4)) continue;
      const { rows } = store;
      const edits = {
        placed: rows,
        kept: new Set(random(2) && rows.length ? [random(rows.length)] : []),
        replaced: [],
      };
      const expected = new LocalRows(rows, schemaWith(), undefined, edits).readNow(query, 0, Infinity).entries;
      const model = new LocalRows(rows, schemaWith(stages), undefined, edits);
      const index = random(rows.length);
      const position = expected.findIndex((entry) => entry.index === index);
      if (rows.length) assert.equal(model.rankOf(query, index), position);
      const [start, length] = random(5) ? [random(2) * random(expected.length), 30] : [0, Infinity];
      const { entries, count } = model.readNow(query, start, length);
      assert.deepEqual([entries, count], [expected.slice(start, start + length), expected.length]);
    }
  };
  const size = fc.constantFrom(0, 5, 300, 1500);
  fc.assert(fc.property(fc.nat(), size, query, agrees), { seed: 20, numRuns: Number(process.env.RUNS ?? 150) });
});

test('only the changed rows are read again', () => {
  const random = randomFrom(1);
  const store = new RowStore(
    Array.from({ length: 5000 }, (_, id) => ({ id, ...valuesFrom(random) })),
    keyOf,
  );
  const reads = { count: 0 };
  const schema = schemaWith(new CarryOver(), reads);
  const query = { sort: [{ columnId: 'word', ascending: true }], filter: FILTER };
  new LocalRows(store.rows, schema).readNow(query, 0, 20);
  changeRows(store, { remove: ['3'], update: [{ id: 9, amount: 50, word: 'aardvark' }] });
  reads.count = 0;
  new LocalRows(store.rows, schema).readNow(query, 0, 20);
  assert.equal(reads.count, 2);
});

test('lists that share nothing are not compared to their ends', () => {
  const list = () => ({ rows: Array.from({ length: 100_001 }, () => ({})) });
  assert.equal(matchRows(list(), list()), undefined);
});

test('a store finds keys of any kind, and those that rows were assigned', () => {
  const assigned = { id: 5 };
  assignedKeys.set(assigned, 'new-1');
  const rows = [{ id: 65_537 }, { id: 1 }, { id: 'a' }, { id: -2.5 }, { id: 0 }, { id: 7n }, assigned];
  const store = Object.assign(new RowStore(rows, (row) => assignedKeys.get(row) ?? keyOf(row)), { keyField: 'id' });
  const found = store.locate(['1', 'a', '-2.5', '0', '7', 'new-1', '5', '01']);
  assert.deepEqual(findRows(store, ['1', 'a', '-2.5', '0', '7', 'new-1', '5', '01']), found);
  assert.deepEqual(Object.fromEntries(found), { 1: 1, a: 2, '-2.5': 3, 0: 4, 7: 5, 'new-1': 6 });
});

test('the keys of a changing store are found where a plain search finds them', () => {
  const agrees = (seed, idOf) => {
    const random = randomFrom(seed);
    let count = 0;
    const nextId = () => idOf(count++);
    const store = new RowStore(
      Array.from({ length: 200 }, () => ({ id: nextId() })),
      keyOf,
    );
    store.keyField = random(2) ? 'id' : undefined;
    for (let round = 0; round < 5; round++) {
      const keys = Array.from({ length: 1 + random(8) }, () => String(idOf(random(count + 9))));
      const expected = store.rows.flatMap((row, at) => (keys.includes(keyOf(row)) ? [[keyOf(row), at]] : []));
      assert.deepEqual(findRows(store, keys), new Map(expected));
      changeRows(store, randomChanges(store.rows, random, nextId));
    }
  };
  const ids = [(n) => n, (n) => -n, (n) => n / 4, (n) => n * 2 ** 33, String, (n) => `0${n}`, (n) => `key ${n}`];
  fc.assert(fc.property(fc.nat(), fc.constantFrom(...ids), agrees), { seed: 21, numRuns: 150 });
});
