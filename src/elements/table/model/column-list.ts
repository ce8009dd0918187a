import { report } from '../../../core/element/report.js';
import { columnIdsIn } from '../api/column-ids.js';
import type { GridColumn } from '../api/columns.js';
import type { GridApi } from '../api/grid-api.js';

/** Collects the columns from the features, and gives each an id of its own. */
export function declareColumns({ table, features }: GridApi): GridColumn[] {
  let columns = features.flatMap((feature) => feature.declareColumns?.() ?? []);
  for (const feature of features) columns = feature.adjustColumns?.(columns) ?? columns;
  const ids = new Set<string>();
  columns.forEach((column, at) => {
    if (ids.has(column.id) && column.element?.matches('[column-id],[id]'))
      report(column.element, `another column has the id "${column.id}".`);
    if (!column.id || ids.has(column.id)) column.id = `column${at + 1}`;
    if (!table.sortable) column.sort = undefined;
    ids.add(column.id);
  });
  return columns;
}

const pick = (ids: readonly string[], from: readonly GridColumn[]): GridColumn[] =>
  [...new Set(ids)].flatMap((id) => from.find((column) => column.id === id) ?? []);

/** Returns the columns to draw, in order. `columns-order` applies first, and then the user's order and choice. */
export function visibleColumns({ table: { columnsOrder }, layout, allColumns }: GridApi): GridColumn[] {
  const listed = columnsOrder.length ? pick(columnIdsIn(columnsOrder, allColumns), allColumns) : allColumns;
  const chosen = new Map(Object.entries(layout.visibility ?? {}));
  const declared = [...new Set([...listed, ...allColumns.filter(({ id }) => chosen.has(id))])];
  const columns = layout.order ? inOrder(layout.order, declared) : declared;
  const shown = columns.filter(({ id }) => chosen.get(id) !== false);
  // If every data column were hidden, no header would be left from which to show one again.
  return shown.some(({ live }) => !live) ? shown : columns;
}

/** Puts columns in the user's order. A column that the order lacks follows the one that it was declared after. */
function inOrder(order: readonly string[], declared: readonly GridColumn[]): GridColumn[] {
  const columns = pick(order, declared);
  declared.forEach((column, at) => {
    if (!columns.includes(column)) columns.splice(columns.indexOf(declared[at - 1]!) + 1, 0, column);
  });
  return columns;
}
