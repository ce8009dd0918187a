import type { Dataset, FileHints } from './dataset.js';
import { readJson } from './json.js';

/** Reads JSON, JSON Lines or CSV. Rejects with an error that says what the file is instead. */
export async function readFile(bytes: Uint8Array, hints: FileHints = {}): Promise<Dataset> {
  const text = new TextDecoder().decode(bytes);
  // Clean JSON needs none of the code for files as people save them.
  if (/^\s*(\[\s*[{\]]|\{\s*"rows")/.test(text) && !text.includes('\ufffd')) return readJson(text);
  return (await import('./read-any.js')).readAny(bytes, hints);
}
