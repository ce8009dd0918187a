// Keeps the field that stores the order of the rows in step with that order.
import { madeIncreasing, numbersAfterMove } from '../../../../data/editing/positions.js';
import { valueIn } from '../../../../data/editing/row-edit.js';
import type { RowEntry } from '../../../../data/rows/row-model.js';
import { toOrdinal } from '../../../../data/values.js';
import type { GridApi } from '../../api/grid-api.js';

/** A row, and the number that it is to have. */
export type Renumbered = readonly [entry: RowEntry, number: number];

/** Whether the rows are shown in their own order: unsorted or sorted by `field`, and neither filtered nor grouped. */
export function showsOwnOrder(grid: GridApi, field?: string): boolean {
  const { sort, groupBy, pivotBy } = grid.paging.query;
  const isSortedByField = !!field && grid.column(sort[0]?.columnId ?? '')?.path === field;
  return (!sort.length || isSortedByField) && !groupBy && !pivotBy && !grid.table.filterCriteria.criteria.length;
}

/** Returns the rows that can be moved among each other: all of them or, of a server's, the loaded run around the view. */
export function movableRows({ source, paging }: GridApi): { start: number; entries: RowEntry[] } {
  const { model } = source;
  const read = (start: number, size: number): RowEntry[] => model?.readNow(paging.query, start, size).entries ?? [];
  let start = source.remote ? paging.window.start : 0;
  while (start > 0 && read(start - 1, 1).length) start--;
  return { start, entries: read(start, Infinity) };
}

const numberIn = ({ data }: RowEntry, field: string): number => toOrdinal(valueIn(data, field), 'number');

const isDescending = ({ paging }: GridApi): boolean => paging.query.sort[0]?.ascending === false;

const changed = (entries: readonly RowEntry[], numbers: readonly number[], field: string): Renumbered[] =>
  entries.flatMap((entry, at) => (numberIn(entry, field) === numbers[at] ? [] : [[entry, numbers[at]!] as const]));

/** Returns the rows whose numbers change when the one at `from` in `entries` moves to `to`. */
export function afterMove(grid: GridApi, field: string, entries: RowEntry[], from: number, to: number): Renumbered[] {
  const last = entries.length - 1;
  const [rows, old, next] = isDescending(grid) ? [entries.toReversed(), last - from, last - to] : [entries, from, to];
  const numbers = rows.map((entry) => numberIn(entry, field));
  return changed(rows.toSpliced(old, 1).toSpliced(next, 0, rows[old]!), numbersAfterMove(numbers, old, next), field);
}

/** Returns the rows whose numbers change because some were added. While the order cannot be seen, they count as last. */
export function afterAdding(grid: GridApi, field: string, added: readonly RowEntry[]): Renumbered[] {
  const { entries } = movableRows(grid);
  const addedRows = new Set(added.map(({ data }) => data));
  if (showsOwnOrder(grid, field)) {
    const rows = isDescending(grid) ? entries.toReversed() : entries;
    const numbers = rows.map((entry) => (addedRows.has(entry.data) ? NaN : numberIn(entry, field)));
    return changed(rows, madeIncreasing(numbers), field);
  }
  const all = grid.source.dataset?.rows.map((data, index) => ({ data, index })) ?? entries;
  const greatest = all.reduce((most, entry) => Math.max(most, numberIn(entry, field) || 0), 0);
  return added.map((entry, at) => [entry, Math.floor(greatest) + at + 1]);
}
