import type { FacetryElement } from '../../core/element/element.js';
import { parseJson, readJson } from '../../data/files/json.js';
import type { ValueKind } from '../../data/files/read-any.js';
import { fetchValue } from '../shared/fetch-rows.js';
import { inlineJsonOf } from '../shared/value.js';
import type { Loader } from './loader.js';

/** Returns an element's data: its own value, or else the file at its `src`, or else its JSON script. */
export function readSource(
  host: FacetryElement & { src?: string; locale?: string },
  loader: Loader<unknown>,
  kind: ValueKind,
  own: unknown,
): unknown {
  const { src, locale } = host;
  if (own != null) {
    loader.sync([]);
    return own;
  }
  const json = src ? '' : inlineJsonOf(host);
  if (src) loader.sync([src, locale], (signal) => fetchValue(host, src, kind, signal));
  else if (json) loader.sync([json], () => (kind === 'rows' ? readJson(json).rows : parseJson(json, 'Its script')));
  else loader.sync([]);
  return loader.value;
}
