import type { Dataset, FileHints } from './dataset.js';
import { decodeText } from './decode.js';
import { parseJson, rowsIn } from './json.js';

/** What is wanted of a file: its `rows`, or `any` value that JSON can hold. As the `roots` of a tree, it may also be empty. */
export type ValueKind = 'rows' | 'any' | 'roots';

/** Fetches the reader of CSV and JSON Lines, which is large and which JSON does without. */
type RowsReader = () => Promise<{ readAny(bytes: Uint8Array, hints: FileHints): Dataset }>;

/** Reads a file of JSON. One of JSON Lines or CSV gives its rows. Rejects with the cause. */
export async function readValue(
  bytes: Uint8Array,
  hints: FileHints,
  kind: ValueKind,
  rowsReader: RowsReader,
): Promise<{ value: unknown; warnings?: readonly string[] }> {
  const { text, doubt } = decodeText(bytes, hints.encoding);
  const label = `${hints.type} ${hints.name}`;
  let value: unknown;
  try {
    // DOS editors end a file with Ctrl+Z.
    if (!/csv|tab-separated|\.tsv$|ndjson|jsonl/i.test(label)) value = parseJson(text.replace('\x1a', ''), 'It');
  } catch {
    // The other reader takes it for what it is, or says what is wrong with it.
  }
  if (value !== undefined) return { value: kind === 'rows' ? rowsIn(value) : value, warnings: doubt ? [doubt] : [] };
  if (kind === 'any' && !text.trim()) throw new Error('It is empty.');
  const { rows, warnings } = (await rowsReader()).readAny(bytes, hints);
  return { value: rows, warnings };
}
