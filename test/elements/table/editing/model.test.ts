// Plays random actions on a real table, and compares its rows, its totals and its changes with a naive model.
import * as fc from 'fast-check';
import { $, cells, editing, expect, lines, rows, settled, until } from '../../../support/editing.js';

const COLUMNS = `<x-column field="name" editable></x-column>
  <x-column field="qty" type="number" format="plain" editable summary="sum"></x-column>
  <x-column id="twice" expression="#{p.qty * 2}" type="number" format="plain" summary="max"></x-column>`;

/** Holds the source's rows and a list of steps, and works everything out afresh from those. */
class Model {
  done = [];
  undone = [];

  constructor(source) {
    this.source = source.map((row) => ({ ...row, key: String(row.id) }));
  }

  /** Returns the rows after all steps, in the order of the data. Removed rows are among them. */
  replay() {
    const all = this.source.map((row) => ({ ...row, values: {}, before: {} }));
    for (const { key, field, value, before, after, removes } of this.done.flat()) {
      const at = all.findIndex((row) => row.key === (after ?? key));
      if (after) all.splice(at + 1, 0, { key, ...value, isNew: true, values: {}, before: {} });
      else if (removes) all[at].isRemoved = true;
      else {
        all[at][field] = all[at].values[field] = value;
        all[at].before[field] ??= before;
      }
    }
    return all;
  }

  get rows() {
    return this.replay().filter(({ isRemoved }) => !isRemoved);
  }

  get changes() {
    const kept = this.rows.filter(({ isNew }) => !isNew);
    return {
      add: this.rows.filter(({ isNew }) => isNew).map(({ key, name, qty }) => ({ id: key, name, qty })),
      update: kept
        .filter(({ values }) => Object.keys(values).length)
        .map(({ key, values, before }) => ({ key, values, before })),
      remove: this.replay().flatMap(({ key, isNew, isRemoved }) => (isRemoved && !isNew ? [key] : [])),
    };
  }

  /** A cell remembers what the source held when the step was made, or made again. */
  apply(step) {
    for (const each of step) each.before = this.source.find(({ key }) => key === each.key)?.[each.field];
    this.done.push(step);
  }

  act(step) {
    this.apply(step);
    this.undone = [];
  }

  isMentioned(key) {
    return [...this.done, ...this.undone].flat().some((each) => each.key === key || each.after === key);
  }
}

/** No value comes twice, so the name on screen tells which row it is. Their order looks random. */
function freshValues() {
  let count = 0;
  return () => {
    const number = (++count * 389) % 1009;
    return { name: `N${count}`, qty: number };
  };
}

function pasteAt(row, text) {
  const cell = rows()[row].cells[0];
  cell.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
  cell.focus();
  const event = new Event('paste', { bubbles: true, cancelable: true, composed: true });
  // Firefox gives a made-up ClipboardEvent an empty clipboard of its own.
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  cell.dispatchEvent(Object.assign(event, { clipboardData }));
}

