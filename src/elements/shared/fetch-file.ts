// Fetches the file that a `src` names. `fetch-rows.ts` reads such a file in any of the formats that hold rows.
import { native } from '../../core/dom/native.js';
import { decoderOf, readBody, TooLarge } from '../../core/http/body.js';
import { fetchData, loadText, watchedFetch } from '../../core/http/fetch-data.js';
import { isExpired } from '../../core/http/session.js';
import { SEPARATOR_NAMES } from '../../data/files/csv-records.js';
import type { FileHints, FileSettings } from '../../data/files/dataset.js';
import { decodeText } from '../../data/files/decode.js';
import { parseExactly } from '../../data/files/json.js';
import { fileSettingsOf } from './file-attributes.js';

/** An element that loads data. Its attributes settle what can be read in two ways. */
export type DataHost = Element & FileSettings;

/** The content of a file, with what its address and its response tell of its format. */
export interface DataFile {
  bytes: Uint8Array;
  hints: FileHints;
}

/** A file did not arrive: the server was out of reach or refused it. A file that cannot be read gives a plain `Error`. */
export class LoadError extends Error {}

/** Decodes the body of a response, by its bytes and by the character set that it declares. */
export const textOf = (response: Response, bytes: Uint8Array): string =>
  decodeText(bytes, decoderOf(response)?.encoding).text;

/**
 * Fetches a file. Rejects with a `LoadError`, for the user to read, that names `src`.
 *
 * @param url - The address to fetch, if that is `src` with a query added.
 */
export async function fetchFile(
  host: DataHost,
  src: string,
  signal: AbortSignal,
  url: string | URL = src,
): Promise<DataFile> {
  const [response, bytes] = await fetchData(host, url, src, signal).catch(({ message, cause }: Error) => {
    throw new LoadError(message, { cause });
  });
  if (!response.ok) throw new LoadError(loadText(host, 'load.status', src, response.status));
  const hints = {
    name: src.split(/[?#]/)[0],
    type: response.headers.get('Content-Type') ?? '',
    encoding: decoderOf(response)?.encoding,
    ...fileSettingsOf(host),
    separator: SEPARATOR_NAMES[host.separator!] ?? host.separator,
  };
  return { bytes, hints };
}

const MAX_JSON_MEGABYTES = 32;

/**
 * Fetches from an address that answers only in JSON. Rejects with a clause that says why that failed, which the caller
 * puts into a message for the page's author.
 *
 * @param query - Parameters to add to the address. Those without a value are left out.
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
  const bytes = await readBody(response, MAX_JSON_MEGABYTES).catch((cause) => {
    throw cause instanceof TooLarge ? new Error(`the answer is over ${MAX_JSON_MEGABYTES} MB`) : cause;
  });
  return parseExactly(textOf(response, bytes));
}
