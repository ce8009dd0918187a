import { decoderOf, fetchData, MAX_MEGABYTES, TooLarge } from '../../core/body.js';
import { fetchModule } from '../../core/lazy.js';
import { parseExactly } from '../../data/files/read.js';
import { childrenUrl, rowsOfAnswer } from '../../data/tree/wire.js';
import { rootsIn } from './collections.js';
import type { TreeQuery } from './public-types.js';

/** Fetches the roots, or the children of a node. Rejects with an error for the page's author. */
export async function fetchNodes(tree: Element, src: string, { parentKey, signal }: TreeQuery): Promise<unknown[]> {
  const url = parentKey === undefined ? src : childrenUrl(src, document.baseURI, parentKey).href;
  let response, bytes;
  try {
    [response, bytes] = await fetchData(url, signal);
  } catch (cause) {
    const why = cause instanceof TooLarge ? `is past the limit of ${MAX_MEGABYTES} MB` : 'could not be reached';
    throw new Error(`${url} ${why}.`, { cause });
  }
  if (!response.ok) throw new Error(`${url} answered with status ${response.status}.`);
  let answer: unknown;
  try {
    answer = parseExactly((decoderOf(response) ?? new TextDecoder()).decode(bytes));
  } catch {
    // JSON Lines and CSV, and the place of a mistake in JSON.
    answer = (await fetchModule(() => import('../read-response.js'))).readResponse(tree, url, response, bytes);
  }
  return rowsOfAnswer(parentKey === undefined ? rootsIn(answer) : answer);
}
