import type { Grid } from './grid.js';
import type { GridColumn } from './types.js';

const pick = (ids: readonly string[], from: readonly GridColumn[]): GridColumn[] =>
  [...new Set(ids)].flatMap((id) => from.find((column) => column.id === id) ?? []);

/** The columns to draw. A column that the user's order does not know stays behind the one that it was declared after. */
export function orderColumns({ table: { columnsOrder }, layout, allColumns }: Grid): GridColumn[] {
  const declared = columnsOrder.length ? pick(columnsOrder, allColumns) : allColumns;
  const columns = pick(layout.order ?? [], declared);
  declared.forEach((column, at) => {
    if (!columns.includes(column)) columns.splice(columns.indexOf(declared[at - 1]!) + 1, 0, column);
  });
  return columns;
}
