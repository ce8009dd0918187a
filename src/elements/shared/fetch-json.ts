import { native } from '../../core/dom/native.js';
import { decoderOf, readBody, TooLarge, watchedFetch } from '../../core/http/http.js';
import { isExpired } from '../../core/http/session.js';
import { decodeText } from '../../data/files/decode.js';
import { parseExactly } from '../../data/files/read.js';

const MAX_MEGABYTES = 32;

/**
 * Fetches the JSON that a `src` names. It rejects with a clause for the page's author, which says why that failed.
 *
 * @param query - Added to the address, but for values that are missing.
 */
export async function fetchJson(
  src: string,
  signal: AbortSignal,
  query: Record<string, string | undefined> = {},
): Promise<unknown> {
  const url = new URL(src, native(document).baseURI);
  for (const [name, value] of Object.entries(query)) if (value) url.searchParams.set(name, value);
  const response = await watchedFetch(url, { signal, cache: 'no-cache', headers: { Accept: 'application/json' } });
  if (!response.ok) throw new Error(`the server answered with status ${response.status}`);
  if (isExpired(response)) throw new Error('the session has expired');
  const bytes = await readBody(response, MAX_MEGABYTES).catch((cause) => {
    throw cause instanceof TooLarge ? new Error(`the answer is over ${MAX_MEGABYTES} MB`) : cause;
  });
  return parseExactly(decodeText(bytes, decoderOf(response)?.encoding).text);
}
