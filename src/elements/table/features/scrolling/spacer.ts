// A spacer is the row that stands in for the rows above or below those that are drawn.
import { markGenerated } from '../../../../core/dom/rerender.js';
import type { GridApi } from '../../api/grid-api.js';

export const createSpacer = (): HTMLTableRowElement =>
  markGenerated(Object.assign(document.createElement('tr'), { className: 'x-spacer', ariaHidden: 'true' }));

/**
 * Makes a spacer span the columns. With rows from a server it has a cell for each column, whose background draws
 * placeholders at intervals of `rowHeight` pixels.
 */
export function fitSpacer({ view, source }: GridApi, tr: HTMLTableRowElement, rowHeight: number): void {
  const span = view.columns.length || 1;
  const count = source.remote ? span : 1;
  while (tr.cells.length < count) tr.insertCell();
  while (tr.cells.length > count) tr.deleteCell(-1);
  const first = tr.cells[0]!;
  if (first.colSpan !== span / count) first.colSpan = span / count;
  if (source.remote && rowHeight) tr.style.setProperty('--_row', `${Math.round(rowHeight)}px`);
}
