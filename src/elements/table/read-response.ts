import { decoderOf } from '../../core/body.js';
import type { Dataset } from '../../data/files/dataset.js';
import { readAny } from '../../data/files/read-any.js';

/** Reads a file of any kind, by what its address and its response tell of it. */
export const readResponse = (src: string, response: Response, bytes: Uint8Array, locale?: string): Dataset =>
  readAny(bytes, {
    name: src.split(/[?#]/)[0],
    type: response.headers.get('Content-Type') ?? '',
    encoding: decoderOf(response)?.encoding,
    locale,
  });
