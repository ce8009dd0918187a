import { fetchModule } from '../../core/element/lazy.js';
import { fetchData, loadText } from '../../core/http/http.js';
import type { Dataset } from '../../data/files/dataset.js';
import { readCleanJson } from '../../data/files/read.js';

const reader = (): Promise<typeof import('./read-response.js')> => fetchModule(() => import('./read-response.js'));

/** The rows in the file at `src`. */
export async function fetchDataset(
  table: Element & { locale?: string },
  src: string,
  signal: AbortSignal,
): Promise<Dataset> {
  const [response, bytes] = await fetchData(table, src, src, signal);
  if (!response.ok) throw new Error(loadText(table, 'load.status', src, response.status));
  return readCleanJson(new TextDecoder().decode(bytes)) ?? (await reader()).readResponse(table, src, response, bytes);
}

/** The rows of inline JSON that is not the usual list of objects. */
export const readInline = async (text: string): Promise<Dataset> => (await reader()).readJson(text);
