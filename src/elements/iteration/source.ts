import { decoderOf, readBody, TooLarge, watchedFetch } from '../../core/body.js';
import type { FacetryElement } from '../../core/element.js';
import { fetchModule } from '../../core/lazy.js';
import { messageOf, report } from '../../core/report.js';
import { readValue, type ValueKind } from '../../data/files/value.js';
import { parseJson, readJson } from '../../data/files/json.js';
import type { Loader } from './loader.js';
import { text } from './text.js';

const MAX_MEGABYTES = 256;

export const JSON_SCRIPT = 'script[type*=json]';

async function download(host: Element, src: string, signal: AbortSignal): Promise<[Response, Uint8Array]> {
  try {
    const response = await watchedFetch(src, {
      signal,
      cache: 'no-cache',
      headers: { Accept: 'application/json, */*;q=0.8' },
    });
    return [response, await readBody(response, MAX_MEGABYTES)];
  } catch (cause) {
    const key = cause instanceof TooLarge ? 'list.too-large' : 'list.network';
    throw new Error(text(host, key, src, MAX_MEGABYTES), { cause });
  }
}

async function fetchValue(host: Element, src: string, kind: ValueKind, signal: AbortSignal): Promise<unknown> {
  const [response, bytes] = await download(host, src, signal);
  if (!response.ok) throw new Error(text(host, 'list.status', src, response.status));
  const hints = {
    name: src.split(/[?#]/)[0],
    type: response.headers.get('Content-Type') ?? '',
    encoding: decoderOf(response)?.encoding,
    locale: Reflect.get(host, 'locale') as string | undefined,
  };
  try {
    const reader = () => fetchModule(() => import('../../data/files/read-any.js'));
    const { value, warnings = [] } = await readValue(bytes, hints, kind, reader);
    for (const warning of warnings) report(host, `${src}: ${warning}`, 'warn');
    return value;
  } catch (cause) {
    throw new Error(`${src}: ${messageOf(cause)}`, { cause });
  }
}

/** The data of an element: its own value, else the file at its `src`, else its JSON script. */
export function readSource(
  host: FacetryElement & { src?: string; locale?: string },
  loader: Loader<unknown>,
  kind: ValueKind,
  own: unknown,
): unknown {
  const { src, locale } = host;
  if (own != null) return (loader.sync([]), own);
  const json = src ? '' : host.querySelector(`:scope>${JSON_SCRIPT}`)?.textContent.trim();
  if (src) loader.sync([src, locale], (signal) => fetchValue(host, src, kind, signal));
  else if (json) loader.sync([json], () => (kind === 'rows' ? readJson(json).rows : parseJson(json, 'Its script')));
  else loader.sync([]);
  return loader.value;
}
