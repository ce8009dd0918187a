// Checks the changes that come from outside, and joins several sets of them into one.
import { toText } from '../../../../core/template/expression/conversions.js';
import { rowExpression } from '../../../../core/template/expression/interpolate.js';
import { isObject } from '../../../../data/is-object.js';
import { assignedKeys } from '../../../../data/rows/assigned-keys.js';
import { isBlank } from '../../../../data/values.js';
import type { GridApi } from '../../api/grid-api.js';

/** Changes with their rows by key. */
export interface KeyedChanges {
  add: Map<string, unknown>;
  update: Map<string, unknown>;
  remove: Set<string>;
}

const LISTS = ['add', 'update', 'remove'];

export const refusal = ({ table }: GridApi, cause: string): TypeError =>
  new TypeError(`<${table.localName}> cannot apply the changes. ${cause}`);

function requireChangeable(grid: GridApi): void {
  const { table, source } = grid;
  if (table.localName === 'x-tree-table') throw refusal(grid, 'The rows of a tree cannot be changed. Call refresh().');
  if (source.markup) throw refusal(grid, 'The rows of a child <table> cannot be changed. Give it its rows as JSON.');
  if (!table.rowKey) throw refusal(grid, 'It needs a row-key, such as row-key="id", by which to find the rows.');
}

function listsIn(grid: GridApi, changes: unknown): Record<string, unknown[] | undefined> {
  const shape = 'Pass { add: [row], update: [row], remove: [key] }, or some of the three.';
  if (!isObject(changes) || Array.isArray(changes)) throw refusal(grid, shape);
  for (const [name, list] of Object.entries(changes)) {
    if (!LISTS.includes(name)) throw refusal(grid, `It does not know "${name}". ${shape}`);
    if (list != null && !Array.isArray(list)) throw refusal(grid, `"${name}" is not an array. ${shape}`);
  }
  return changes as Record<string, unknown[] | undefined>;
}

/** Returns what a script or a message has passed, or throws an error that says what is wrong with it. */
export function readChanges(grid: GridApi, changes: unknown): KeyedChanges {
  requireChangeable(grid);
  const { table } = grid;
  const lists = listsIn(grid, changes);
  const readKey = grid.reader(rowExpression(table, 'row-key', table.rowKey!));
  const rowsIn = (name: string): [string, unknown][] =>
    Array.from(lists[name] ?? [], (row, at) => {
      if (!isObject(row)) throw refusal(grid, `${name}[${at}] is not a row. Pass whole rows, as objects.`);
      const key = assignedKeys.get(row) ?? readKey(row, -1);
      if (isBlank(key)) throw refusal(grid, `${name}[${at}] has no key: row-key gives nothing for it.`);
      return [toText(key), row];
    });
  const remove = Array.from(lists.remove ?? [], (key, at) => {
    if (['string', 'number', 'bigint'].includes(typeof key)) return toText(key);
    throw refusal(grid, `remove[${at}] is not a key. Pass the keys of the rows, as text or numbers.`);
  });
  return { add: new Map(rowsIn('add')), update: new Map(rowsIn('update')), remove: new Set(remove) };
}

/** Returns changes that have the effect of making all of these in turn. */
export function joinChanges(all: readonly KeyedChanges[]): KeyedChanges {
  const joined: KeyedChanges = { add: new Map(), update: new Map(), remove: new Set() };
  for (const { add, update, remove } of all) {
    for (const key of remove) {
      joined.add.delete(key);
      joined.update.delete(key);
      joined.remove.add(key);
    }
    for (const [key, row] of add) {
      joined.update.delete(key);
      joined.add.set(key, row);
    }
    for (const [key, row] of update) {
      if (joined.add.has(key)) joined.add.set(key, row);
      else if (!joined.remove.has(key)) joined.update.set(key, row);
    }
  }
  return joined;
}
