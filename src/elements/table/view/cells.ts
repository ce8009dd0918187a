import { render } from 'lit';
import { arrange } from '../../../core/dom/arrange.js';
import { isGenerated, markGenerated } from '../../../core/dom/rerender.js';
import { messageOf, report } from '../../../core/element/report.js';
import { styleParts, type Part } from '../../../core/styles/parts.js';
import { toText } from '../../../core/template/expression/conversions.js';
import { bindScope } from '../../../core/template/scope.js';
import { Template } from '../../../core/template/template.js';
import { columnVariables } from '../api/cells.js';
import type { CellPlan, DrawnCell, DrawnRow } from '../api/columns.js';
import type { GridApi } from '../api/grid-api.js';

function fillFromTemplate(grid: GridApi, row: DrawnRow, cell: DrawnCell, template: Template): void {
  const variables = columnVariables(grid, cell.column);
  cell.scope = Object.assign(cell.scope ?? {}, row.scope, { parent: row.scope, variables });
  if (cell.stamp) return cell.stamp.update();
  cell.stamp = template.stamp(cell.scope);
  cell.td.append(cell.stamp.fragment);
}

function fill(grid: GridApi, row: DrawnRow, cell: DrawnCell): void {
  const { td, content, column } = cell;
  if (content instanceof Template) return fillFromTemplate(grid, row, cell, content);
  let value: unknown;
  try {
    value = content?.(row);
  } catch (error) {
    report(column.element ?? grid.table, `a cell could not be drawn: ${messageOf(error)}`);
  }
  // Text is written directly, which is much faster than rendering it with Lit.
  if (!cell.lit && typeof value === 'object' && value) {
    cell.lit = true;
    td.textContent = '';
  }
  if (cell.lit) render(value, td);
  else if (td.firstChild) td.firstChild.nodeValue = toText(value);
  else td.append(toText(value));
}

/** Returns the row's existing cell for a plan's column, if that cell can be reused for the plan. */
function reusableCell(row: DrawnRow, { column, content, td }: CellPlan): DrawnCell | undefined {
  const old = row.cells.get(column.id);
  if (!old) return undefined;
  const stamped = content instanceof Template || old.content instanceof Template;
  const fits = td ? old.td === td : isGenerated(old.td) && (!stamped || old.content === content);
  return fits ? Object.assign(old, { column, content }) : undefined;
}

/** Spreads a row's cells over several `<tr>` elements, starting a new one at each cell that asks for it. */
function breakRow(row: DrawnRow, plans: readonly CellPlan[]): HTMLTableRowElement[] {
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

function planRow(grid: GridApi, row: DrawnRow, columnParts: Part[][]): CellPlan[] {
  const { columns, view } = grid;
  const planAt = (at: number): CellPlan => {
    const column = columns[at]!;
    return {
      column,
      content: row.kind === 'data' ? column.content : undefined,
      parts: columnParts[at]!,
      ...column.spans,
    };
  };
  const { columnWindow } = view;
  // A feature needs the plans of all columns, because a cell out of view may span those in view.
  if (columnWindow && !grid.featuresWith('planCells').length) return columnWindow.plan(planAt);
  let plans = columns.map((_, at) => planAt(at));
  for (const feature of grid.featuresWith('planCells')) plans = feature.planCells?.(row, plans) ?? plans;
  return columnWindow?.clip(plans) ?? plans;
}

/**
 * Draws the cells of a row, and returns the `<tr>` elements that hold them.
 *
 * @param columnParts - The parts of each visible column's cells.
 * @param refill - Whether existing cells must be filled again.
 */
export function drawCells(grid: GridApi, row: DrawnRow, columnParts: Part[][], refill: boolean): HTMLTableRowElement[] {
  const plans = planRow(grid, row, columnParts);
  const cells = new Map<string, DrawnCell>();
  const tds = plans.map((plan) => {
    const { column, content, parts, colSpan = 1, rowSpan = 1 } = plan;
    const old = reusableCell(row, plan);
    const cell = old ?? { td: plan.td ?? markGenerated(document.createElement('td')), column, content };
    const { td } = cell;
    if (!plan.td) {
      if (!old || refill || column.live) fill(grid, row, cell);
      if (td.colSpan !== colSpan) td.colSpan = colSpan;
      if (td.rowSpan !== rowSpan) td.rowSpan = rowSpan;
    }
    if (cell.parts !== parts || plan.td) styleParts(td, parts);
    cell.parts = parts;
    cells.set(column.id, cell);
    return td;
  });
  for (const [id, { td }] of row.cells) if (cells.get(id)?.td !== td && isGenerated(td)) td.remove();
  row.cells = cells;

  if (plans.some(({ breaks }) => breaks)) return breakRow(row, plans);
  arrange(row.tr, tds);
  return [row.tr];
}
