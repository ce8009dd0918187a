import type { FileContent } from '../../../data/files/dataset.js';
import { rowsIn } from '../../../data/files/json.js';
import { fetchValue } from '../../shared/fetch-rows.js';

export interface Page {
  rows: readonly unknown[];
  /** The number of items in all, if the server gives it. */
  total?: number;
}

function toPage({ value: answer }: FileContent): Page {
  const total = Number(Object(answer).totalRowCount ?? NaN);
  return { rows: rowsIn(answer), total: Number.isSafeInteger(total) && total >= 0 ? total : undefined };
}

/** Fetches items, in any format that the table reads. Rejects with an error for the page's author. */
export const fetchItems = (owner: Element, src: string, url: URL, signal: AbortSignal): Promise<Page> =>
  fetchValue(owner, src, (value) => 'rows' in value, signal, { url, convert: toPage });
