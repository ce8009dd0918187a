import { fetchData, MAX_MEGABYTES, TooLarge } from '../../core/body.js';
import { fetchModule } from '../../core/lazy.js';
import type { Dataset } from '../../data/files/dataset.js';
import { readCleanJson } from '../../data/files/read.js';
import type { DataTable } from './data-table.js';
import { text } from './text.js';

const reader = (): Promise<typeof import('../read-response.js')> => fetchModule(() => import('../read-response.js'));

/** Fetches a file. Rejects with an error, for the user to read, that calls it `name`. */
export const fetchFile = (
  table: Element,
  url: string | URL,
  name: string,
  signal?: AbortSignal,
): Promise<[Response, Uint8Array]> =>
  fetchData(url, signal).catch((cause) => {
    throw new Error(text(table, cause instanceof TooLarge ? 'table.too-large' : 'table.network', name, MAX_MEGABYTES), {
      cause,
    });
  });

/** The rows in the file at `src`. */
export async function fetchDataset(table: DataTable, src: string, signal: AbortSignal): Promise<Dataset> {
  const [response, bytes] = await fetchFile(table, src, src, signal);
  if (!response.ok) throw new Error(text(table, 'table.status', src, response.status));
  return readCleanJson(new TextDecoder().decode(bytes)) ?? (await reader()).readResponse(table, src, response, bytes);
}

/** The rows of inline JSON that is not the usual list of objects. */
export const readInline = async (text: string): Promise<Dataset> => (await reader()).readJson(text);
