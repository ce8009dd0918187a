// Finds the distinct values of a column with their counts, in memory or on a server.
import type { CompositeCriterion } from '../../../../../data/criteria.js';
import { MAX_LISTED } from '../../../../../data/read-criteria.js';
import { compileFilter } from '../../../../../data/rows/filter.js';
import { inStrides, type PausableWork } from '../../../../../data/slices.js';
import { isBlank } from '../../../../../data/values.js';
import type { TablePage } from '../../../api/public-types.js';
import { withTimeZone } from '../../../api/time-zone.js';
import { askServer, providerOf } from '../../server/ask-server.js';
import type { Subject } from '../popup/popup-editor.js';
import type { ColumnValues, Entry } from './column-values.js';

export interface Counts {
  /** The values that are known, by their keys. */
  entries: Map<unknown, Entry>;
  /** The number of distinct values, of which a server may have sent only some. */
  total: number;
}

/** Says what to count: the values of one expression, in the rows that pass the other filters. */
export interface CountRequest extends Subject {
  values: ColumnValues;
  filter: CompositeCriterion;
}

export function* countInMemory({ grid, values, filter }: CountRequest): PausableWork<Counts> {
  const rows = grid.source.dataset?.rows ?? [];
  const passes = compileFilter(filter, (expression) => grid.filterField(expression), grid.locale);
  const read = values.field.value;
  const entries = new Map<unknown, Entry>();
  yield* inStrides(0, rows.length, (from, to) => {
    for (let index = from; index < to; index++) {
      if (!passes(rows[index], index)) continue;
      const value = read(rows[index], index);
      const key = values.keyOf(value);
      const entry = entries.get(key);
      if (entry) {
        entry.count!++;
        entry.last = index;
      } else entries.set(key, { value: values.itemOf(value), count: 1, label: undefined, first: index, last: index });
    }
  });
  return { entries, total: entries.size };
}

/** Asks for the first values that contain `search`. Resolves to nothing if the server does not know `distinct`. */
export async function countOnServer(
  { grid, expression, values, filter }: CountRequest,
  search: string,
  signal: AbortSignal,
): Promise<Counts | undefined> {
  // A server that renders the table as HTML has no way to answer.
  if (!providerOf(grid.table)) return undefined;
  const distinct = { columnId: expression, ...(search && { query: search }) };
  const query = withTimeZone(grid, { sort: [], filter, distinct });
  const answer: Partial<TablePage> = Object(await askServer(grid.table, query, 0, MAX_LISTED, { signal }));
  if (!Array.isArray(answer.values)) return undefined;
  const entries = new Map<unknown, Entry>();
  for (const { value, count } of answer.values) {
    const key = values.keyOf(value);
    // A database may tell null from empty text, and some drivers give a count as text.
    const sum = Number(count) + (entries.get(key)?.count ?? 0);
    entries.set(key, { value: isBlank(value) ? null : value, count: Number.isNaN(sum) ? undefined : sum });
  }
  const unsent = Math.max(Number(answer.totalRowCount) - answer.values.length, 0) || 0;
  return { entries, total: entries.size + unsent };
}
