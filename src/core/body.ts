import { translator } from './messages.js';

/** A response is larger than its reader accepts. */
export class TooLarge extends Error {}

/** Reads a response, and stops as soon as it is known to be past `megabytes`. */
export async function readBody(response: Response, megabytes: number): Promise<Uint8Array> {
  const limit = megabytes * 2 ** 20;
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (reader) {
    if (Math.max(size, Number(response.headers.get('Content-Length'))) > limit) {
      reader.cancel().catch(() => {});
      throw new TooLarge();
    }
    const { value } = await reader.read();
    if (!value) break;
    chunks.push(value);
    size += value.length;
  }
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length));
  return bytes;
}

/** The largest file that `src` may name. */
export const MAX_MEGABYTES = 256;

/** They see each load leave and its response come, and so learn of an expired session. */
export const loadWatchers = new Set<(response: Promise<Response>) => void>();

/** `fetch`, for what an element loads by itself. */
export function watchedFetch(url: string | URL, init: RequestInit): Promise<Response> {
  const response = fetch(url, init);
  for (const watch of loadWatchers) watch(response);
  return response;
}

export const loadText = translator({
  'load.status': '{0} answered with status {1}.',
  'load.network': '{0} could not be reached.',
  'load.too-large': '{0} is larger than the limit of {1} MB.',
});

/** Fetches the data that a `src` names. Rejects with an error, for the user to read, that calls it `name`. */
export async function fetchData(
  host: Element,
  url: string | URL,
  name: string,
  signal?: AbortSignal,
): Promise<[Response, Uint8Array]> {
  try {
    const response = await watchedFetch(url, {
      signal,
      cache: 'no-cache',
      headers: { Accept: 'application/json, text/csv, */*;q=0.8' },
    });
    return [response, await readBody(response, MAX_MEGABYTES)];
  } catch (cause) {
    const key = cause instanceof TooLarge ? 'load.too-large' : 'load.network';
    throw new Error(loadText(host, key, name, MAX_MEGABYTES), { cause });
  }
}

/** A decoder for the character set that a response declares. Nothing, where it declares none that is known. */
export function decoderOf(response: Response): TextDecoder | undefined {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(response.headers.get('Content-Type') ?? '')?.[1] ?? '');
  } catch {
    return undefined;
  }
}
