import type { Grid } from './grid.js';
import type { GridColumn } from './types.js';

const pick = (ids: readonly string[], from: readonly GridColumn[]): GridColumn[] =>
  [...new Set(ids)].flatMap((id) => from.find((column) => column.id === id) ?? []);

/** The columns to draw. A column that the user's order does not know stays behind the one that it was declared after. */
export function orderColumns({ table: { columnsOrder }, layout, allColumns }: Grid): GridColumn[] {
  const listed = columnsOrder.length ? pick(columnsOrder, allColumns) : allColumns;
  const chosen = new Map(Object.entries(layout.visibility ?? {}));
  const declared = [...new Set([...listed, ...allColumns.filter(({ id }) => chosen.has(id))])];
  const columns = pick(layout.order ?? [], declared);
  declared.forEach((column, at) => {
    if (!columns.includes(column)) columns.splice(columns.indexOf(declared[at - 1]!) + 1, 0, column);
  });
  const shown = columns.filter(({ id }) => chosen.get(id) !== false);
  // With no column left, there would be no menu to get them back from.
  return shown.some(({ live }) => !live) ? shown : columns;
}
