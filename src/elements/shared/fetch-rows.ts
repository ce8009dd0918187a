// Fetches and reads files of JSON, JSON Lines and CSV. Each function rejects with an error that names the file and the cause.
import { fetchModule } from '../../core/element/fetch-module.js';
import { messageOf, report } from '../../core/element/report.js';
import type { FileContent, FileSettings, ValueKind } from '../../data/files/dataset.js';
import { readPlain } from '../../data/files/read-plain.js';
import { fetchFile, type DataHost } from './fetch-file.js';

interface ReadOptions<Result> {
  /** The address to fetch, if that is `src` with a query added. */
  url?: string | URL;
  /** Returns the types of the columns. It is called when the file has arrived, since more columns may be known by then. */
  types?(): FileSettings['types'];
  /** Turns the content into what the element needs, and throws if it has the wrong shape. By default that is its value. */
  convert?(content: FileContent): Result;
}

/** Fetches the value of a JSON file, or the rows of a file of JSON Lines or CSV. */
export async function fetchValue<Result = unknown>(
  host: DataHost,
  src: string,
  kind: ValueKind,
  signal: AbortSignal,
  { url, types, convert = ({ value }) => value as Result }: ReadOptions<Result> = {},
): Promise<Result> {
  const file = await fetchFile(host, src, signal, url);
  const hints = { ...file.hints, types: types?.() };
  try {
    let content = readPlain(file.bytes, hints, kind);
    if (!content) {
      const { readIrregular } = await fetchModule(() => import('../../data/files/read-any.js'));
      signal.throwIfAborted();
      const offers = { locale: 'locale' in host, types: !!types };
      content = readIrregular(file.bytes, { ...hints, offers }, kind);
    }
    for (const warning of content.warnings ?? []) report(host, `${src}: ${warning}`, 'warn');
    return convert(content);
  } catch (cause) {
    signal.throwIfAborted();
    throw new Error(`${src}: ${messageOf(cause)}`, { cause });
  }
}
