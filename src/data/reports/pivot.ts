import type { GroupValue, PivotCell, Summaries } from './report-query.js';

/** Returns the id of the generated column that shows a summary for one combination of values. */
export const pivotColumnId = (columnId: string, values: readonly GroupValue[]): string =>
  `${columnId}:${JSON.stringify(values)}`;

/** Returns a group's own summaries together with those of its pivot cells, each under its generated column's id. */
export function withPivotCells(summaries: Summaries = {}, cells: readonly PivotCell[] = []): Summaries {
  const generated = cells.flatMap(({ values, summaries }) =>
    Object.entries(summaries).map(([id, value]) => [pivotColumnId(id, values), value]),
  );
  return { ...summaries, ...Object.fromEntries(generated) };
}
