import { messageOf, report } from '../../core/element/report.js';
import { decoderOf } from '../../core/http/http.js';
import type { Dataset } from '../../data/files/dataset.js';
import { readAny } from '../../data/files/read-any.js';

export { readJson } from '../../data/files/json.js';

/** Reads a file of any kind, by what its address and its response tell of it. */
export function readResponse(
  owner: Element & { locale?: string },
  src: string,
  response: Response,
  bytes: Uint8Array,
): Dataset {
  try {
    const dataset = readAny(bytes, {
      name: src.split(/[?#]/)[0],
      type: response.headers.get('Content-Type') ?? '',
      encoding: decoderOf(response)?.encoding,
      locale: owner.locale,
    });
    for (const warning of dataset.warnings ?? []) report(owner, warning, 'warn');
    return dataset;
  } catch (cause) {
    throw new Error(`${src}: ${messageOf(cause)}`, { cause });
  }
}
