// What the view knows of a table that draws only some of its columns. The feature `wide` implements it.
import { nextTask } from '../../../data/slices.js';
import type { CellPlan, GridColumn } from './columns.js';
import type { ColumnWidthsApi, GridApi } from './grid-api.js';

/** A table with more visible columns than this draws only those near the viewport. */
export const DRAW_ALL_COLUMNS = 100;

/** The same limit for a pivot. It is lower, because no script or form can depend on the cells that a pivot generates. */
const DRAW_ALL_OF_PIVOT = 20;

export const isWide = (columns: readonly GridColumn[]): boolean =>
  columns.length > (columns.at(-1)?.inPivot ? DRAW_ALL_OF_PIVOT : DRAW_ALL_COLUMNS);

let pause: Promise<void> | undefined;

/** The tables whose updates wait for the next task, because a large change has filled this one. */
export const postponed = new WeakSet<GridApi>();

/**
 * Runs an update of a table or of one of its tags. Creating, declaring and drawing many columns would make one long
 * task, so until such a table is drawn, its updates wait for the next task. They all run in the same one.
 */
export function updateInTurn(
  grid: GridApi | undefined,
  update: () => void | Promise<unknown>,
): void | Promise<unknown> {
  if (!grid) return update();
  const isQuick = grid.table.hasUpdated || Math.max(grid.features.length, grid.columns.length) <= DRAW_ALL_COLUMNS;
  if (isQuick && !postponed.has(grid)) return update();
  pause ??= nextTask().then(() => {
    pause = undefined;
  });
  return pause.then(update);
}

export interface ColumnWindow {
  /** The columns to draw. A blank column, called a gap, stands in for each run of the others. */
  readonly columns: readonly GridColumn[];
  readonly widths: ColumnWidthsApi;
  /** Returns the plans for `columns`. `planAt` gives the plan for a position among the visible columns. */
  plan(planAt: (at: number) => CellPlan): CellPlan[];
  /** Turns the plans for all cells of a row into those for `columns`. */
  clip(plans: readonly CellPlan[]): CellPlan[];
  /** Returns the position of one of `columns` among the visible ones. A gap has that of its first column. */
  positionOf(column: GridColumn): number;
}

/**
 * Lists the cells of a header or footer row for Lit, which reuses nodes by their position in a list. With a window,
 * each cell is put at its column's position among all columns, so that it keeps its nodes when the window moves.
 */
export function cellList<Item extends GridColumn | { column: GridColumn }>(
  { view: { columnWindow } }: GridApi,
  items: readonly Item[],
  draw: (item: Item, at: number) => unknown,
): unknown[] {
  const cells: unknown[] = [];
  items.forEach((item, at) => {
    cells[columnWindow?.positionOf('column' in item ? item.column : item) ?? at] = draw(item, at);
  });
  return cells;
}
