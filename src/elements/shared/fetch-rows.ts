// Fetches and reads files of JSON, JSON Lines, CSV and xlsx. Each function rejects with an error that names the file and the cause.
import { fetchModule } from '../../core/element/fetch-module.js';
import { messageOf, report } from '../../core/element/report.js';
import { MAX_MEGABYTES } from '../../core/http/fetch-data.js';
import type { FileContent, FileHints, FileSettings, ValueKind } from '../../data/files/dataset.js';
import { isWorkbook } from '../../data/files/decode.js';
import { readPlain } from '../../data/files/read-plain.js';
import { runSliced } from '../../data/slices.js';
import { fetchFile, type DataHost } from './fetch-file.js';

interface ReadOptions<Result> {
  /** The address to fetch, if that is `src` with a query added. */
  url?: string | URL;
  /** Returns the types of the columns. It is called when the file has arrived, since more columns may be known by then. */
  types?(): FileSettings['types'];
  /** Turns the content into what the element needs, and throws if it has the wrong shape. By default that is its value. */
  convert?(content: FileContent): Result;
}

/** Reads a file. The code for a workbook, and for text that needs guessing, is fetched when a file first needs it. */
async function readFile(
  bytes: Uint8Array,
  hints: FileHints,
  kind: ValueKind,
  signal: AbortSignal,
): Promise<FileContent> {
  const workbook = isWorkbook(bytes);
  const plain = !workbook && readPlain(bytes, hints, kind);
  if (plain) return plain;
  const [{ readIrregular, readSheet }, xlsx] = await Promise.all([
    fetchModule(() => import('../../data/files/read-any.js')),
    workbook && fetchModule(() => import('../../data/xlsx/read-xlsx.js')),
  ]);
  signal.throwIfAborted();
  if (!xlsx) return readIrregular(bytes, hints, kind);
  return runSliced(readSheet(xlsx.readXlsx(bytes, hints.sheet, MAX_MEGABYTES), hints), signal);
}

/** Fetches the value of a JSON file, or the rows of a file of JSON Lines, CSV or xlsx. */
export async function fetchValue<Result = unknown>(
  host: DataHost,
  src: string,
  kind: ValueKind,
  signal: AbortSignal,
  { url, types, convert = ({ value }) => value as Result }: ReadOptions<Result> = {},
): Promise<Result> {
  const file = await fetchFile(host, src, signal, url);
  const hints = { ...file.hints, types: types?.(), offers: { locale: 'locale' in host, types: !!types } };
  try {
    const content = await readFile(file.bytes, hints, kind, signal);
    for (const warning of content.warnings ?? []) report(host, `${src}: ${warning}`, 'warn');
    return convert(content);
  } catch (cause) {
    signal.throwIfAborted();
    throw new Error(`${src}: ${messageOf(cause)}`, { cause });
  }
}