/** Each action changes the table and the model. It returns the keys on screen, in order, where it knows them. */
const ACTIONS = {
  edit({ model, fresh, shown }, pick, size) {
    const [{ key }, field] = [shown[pick % shown.length], size % 2 ? 'name' : 'qty'];
    const value = fresh()[field];
    editing().setValues(key, { [field]: value });
    model.act([{ key, field, value }]);
    return shown.map((row) => row.key);
  },
  async paste({ model, fresh, shown }, pick, size) {
    const values = Array.from({ length: size }, fresh);
    const top = pick % shown.length;
    let added;
    editing().addEventListener('cellchange', ({ detail }) => (added = detail.added), { once: true });
    pasteAt(top, values.map(({ name, qty }) => `${name}\t${qty}\r\n`).join(''));
    await until(() => added);
    const keys = [...shown.map(({ key }) => key), ...added];
    const changesAt = (value, at) =>
      at < shown.length
        ? ['name', 'qty'].map((field) => ({ key: keys[at], field, value: value[field] }))
        : { key: keys[at], value, after: keys[at - 1] };
    model.act(values.flatMap((value, line) => changesAt(value, top + line)));
    return keys;
  },
  add({ model, fresh, shown }, pick) {
    const [at, value] = [pick % shown.length, fresh()];
    const key = editing().addRow(value, shown[at].key);
    model.act([{ key, value, after: shown[at].key }]);
    return shown.map((row) => row.key).toSpliced(at + 1, 0, key);
  },
  remove({ model, shown }, pick) {
    const { key } = shown[pick % shown.length];
    editing().removeRows([key]);
    model.act([{ key, removes: true }]);
    return shown.map((row) => row.key).filter((each) => each !== key);
  },
  undo({ model }) {
    expect(editing().undo()).to.equal(model.done.length > 0);
    model.undone.push(...model.done.splice(-1));
  },
  redo({ model }) {
    expect(editing().redo()).to.equal(model.undone.length > 0);
    for (const step of model.undone.splice(-1)) model.apply(step);
  },
  sort({ model, view }, pick) {
    view.ascending = !view.ascending;
    view.least = pick % 2 ? 300 : 0;
    $('#t').sort('qty', view.ascending ? 'ascending' : 'descending');
    $('#t').filter('qty', view.least ? `>=${view.least}` : '');
    const passing = model.rows.filter(({ qty }) => qty >= view.least);
    return passing.sort((a, b) => (view.ascending ? a.qty - b.qty : b.qty - a.qty)).map(({ key }) => key);
  },
  async outside({ model, fresh }, pick, size) {
    const [changed, gone] = [pick, pick + 1].map((at) => model.source[at % model.source.length]);
    const remove = size > 2 && gone !== changed && !model.isMentioned(gone.key) ? [gone.key] : [];
    const added = { ...fresh(), id: `s${fresh().name}` };
    Object.assign(changed, fresh());
    model.source = [...model.source.filter(({ key }) => !remove.includes(key)), { ...added, key: added.id }];
    await $('#t').applyChanges({
      add: [added],
      update: [{ id: changed.id, name: changed.name, qty: changed.qty }],
      remove,
    });
  },
};

const byKey = (list) => list.toSorted((a, b) => String(a.key ?? a.id ?? a).localeCompare(b.key ?? b.id ?? b));
const sorted = ({ add, update, remove }) => [add, update, remove].map(byKey);

async function agrees(count, actions) {
  const fresh = freshValues();
  const source = Object.freeze(Array.from({ length: count }, (_, id) => Object.freeze({ id, ...fresh() })));
  const table = await lines('insertable', { rows: source, children: COLUMNS });
  const state = { model: new Model(source), fresh, view: { least: 0 } };
  state.shown = state.model.rows;
  for (const [name, pick, size] of actions) {
    if (!state.shown.length && /edit|paste|add|remove/.test(name)) continue;
    const order = await ACTIONS[name](state, pick, size);
    await settled();
    const all = state.model.rows;
    const shown = table.displayedRowDatas.map((data) => all.find((row) => row.name === data.name));
    state.shown = shown;

    expect(cells()).to.eql(shown.map(({ name, qty }) => [name, String(qty), String(qty * 2)]));
    if (order) expect(shown.map(({ key }) => key)).to.eql(order);
    if (!state.view.least) expect(byKey(shown)).to.eql(byKey(all));
    const quantities = shown.map(({ qty }) => qty);
    const totals = { qty: quantities.reduce((sum, qty) => sum + qty, 0), twice: 2 * Math.max(...quantities) };
    expect(table.summaries).to.eql(shown.length ? totals : { qty: null, twice: null });
    expect(sorted(editing().changes)).to.eql(sorted(state.model.changes));
  }
}

it('random edits, pastes, undos, sorts and outside changes give what a naive model gives', async function () {
  this.timeout(60_000);
  const action = fc.tuple(fc.constantFrom(...Object.keys(ACTIONS)), fc.nat(20), fc.integer({ min: 1, max: 4 }));
  const actions = fc.array(action, { minLength: 8, maxLength: 25, size: 'max' });
  await fc.assert(fc.asyncProperty(fc.integer({ min: 1, max: 6 }), actions, agrees), { seed: 20, numRuns: 30 });
});
