import { fetchModule } from '../../core/element/lazy.js';
import { messageOf, report } from '../../core/element/report.js';
import { decoderOf, fetchData, loadText } from '../../core/http/http.js';
import { readValue, type ValueKind } from '../../data/files/value.js';

/** Fetches and reads the `src` of a list, a tree or an `x-data`. Rejects with an error that names the file and the cause. */
export async function fetchValue(
  host: Element & { locale?: string },
  src: string,
  kind: ValueKind,
  signal: AbortSignal,
): Promise<unknown> {
  const [response, bytes] = await fetchData(host, src, src, signal);
  if (!response.ok) throw new Error(loadText(host, 'load.status', src, response.status));
  const hints = {
    name: src.split(/[?#]/)[0],
    type: response.headers.get('Content-Type') ?? '',
    encoding: decoderOf(response)?.encoding,
    locale: host.locale,
  };
  try {
    const reader = () => fetchModule(() => import('../../data/files/read-any.js'));
    const { value, warnings = [] } = await readValue(bytes, hints, kind, reader);
    for (const warning of warnings) report(host, `${src}: ${warning}`, 'warn');
    return value;
  } catch (cause) {
    throw new Error(`${src}: ${messageOf(cause)}`, { cause });
  }
}
