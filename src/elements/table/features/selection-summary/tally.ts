import { RowIndexSet } from '../../../../data/rows/row-index-set.js';
import type { RowEntry } from '../../../../data/rows/row-model.js';
import type { PausableWork } from '../../../../data/slices.js';
import type { GridApi } from '../../api/grid-api.js';
import { MANY_ROWS } from '../selection/detail.js';
import type { SelectionModel } from '../selection/selection-model.js';

/** What a selection holds, compared with the rows that pass the filters. */
export interface Tally {
  /** The number of rows that selecting all would select. */
  selectable: number;
  /** Whether all of those are selected. */
  isComplete: boolean;
  /** The number of selected rows that the filters are known to hide. */
  hidden: number;
  /** The number of other selected rows that the filters may hide. Only a server knows. */
  uncertain: number;
}

/** The number of rows to look at between two chances to pause. */
export const ROWS_PER_STEP = 1024;

function* count(
  entries: Iterable<RowEntry>,
  isSelected: (entry: RowEntry) => boolean,
): PausableWork<{ total: number; selected: number }> {
  let total = 0;
  let selected = 0;
  for (const entry of entries) {
    if (isSelected(entry)) selected++;
    if (++total % ROWS_PER_STEP === 0) yield;
  }
  return { total, selected };
}

/** Returns a test that spares most rows the working out of their key. */
function selectionTest(choice: SelectionModel): (entry: RowEntry) => boolean {
  const { marks } = choice;
  if (marks instanceof RowIndexSet || marks.size > MANY_ROWS) return (entry) => choice.has(entry);
  const rows = new Set(marks.rows.values());
  return (entry) => rows.has(entry.data) && choice.has(entry);
}

/** Counts a selection among rows that are in the browser, which may be the nodes of a tree. */
export function* tallyLoadedRows(grid: GridApi, choice: SelectionModel): PausableWork<Tally> {
  const { source, paging, store } = grid;
  const { filter } = paging.query;
  const { size } = choice.marks;
  const isFiltered = filter.criteria.length > 0;
  const selectable = source.dataset?.rows.length ?? 0;
  if (store && !isFiltered) return { selectable, isComplete: size >= selectable, hidden: 0, uncertain: 0 };

  const isSelected = store ? selectionTest(choice) : (entry: RowEntry) => choice.has(entry);
  const matching = yield* count(source.model?.matching?.(filter) ?? [], isSelected);
  const listed = isFiltered && size ? source.model?.listed?.() : undefined;
  const { selected } = listed ? yield* count(listed, isSelected) : matching;
  const missing = isFiltered ? size - selected : 0;
  // A tree that loads in parts may hold such a node in a branch that has not arrived.
  const isPartial = !!source.dataset?.partial;
  return {
    selectable: matching.total,
    isComplete: matching.selected === matching.total,
    hidden: isPartial ? 0 : missing,
    uncertain: isPartial ? missing : 0,
  };
}
