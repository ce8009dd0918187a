import { decoderOf, fetchData, MAX_MEGABYTES, TooLarge } from '../core/body.js';
import { fetchModule } from '../core/lazy.js';
import { translator } from '../core/messages.js';
import { messageOf, report } from '../core/report.js';
import { readValue, type ValueKind } from '../data/files/value.js';

const text = translator({
  'list.status': '{0} answered with status {1}.',
  'list.network': '{0} could not be reached.',
  'list.too-large': '{0} is larger than the limit of {1} MB.',
});

/** Fetches and reads the `src` of a list, a tree or an `x-data`. Rejects with an error that names the file and the cause. */
export async function fetchValue(
  host: Element & { locale?: string },
  src: string,
  kind: ValueKind,
  signal: AbortSignal,
): Promise<unknown> {
  const [response, bytes] = await fetchData(src, signal).catch((cause) => {
    const key = cause instanceof TooLarge ? 'list.too-large' : 'list.network';
    throw new Error(text(host, key, src, MAX_MEGABYTES), { cause });
  });
  if (!response.ok) throw new Error(text(host, 'list.status', src, response.status));
  const hints = {
    name: src.split(/[?#]/)[0],
    type: response.headers.get('Content-Type') ?? '',
    encoding: decoderOf(response)?.encoding,
    locale: host.locale,
  };
  try {
    const reader = () => fetchModule(() => import('../data/files/read-any.js'));
    const { value, warnings = [] } = await readValue(bytes, hints, kind, reader);
    for (const warning of warnings) report(host, `${src}: ${warning}`, 'warn');
    return value;
  } catch (cause) {
    throw new Error(`${src}: ${messageOf(cause)}`, { cause });
  }
}
