import { render } from 'lit';
import { arrange } from '../../core/dom/dom.js';
import { isGenerated, markGenerated } from '../../core/dom/rerender.js';
import { messageOf, report } from '../../core/element/report.js';
import { styleParts, type Part } from '../../core/styles/parts.js';
import { toText } from '../../core/template/expression/operators.js';
import { Template } from '../../core/template/template.js';
import type { Grid } from './grid.js';
import type { CellPlan, DrawnCell, DrawnRow, GridColumn } from './types.js';

/** The parts of a column's cells in one section, from the weakest to the strongest. */
export function partsOf(
  { table, sorting }: Grid,
  column: GridColumn,
  section: 'header' | 'filter-cell' | 'body' | 'footer',
): Part[] {
  const { element, groups } = column;
  const parts: Part[] = [section === 'body' ? 'cell' : section, ...column.parts];
  for (const group of groups)
    parts.push([group.element, ''], ...(section === 'body' ? [[group.element, section] as const] : []));
  if (element) parts.push([element, ''], [element, section]);
  if (sorting.of(column)) {
    parts.push([table, 'sorted-column']);
    if (section !== 'filter-cell') parts.push([table, `sorted-column-${section}`]);
  }
  return parts;
}

/** A row's scope, with the variables of one column on top. */
export function columnVariables({ table, columns }: Grid, column: GridColumn): Record<string, unknown> {
  const variables = { ...column.variables };
  if (table.columnIndexVar) variables[table.columnIndexVar] = columns.indexOf(column);
  if (table.columnIdVar) variables[table.columnIdVar] = column.id;
  return variables;
}

function fill(grid: Grid, row: DrawnRow, cell: DrawnCell): void {
  const { td, content, column } = cell;
  if (content instanceof Template) {
    cell.scope = Object.assign(cell.scope ?? {}, row.scope, {
      parent: row.scope,
      variables: columnVariables(grid, column),
    });
    if (cell.stamp) cell.stamp.update();
    else td.append((cell.stamp = content.stamp(cell.scope)).fragment);
    return;
  }
  let value: unknown;
  try {
    value = content?.(row);
  } catch (error) {
    report(column.element ?? grid.table, `a cell could not be drawn: ${messageOf(error)}`);
  }
  cell.lit ||= typeof value === 'object' && !!value;
  if (cell.lit) {
    if (!('_$litPart$' in td)) td.textContent = '';
    render(value, td);
  } else if (td.firstChild) td.firstChild.nodeValue = toText(value);
  else td.append(toText(value));
}

/** The cell that is drawn already, if it can serve a plan. */
function cellFor(row: DrawnRow, { column, content, td }: CellPlan): DrawnCell | undefined {
  const old = row.cells.get(column.id);
  const stamped = content instanceof Template || old?.content instanceof Template;
  const fits = old && (td ? old.td === td : isGenerated(old.td) && (!stamped || old.content === content));
  return fits ? Object.assign(old, { column, content }) : undefined;
}

/**
 * Draws the cells of a row, and returns the table rows that they take.
 *
 * @param shared - The parts of each column.
 * @param stale - Whether the cells must be filled again.
 */
export function drawCells(grid: Grid, row: DrawnRow, shared: Part[][], stale: boolean): HTMLTableRowElement[] {
  let plans = grid.columns.map((column, at): CellPlan => ({
    column,
    content: column.content,
    parts: shared[at]!,
    ...column.spans,
  }));
  for (const plugin of grid.plugins) plans = plugin.planCells?.(row, plans) ?? plans;

  const cells = new Map<string, DrawnCell>();
  const tds = plans.map((plan) => {
    const { column, content, parts, colSpan = 1, rowSpan = 1 } = plan;
    const old = cellFor(row, plan);
    const cell = old ?? { td: plan.td ?? markGenerated(document.createElement('td')), column, content };
    const { td } = cell;
    if (!plan.td) {
      if (!old || stale || column.live) fill(grid, row, cell);
      if (td.colSpan !== colSpan) td.colSpan = colSpan;
      if (td.rowSpan !== rowSpan) td.rowSpan = rowSpan;
    }
    if (cell.parts !== parts || plan.td) styleParts(td, (cell.parts = parts));
    cells.set(column.id, cell);
    return td;
  });
  for (const [id, { td }] of row.cells) if (cells.get(id)?.td !== td && isGenerated(td)) td.remove();
  row.cells = cells;
  if (plans.some(({ breaks }) => breaks)) return grid.installed!.breakRow(row, plans);
  arrange(row.tr, tds);
  return [row.tr];
}
