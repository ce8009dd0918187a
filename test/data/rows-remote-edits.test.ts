import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Edits } from '../../src/data/editing/edits.js';
import { RemoteEdits } from '../../src/data/editing/remote-edits.js';
import { acceptSubmission, submissionOf } from '../../src/data/editing/submission.js';
import { PatchedRows } from '../../src/data/remote/patched-rows.js';
import { assignedKeys } from '../../src/data/rows/assigned-keys.js';
import { RemoteRows } from '../../src/data/rows/remote-rows.js';
import { Random } from '../impatient/random.js';

const PAGE = 4;
const keyOf = (data) => assignedKeys.get(data) ?? String(data.id);
const sum = (rows) => rows.reduce((total, { qty }) => total + qty, 0);
const passes = ({ filter }, row) => filter.criteria.every(({ arg1 }) => row.shelf === arg1);
const queryOf = (columnId, shelf) => ({
  sort: [{ columnId, ascending: true }],
  filter: { logic: 'and', criteria: shelf ? [{ expression: 'shelf', condition: 'equals', arg1: shelf }] : [] },
  summaries: { qty: 'sum' },
});

/** A table over a server's rows, with the few steps that the element takes around the model. */
class Table {
  edits = new Edits();
  query = queryOf('id');
  start = 0;
  layer = new RemoteEdits(this.edits, {
    saving: new Set(),
    isShown: (result) => result === this.model.result,
    fieldOf: (id) => ({ type: 'number', value: (row) => row[id] }),
    predictor: (result) => (row) => passes(result.query, row),
  });
  context = { keyOf, layer: this.layer, background() {} };

  constructor(resultOf) {
    const fetch = async (query, start, size) => {
      const rows = resultOf(query);
      return { rows: rows.slice(start, start + size), totalRowCount: rows.length, summaries: { qty: sum(rows) } };
    };
    this.model = new PatchedRows(new RemoteRows({ fetch, blockSize: () => PAGE, spare: () => 0 }), '', this.context);
    this.edits.subscribe((step) => this.layer.changed(step));
  }

  read(model = this.model, start = this.start) {
    return model.load({ query: this.query, start, size: PAGE });
  }

  track({ data }) {
    const key = keyOf(data);
    if (!this.edits.rows.has(key)) this.layer.listed(this.model.result, this.edits.track(key, data));
    return this.edits.rows.get(key);
  }

  write(rows, removed) {
    this.model.patches.write(removed, new Map(rows.map((data) => [keyOf(data), data])));
    this.layer.arrived(this.model.result, [...removed, ...rows.map(keyOf)]);
  }

  async renew() {
    const drawn = (await this.read()).entries.map(({ data }) => keyOf(data));
    const fresh = new PatchedRows(this.model.base.fork(), '', this.context, this.model);
    await this.read(fresh);
    this.layer.keepPlaces(this.model.result, fresh.result, drawn);
    this.model = fresh;
    this.layer.renewed(fresh.result);
  }

  async allPages() {
    const rows = [];
    for (let start = 0, count = 1; start < count; start += PAGE) {
      const window = await this.read(this.model, start);
      rows.push(...window.entries.map(({ data }) => data));
      count = window.count;
    }
    return rows;
  }
}

