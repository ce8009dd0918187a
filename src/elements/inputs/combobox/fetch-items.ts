import { fetchModule } from '../../../core/element/lazy.js';
import { decoderOf, fetchData, loadText } from '../../../core/http/http.js';
import { parseExactly } from '../../../data/files/read.js';

export interface Page {
  rows: readonly unknown[];
  /** How many there are in all, if the server says. */
  total?: number;
}

/** The rows of clean JSON, which needs none of the code for files as people save them. */
function readPage(text: string): Page | undefined {
  try {
    const answer = parseExactly(text) as { rows?: unknown; totalRowCount?: unknown };
    const [rows, total] = [answer.rows ?? answer, Number(answer.totalRowCount ?? NaN)];
    if (!Array.isArray(rows) || text.includes('\ufffd')) return undefined;
    return { rows, total: Number.isSafeInteger(total) && total >= 0 ? total : undefined };
  } catch {
    return undefined;
  }
}

/** Fetches items, in any format that the table reads. Rejects with an error for the page's author. */
export async function fetchItems(owner: Element, src: string, url: URL, signal: AbortSignal): Promise<Page> {
  const [response, bytes] = await fetchData(owner, url, src, signal);
  if (!response.ok) throw new Error(loadText(owner, 'load.status', src, response.status));
  return (
    readPage((decoderOf(response) ?? new TextDecoder()).decode(bytes)) ??
    (await fetchModule(() => import('../../shared/read-response.js'))).readResponse(owner, src, response, bytes)
  );
}
