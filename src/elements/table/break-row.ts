import { arrange } from '../../core/dom/dom.js';
import { markGenerated } from '../../core/dom/rerender.js';
import { bindScope } from '../../core/template/scope.js';
import type { CellPlan, DrawnRow } from './types.js';

/** Puts the cells of a row that its columns break into table rows of their own, and returns all of them. */
export function breakRow(row: DrawnRow, plans: readonly CellPlan[]): HTMLTableRowElement[] {
  const lines: HTMLTableCellElement[][] = [[]];
  for (const { column, breaks } of plans) {
    if (breaks && lines.at(-1)!.length) lines.push([]);
    lines.at(-1)!.push(row.cells.get(column.id)!.td);
  }
  const spare = row.trs.filter((tr) => tr !== row.tr && tr.matches('.x-body-row'));
  return lines.map((tds, at) => {
    const tr = at ? (spare.shift() ?? markGenerated(document.createElement('tr'))) : row.tr;
    if (at) bindScope(tr, row.scope);
    arrange(tr, tds);
    return tr;
  });
}
