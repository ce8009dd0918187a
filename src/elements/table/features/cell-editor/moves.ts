// Finds the cell that a key leads to, on any page, and goes there.
import { listen } from '../../../../core/dom/dom.js';
import { hasFocusWithin } from '../../../../core/dom/focus-within.js';
import { pageOfRow } from '../../../../data/pages.js';
import { isDataRow } from '../../../../data/rows/row-model.js';
import type { GridApi } from '../../api/grid-api.js';
import { positionOf } from '../../api/row-lookup.js';
import { VIEWPORT } from '../../api/viewport.js';
import type { Editing } from '../editing/editing.js';
import { focusCell } from '../editing/reveal-cell.js';

/** A cell, by its row's position among the visible rows of all pages. */
export interface CellPlace {
  position: number;
  columnId?: string | undefined;
}

/** A step to the next data row, column or editable cell, or with -1 to the one before. */
export interface Move {
  by: 'row' | 'column' | 'editable';
  step: number;
}

/** The number of rows in which a move looks for its cell. */
const MAX_SEARCH = 2000;

/** Returns where a move ends. If it meets a row that is not loaded, it returns that row with `isLoaded` false. */
export function placeAfter(
  editing: Editing,
  from: CellPlace,
  { by, step }: Move,
): (CellPlace & { isLoaded?: false }) | undefined {
  const { table, source, paging, columns } = editing.grid;
  const ids = columns.map(({ id }) => id);
  if (step < 0) ids.reverse();
  const rest = ids.slice(ids.indexOf(from.columnId ?? '') + 1);
  if (by === 'column') return rest.length ? { position: from.position, columnId: rest[0] } : undefined;

  for (let distance = by === 'row' ? 1 : 0; distance < MAX_SEARCH; distance++) {
    const position = from.position + step * distance;
    if (position < table.first || position >= table.first + paging.count) return undefined;
    const entry = source.model?.readNow(paging.query, position, 1).entries[0];
    if (!entry) return { position, columnId: from.columnId, isLoaded: false };
    if (!isDataRow(entry)) continue;
    if (by === 'row') return { position, columnId: from.columnId };
    const columnId = (distance ? ids : rest).find((id) => editing.editableAt(entry, id));
    if (columnId) return { position, columnId };
  }
  return undefined;
}

export const isOnPage = ({ paging }: GridApi, position: number): boolean =>
  position >= paging.start && position < paging.start + paging.length;

/** Waits for rows. Resolves to false if they did not come, or if the user has turned to something else meanwhile. */
async function waitForRows({ view, source }: GridApi, loading: Promise<unknown>): Promise<boolean> {
  let hasClicked = false;
  const stop = listen(document, 'pointerdown', () => (hasClicked = true), true);
  await loading.finally(stop);
  const isInHead = !!view.tableElement?.tHead?.matches(':focus-within');
  return !source.error && !hasClicked && hasFocusWithin(view.element) && !isInHead;
}

/** Turns to a cell's page and gives the cell the focus. Resolves to false if the cell was not reached. */
export async function goTo(grid: GridApi, { position, columnId }: CellPlace): Promise<boolean> {
  const { table, view, paging, cursor } = grid;
  if (!isOnPage(grid, position)) {
    paging.go(pageOfRow(table, position));
    if (!(await waitForRows(grid, table.updateComplete))) return false;
  }
  const at = position - paging.start;
  const viewport = view.rowAt(at) ? undefined : grid.get(VIEWPORT);
  if (viewport && !(await waitForRows(grid, viewport.reveal(at)))) return false;
  const oldKey = cursor.rowKey;
  if (!(await focusCell(grid, at, columnId))) return false;
  const row = view.rowAt(at);
  // A selection of rows follows as it does for a plain arrow key. Shift+Enter must not extend it.
  const key = new KeyboardEvent('keydown', { key: 'ArrowDown' });
  if (row && row.key !== oldKey)
    for (const feature of grid.featuresWith('cursorMoved')) feature.cursorMoved!(row, position, key);
  return true;
}

/** Makes a move. Returns nothing if there is no cell to go to, and otherwise a promise of whether it was reached. */
export function moveFrom(editing: Editing, from: CellPlace, move: Move): Promise<boolean> | undefined {
  const place = placeAfter(editing, from, move);
  if (!place) return undefined;
  const { grid } = editing;
  // While rows load, the drawn ones may be those from before, and going to one of them would load nothing.
  if (place.isLoaded === false && grid.paging.busy) return moveAfterLoad(editing, from, move);
  const arrival = goTo(grid, place);
  if (place.isLoaded !== false) return arrival;
  // Going to the row has loaded it, so the search goes on from there.
  const { position } = place;
  const resumed = move.by === 'row' ? { ...place, position: position - move.step } : { position };
  return arrival.then((hasArrived) => hasArrived && !grid.source.error && (moveFrom(editing, resumed, move) ?? true));
}

async function moveAfterLoad(editing: Editing, from: CellPlace, move: Move): Promise<boolean> {
  const { grid } = editing;
  const key = grid.view.rows.find(({ position }) => position === from.position)?.key;
  if (!(await waitForRows(grid, grid.table.updateComplete))) return false;
  const position = key === undefined ? from.position : positionOf(grid, key);
  return position >= 0 && (moveFrom(editing, { ...from, position }, move) ?? true);
}
