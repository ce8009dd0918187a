// Fetches and reads files of JSON, JSON Lines and CSV. Each function rejects with an error that names the file and the cause.
import { messageOf, report } from '../../core/element/report.js';
import type { Dataset } from '../../data/files/dataset.js';
import { readAny, readValue, type ValueKind } from '../../data/files/read-any.js';
import { fetchFile, type DataHost } from './fetch-file.js';

/** Runs a reader, and puts the name of the file before its error. */
function named<Result>(src: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    throw new Error(`${src}: ${messageOf(cause)}`, { cause });
  }
}

/** Fetches the rows of a file, with the names of its columns if it has a header. */
export async function fetchDataset(host: DataHost, src: string, signal: AbortSignal): Promise<Dataset> {
  const { bytes, hints } = await fetchFile(host, src, signal);
  const dataset = named(src, () => readAny(bytes, hints));
  for (const warning of dataset.warnings ?? []) report(host, warning, 'warn');
  return dataset;
}

interface ValueOptions<Result> {
  /** The address to fetch, if that is `src` with a query added. */
  url?: string | URL;
  /** Turns the value into what the element needs, and throws if it has the wrong shape. */
  convert?(value: unknown): Result;
}

/** Fetches the value of a JSON file, or the rows of a file of JSON Lines or CSV. */
export async function fetchValue<Result = unknown>(
  host: DataHost,
  src: string,
  kind: ValueKind,
  signal: AbortSignal,
  { url, convert = (value) => value as Result }: ValueOptions<Result> = {},
): Promise<Result> {
  const { bytes, hints } = await fetchFile(host, src, signal, url);
  const { value, warnings } = named(src, () => readValue(bytes, hints, kind));
  for (const warning of warnings) report(host, `${src}: ${warning}`, 'warn');
  return named(src, () => convert(value));
}
