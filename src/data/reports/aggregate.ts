// The aggregate stage. It sums up every group and every cell of a pivot in one pass over the rows.
import type { EditState, RowSet } from '../rows/row-model.js';
import { inStrides, type PausableWork } from '../slices.js';
import type { Field } from '../values.js';
import { createAccumulator, type Accumulator } from './accumulators.js';
import type { Grouping, RowGroup } from './group.js';
import { pathOf } from './outline.js';
import { pivotColumnId } from './pivot.js';
import type { PivotCell, Summaries, SummaryFunction, SummaryName } from './report-query.js';

export interface SummedColumn {
  id: string;
  field: Field;
  summary: SummaryName | SummaryFunction;
}

/** The rows, divided by the `pivotBy` columns. */
export interface Pivot {
  grouping: Grouping;
  /** The innermost groups, in the order of the generated columns. */
  combinations: readonly RowGroup[];
}

export interface Totals {
  /** Gives one summary of a group, by the id of its column. The columns that a pivot generates are included. */
  readonly readers: ReadonlyMap<string, (group: RowGroup) => unknown>;
  /** Returns all of a group's summaries. It returns the same object each time. */
  summariesOf(group: RowGroup): Summaries;
  readonly grand: Summaries;
  readonly pivot?: readonly PivotCell[] | undefined;
  /**
   * Returns the totals after one row of an innermost group has been replaced, or nothing if they must be worked out
   * again. Either way, these totals are spent.
   */
  replacing?(group: RowGroup, change: EditState['replaced'][number]): Totals | undefined;
}

/** Numbers the sets of rows to sum up. A group's slot is its id, and the cells of a pivot come after the groups. */
interface Slots {
  /** Each row's innermost slot, by its position in the set. Without it, all rows are in slot 0. */
  innermost?: Uint32Array | undefined;
  /** For each slot, that slot and all that contain it. */
  chains: number[][];
  cellOf?(group: RowGroup, combination: RowGroup): number | undefined;
}

function* groupSlots({ groups, groupIds }: Grouping): PausableWork<Slots> {
  const chains: number[][] = [];
  yield* inStrides(0, groups.length, (from, to) => {
    for (const { id, parent } of groups.slice(from, to)) chains.push(parent ? [id, ...chains[parent.id]!] : [id]);
  });
  return { innermost: groupIds, chains };
}

function* pivotSlots(grouping: Grouping, pivot: Grouping): PausableWork<Slots> {
  const { groups, groupIds } = grouping;
  const { chains } = yield* groupSlots(grouping);
  const width = pivot.groups.length;
  const cells = new Map<number, number>();
  const cellFor = (groupId: number, combinationId: number): number => {
    const known = cells.get(groupId * width + combinationId);
    if (known !== undefined) return known;
    const { parent } = groups[groupId]!;
    const outer = parent ? chains[cellFor(parent.id, combinationId)]! : [];
    const slot = chains.length;
    chains.push([slot, groupId, ...outer]);
    cells.set(groupId * width + combinationId, slot);
    return slot;
  };
  const combinationIds = pivot.groupIds!;
  const innermost = new Uint32Array(combinationIds.length);
  yield* inStrides(0, innermost.length, (from, to) => {
    for (let at = from; at < to; at++) innermost[at] = cellFor(groupIds ? groupIds[at]! : 0, combinationIds[at]!);
  });
  return { innermost, chains, cellOf: cellFinder(cells, width) };
}

/** This function stands apart so that the result does not keep the arrays of `pivotSlots` alive. */
const cellFinder =
  (cells: ReadonlyMap<number, number>, width: number): Slots['cellOf'] =>
  (group, combination) =>
    cells.get(group.id * width + combination.id);

/** Gives the result for a slot. */
type Result = readonly [columnId: string, (slot: number) => unknown];

function* accumulate(
  { rows, indexes }: RowSet,
  { innermost, chains }: Slots,
  columns: readonly SummedColumn[],
  locale: string,
): PausableWork<Accumulator[]> {
  const sums = columns.map(({ summary, field }) => createAccumulator(summary, field, chains.length, locale));
  yield* inStrides(0, columns.length && (indexes ?? rows).length, (from, to) => {
    columns.forEach(({ field: { value } }, column) => {
      const { add } = sums[column]!;
      for (let at = from; at < to; at++) {
        const index = indexes ? indexes[at]! : at;
        const row = rows[index];
        add(value(row, index), chains[innermost ? innermost[at]! : 0]!, row);
      }
    });
  });
  yield* inStrides(0, chains.length, (from, to) => {
    for (const { rollUp } of sums) if (rollUp) for (const chain of chains.slice(from, to)) rollUp(chain);
  });
  return sums;
}

function totalsOf(root: RowGroup, results: Result[], cellOf: Slots['cellOf'], pivot?: readonly RowGroup[]): Totals {
  const summariesAt = (slot: number): Summaries => Object.fromEntries(results.map(([id, read]) => [id, read(slot)]));
  const readers = new Map(results.map(([id, read]) => [id, (group: RowGroup) => read(group.id)]));
  for (const combination of pivot ?? []) {
    for (const [id, read] of results) {
      readers.set(pivotColumnId(id, pathOf(combination)), (group) => {
        const slot = cellOf!(group, combination);
        return slot === undefined ? undefined : read(slot);
      });
    }
  }
  const known = new Map<RowGroup, Summaries>();
  return {
    readers,
    summariesOf(group) {
      if (!known.has(group)) known.set(group, Object.fromEntries([...readers].map(([id, read]) => [id, read(group)])));
      return known.get(group)!;
    },
    grand: summariesAt(root.id),
    pivot: pivot?.map((each) => ({ values: pathOf(each), summaries: summariesAt(cellOf!(root, each)!) })),
  };
}

const slotsAround = ({ id, parent }: RowGroup): number[] => [id, ...(parent ? slotsAround(parent) : [])];

/** Returns totals that can follow an edit without another pass over the rows. */
function editableTotals(
  root: RowGroup,
  results: Result[],
  columns: readonly SummedColumn[],
  sums: Accumulator[],
): Totals {
  return {
    ...totalsOf(root, results, undefined),
    replacing(group, { index, old, row }) {
      const slots = slotsAround(group);
      const isDone = columns.every(({ field, summary }, column) => {
        const [before, after] = [field.value(old, index), field.value(row, index)];
        // The author's own function gets the whole rows, and may read any of their fields.
        const isUnaffected = Object.is(before, after) && typeof summary !== 'function';
        return isUnaffected || sums[column]!.replace?.(before, after, slots);
      });
      return isDone ? editableTotals(root, results, columns, sums) : undefined;
    },
  };
}

export function* aggregateRows(
  set: RowSet,
  grouping: Grouping,
  columns: readonly SummedColumn[],
  locale: string,
  pivot?: Pivot,
): PausableWork<Totals> {
  const slots = yield* pivot ? pivotSlots(grouping, pivot.grouping) : groupSlots(grouping);
  const sums = yield* accumulate(set, slots, columns, locale);
  const results = columns.map(({ id }, column): Result => [id, sums[column]!.result]);
  const root = grouping.groups[0]!;
  return pivot
    ? totalsOf(root, results, slots.cellOf, pivot.combinations)
    : editableTotals(root, results, columns, sums);
}
