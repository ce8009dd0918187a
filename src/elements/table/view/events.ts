// The table listens once on its generated child, for all of its rows.
import { CONTROLS } from '../../../core/dom/dom.js';
import { native } from '../../../core/dom/native.js';
import { emit } from '../../../core/element/events.js';
import { watchTaps } from '../../../core/input/tap.js';
import { relay, relayDeclared, RELAYED_EVENTS } from '../api/cells.js';
import type { CellContext } from '../api/columns.js';
import type { GridApi } from '../api/grid-api.js';
import type { Cursor } from './cursor.js';
import { handleGridKey, handlePageKey } from './keys.js';

/** The events that features receive in `handleEvent`. */
const FEATURE_EVENTS = [...RELAYED_EVENTS, 'pointerdown', 'focusin', 'copy', 'cut', 'paste'];

/** Finds the cell of this table in an event's path. A cell of a table inside that cell does not count. */
function contextOf(grid: GridApi, path: readonly EventTarget[]): CellContext {
  // Below the table, the path holds a section, a row and a cell.
  const cellAt = path.indexOf(grid.view.tableElement!) - 3;
  const [cell, tr] = cellAt < 0 ? [] : (path.slice(cellAt) as [HTMLTableCellElement, HTMLTableRowElement]);
  const row = grid.view.rowOf(tr);
  const column = row
    ? [...row.cells.values()].find(({ td }) => td === cell)?.column
    : grid.column(cell?.dataset.column ?? '');
  const inControl = path
    .slice(0, Math.max(cellAt, 0))
    .some((node) => native(node as Element).matches?.(`${CONTROLS},[tabindex],[popover],dialog`));
  return { cell, row, column, inControl };
}

function sectionOf({ cell, row }: CellContext): 'header' | 'body' | 'footer' | undefined {
  if (row) return 'body';
  if (cell?.matches('tfoot>*>*')) return 'footer';
  return cell?.matches('th') ? 'header' : undefined;
}

/** Fires `bodyclick` and the like on a cell's column and groups, and `rowclick` and the like on the table. */
function relayToTags({ table }: GridApi, event: Event, context: CellContext): void {
  const { cell, row, column } = context;
  // The page's listeners expect a record, which a group or a total does not have.
  if (row && row.kind !== 'data') return;
  const section = sectionOf(context);
  if (section && event instanceof MouseEvent) {
    const groups = row ? (column?.groups ?? []).map(({ element }) => element) : [(cell as { group?: Element }).group];
    for (const owner of [column?.declarer ?? column?.element, ...groups])
      if (owner) relayDeclared(owner, section, event, context);
  }
  if (row) relay(table, 'row', event, context);
}

function dispatch(grid: GridApi, cursor: Cursor, event: Event, context: CellContext): void {
  const { type } = event;
  if (type === 'pointerdown' || type === 'focusin') cursor.enter(context);
  const taken = grid.featuresWith('handleEvent').some((feature) => feature.handleEvent?.(event, context));
  if (type === 'keydown' && !taken && cursor.enabled) handleGridKey(grid, cursor, event as KeyboardEvent, context);
  if (RELAYED_EVENTS.includes(type)) relayToTags(grid, event, context);
  if (type === 'keydown') handlePageKey(grid, event as KeyboardEvent, context);
}

export function listenToView(grid: GridApi, cursor: Cursor, view: HTMLElement): void {
  const isTap = watchTaps(view);
  for (const type of FEATURE_EVENTS) {
    view.addEventListener(type, (event) => {
      const path = event.composedPath();
      const nearestView = path.find((node) => native(node as Element).slot === 'x-view');
      if (nearestView !== view) return;
      const context = { ...contextOf(grid, path), isTap: type === 'click' && isTap(event as MouseEvent) };
      dispatch(grid, cursor, event, context);
    });
  }

  for (const [type, name] of Object.entries({ focusin: 'focus', focusout: 'blur' })) {
    view.addEventListener(type, (event) => {
      if (!view.contains((event as FocusEvent).relatedTarget as Node)) emit(grid.table, name);
    });
  }

  const markEdited = (event: Event): void => {
    const { row, column } = contextOf(grid, event.composedPath());
    const isTablesOwn = column?.live || native(event.target as Element).matches('[form=""]');
    if (row && !isTablesOwn) row.edited = true;
  };
  view.addEventListener('input', markEdited, true);
  view.addEventListener('change', markEdited, true);
}
