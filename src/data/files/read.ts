import type { Dataset } from './dataset.js';
import { readJson } from './json.js';

/** The rows of a file that is clean JSON, which needs none of the code for files as people save them. */
export function readCleanJson(bytes: Uint8Array): Dataset | undefined {
  const text = new TextDecoder().decode(bytes);
  return /^\s*(\[\s*[{\]]|\{\s*"rows")/.test(text) && !text.includes('\ufffd') ? readJson(text) : undefined;
}