async function play(seed) {
  const random = new Random(seed);
  let nextId = 1;
  const create = (qty) => ({ id: nextId++, qty, shelf: random.pick(['A', 'B']) });
  const server = new Map(
    Array.from({ length: random.between(0, 18) }, () => create(nextId)).map((row) => [keyOf(row), row]),
  );
  const resultOf = (query) => {
    const { columnId } = query.sort[0];
    return [...server.values()]
      .filter((row) => passes(query, row))
      .sort((a, b) => a[columnId] - b[columnId] || a.id - b.id);
  };
  const table = new Table(resultOf);
  const { edits, layer } = table;
  // The naive model holds the quantity that the user has given a row, or null for a row that was removed.
  let mine = new Map();
  let history = [];
  let nextQty = 100;
  const set = (key, qty) => {
    history.push(new Map(mine));
    mine.set(key, qty);
  };
  const added = () => [...mine].filter(([key, qty]) => !server.has(key) && qty !== null);
  const listed = () =>
    resultOf(table.query)
      .map((row) => [keyOf(row), mine.has(keyOf(row)) ? mine.get(keyOf(row)) : row.qty])
      .filter(([, qty]) => qty !== null);

  for (let turn = 0; turn < 25; turn++) {
    const { entries, count } = await table.read();
    const at = random.between(0, entries.length - 1);
    const entry = entries[at];
    const action = random.pick(['edit', 'edit', 'add', 'remove', 'undo', 'query', 'page', 'outside', 'save']);
    const note = `Seed ${seed}, turn ${turn}, ${action}`;
    if (action === 'edit' && entry) {
      edits.set(table.track(entry), 'qty', ++nextQty);
      set(keyOf(entry.data), nextQty);
      assert.equal((await table.read()).entries[at].data.qty, nextQty, note);
    } else if (action === 'add') {
      const [row] = edits.add([{ qty: ++nextQty }], { after: entry && table.track(entry) });
      set(row.key, nextQty);
      if (entry) assert.equal(table.model.positionOf(row.key), table.start + at + 1, note);
    } else if (action === 'remove' && entry) {
      edits.remove([table.track(entry)]);
      set(keyOf(entry.data), null);
    } else if (action === 'undo' && history.length) {
      edits.undo();
      mine = history.pop();
    } else if (action === 'query' || action === 'page') {
      if (action === 'query') table.query = queryOf(random.pick(['id', 'qty']), random.pick(['', 'A', 'B']));
      table.start = action === 'query' ? 0 : PAGE * random.between(0, Math.floor(count / PAGE));
      layer.release(table.model.result);
    } else if (action === 'outside') {
      const others = [...server.keys()].filter((key) => !edits.rows.has(key));
      const removed = others.filter(() => random.chance(0.1));
      for (const key of removed) server.delete(key);
      const updated = [...server.values()].filter(() => random.chance(0.2));
      const rows = [create(3), ...updated.map((row) => ({ ...row, qty: random.between(0, 20) }))];
      for (const row of rows) server.set(keyOf(row), row);
      table.write(rows, removed);
      await table.renew();
    } else if (action === 'save') {
      const saved = new Map();
      for (const row of edits.unsaved) {
        const shelf = table.query.filter.criteria[0]?.arg1 ?? 'A';
        const data = { ...(row.isNew ? { ...create(), shelf } : server.get(row.key)), qty: mine.get(row.key) };
        if (row.isRemoved) server.delete(row.key);
        else saved.set(row, { key: keyOf(data), data: server.set(keyOf(data), data).get(keyOf(data)) });
      }
      const { add, update, remove } = acceptSubmission(edits, submissionOf(edits, edits.unsaved), saved);
      table.write([...add, ...update], remove);
      edits.notify();
      [mine, history] = [new Map(), []];
      await table.renew();
    }

    const expected = [...listed(), ...added()];
    const { dataCount, summaries } = await table.read();
    assert.deepEqual(
      [dataCount, summaries.qty],
      [expected.length, expected.reduce((total, [, qty]) => total + qty, 0)],
      note,
    );
    if (!random.chance(0.3)) continue;
    // A user who turns every page lets the saved rows go. The first pass finds where the removed rows are.
    layer.release(table.model.result);
    await table.allPages();
    const shown = (await table.allPages()).map((data) => [keyOf(data), data.qty]);
    assert.deepEqual(shown.toSorted(), expected.toSorted(), note);
    const untouched = ([key]) => !mine.has(key);
    assert.deepEqual(shown.filter(untouched), listed().filter(untouched), note);
  }
}

test("random edits, saves and outside changes over a server's rows give the rows and totals of a naive model", async () => {
  const first = Number(process.env.SEED ?? 1);
  for (let seed = first; seed < first + Number(process.env.RUNS ?? 150); seed++) await play(seed);
});
