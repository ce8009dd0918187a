import type { FacetryElement } from '../../core/element/element.js';
import type { FileSettings } from '../../data/files/dataset.js';
import { parseJson, partOf, readJson } from '../../data/files/json.js';
import { fetchValue } from '../shared/fetch-rows.js';
import { fileInputsOf } from '../shared/file-attributes.js';
import { inlineJsonOf } from '../shared/value.js';
import type { Loader } from './loader.js';

/** Returns an element's data: its own value, or else the file at its `src`, or else its JSON script. */
export function readSource(
  host: FacetryElement & FileSettings & { src?: string },
  loader: Loader<unknown>,
  kind: 'rows' | 'any',
  own: unknown,
): unknown {
  const { src, rowsPath } = host;
  if (own != null) {
    loader.sync([]);
    return own;
  }
  const json = src ? '' : inlineJsonOf(host);
  const readInline = (): unknown =>
    kind === 'rows' ? readJson(json, rowsPath).rows : partOf(parseJson(json, 'Its script'), rowsPath);
  if (src) loader.sync(fileInputsOf(host), (signal) => fetchValue(host, src, kind, signal));
  else if (json) loader.sync([json, rowsPath], readInline);
  else loader.sync([]);
  return loader.value;
}
