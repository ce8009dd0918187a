// Ways to read rows that are not drawn.
import { isDataRow, readWhole, type RowEntry } from '../../../data/rows/row-model.js';
import { isBlank, type Field } from '../../../data/values.js';
import type { GridApi } from './grid-api.js';

/** Returns the data rows from one position on the page up to another, as far as they are loaded. */
export function pageEntries({ source, paging }: GridApi, from = 0, to = paging.length): RowEntry[] {
  const size = Math.min(to, paging.length) - from;
  if (from < 0 || !(size > 0)) return [];
  return source.model?.readNow(paging.query, paging.start + from, size).entries.filter(isDataRow) ?? [];
}

/** Resolves to the data rows in any range of the sorted and filtered rows. Rows on a server are fetched. */
export async function allEntries({ source, paging }: GridApi, start: number, size: number): Promise<RowEntry[]> {
  const { model } = source;
  if (!model) return [];
  const window = await readWhole(model, paging.query, undefined, start, size);
  return window.entries.filter(isDataRow);
}

/** Whether any of a table's first rows has a value in a field. A column whose renderer draws only buttons has none. */
export const sampleHasValues = ({ source }: GridApi, field: Field): boolean =>
  source.sample.some((data, index) => !isBlank(field.value(data, index)));

/** Returns a row's position among the sorted and filtered rows, or -1 if it is filtered out or not loaded. */
export function positionOf(grid: GridApi, key: string): number {
  return grid.view.rows.find((row) => row.key === key)?.position ?? positionInModel(grid, key);
}

/** Returns the position that a row has in the model now, which may differ from where it was last drawn. */
export function positionInModel(grid: GridApi, key: string): number {
  const { source, paging, table, store } = grid;
  const { model, dataset } = source;
  if (!model) return -1;
  const known = model.positionOf?.(key) ?? -1;
  if (known >= 0) return known;
  if (store && grid.keyed) {
    const index = store.locate([key], dataset?.rows).get(key);
    const position = index === undefined ? -1 : model.rankOf?.(paging.query, index);
    if (position !== undefined) return position < table.first ? -1 : position;
  }
  // The range doubles each time, so rows in memory are sorted little further than the row that is sought.
  const growth = source.remote ? 1 : 2;
  for (let start = table.first, size = 100; ; start += size, size *= growth) {
    const { entries, count } = model.readNow(paging.query, start, size);
    const at = entries.findIndex((entry) => grid.keyOf(entry) === key);
    if (at >= 0) return start + at;
    if (start + size >= count) return -1;
  }
}
