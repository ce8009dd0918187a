import { decoderOf, readBody, TooLarge } from '../core/body.js';
import { toText } from '../core/expression/operators.js';
import { Failure } from './failure.js';
import type { Entry } from './fields.js';
import type { Plan } from './plan.js';
import { isToken, tokenEntries, tokenHeaders } from './tokens.js';

const MAX_MEGABYTES = 32;

/** An address to fetch or to go to. Throws for any scheme but http and https. */
export function webAddress(address: string, base: string): URL {
  const url = new URL(address, base);
  if (!/^https?:$/.test(url.protocol)) throw new Error(`${url.protocol} is not http or https.`);
  return url;
}

/** The fields, with each parameter in place of those of its name. */
function withParams({ entries, params }: Plan): Entry[] {
  const names = new Set(params.map(([name]) => name));
  const added = params.flatMap(([name, value]) =>
    [typeof value === 'function' ? value() : value]
      .flat()
      .map((each): Entry => [name, each instanceof File ? each : toText(each)]),
  );
  return [...entries.filter(([name]) => !names.has(name)), ...added];
}

/** As a form does it: line breaks as CR LF, and a file by its name. */
const urlEncoded = (entries: Entry[]): URLSearchParams =>
  new URLSearchParams(
    entries.map(([name, value]) => [name, typeof value === 'string' ? value.replace(/\r\n?|\n/g, '\r\n') : value.name]),
  );

/** The request to send now. */
export function toRequest(plan: Plan): Request {
  const { method } = plan;
  const url = webAddress(plan.address, document.baseURI);
  const ownOrigin = url.origin === location.origin;
  const headers = { Accept: 'text/html, application/json;q=0.9, */*;q=0.8', ...plan.headers };
  const entries = withParams(plan).filter(([name]) => !isToken(name));
  let body: FormData | URLSearchParams | undefined;

  if (method === 'GET') {
    const query = urlEncoded(entries.filter(([name, value]) => typeof value === 'string' && !plan.secrets.has(name)));
    if (plan.replacesQuery) url.search = '';
    for (const name of query.keys()) url.searchParams.delete(name);
    for (const [name, value] of query) url.searchParams.append(name, value);
  } else {
    if (ownOrigin) {
      const given = withParams({ ...plan, entries: [] }).filter(([name]) => isToken(name));
      entries.push(...new Map([...tokenEntries(plan.form), ...given]));
      Object.assign(headers, tokenHeaders());
    }
    if (plan.multipart || entries.some(([, value]) => typeof value !== 'string' && value.name)) {
      body = new FormData();
      for (const [name, value] of entries) body.append(name, value);
    } else body = urlEncoded(entries);
  }
  return new Request(url, {
    method,
    headers,
    body,
    // In this mode the browser refuses a redirect to another origin, which would carry the tokens there.
    mode: ownOrigin ? 'same-origin' : 'cors',
    // A stored fragment would be what Back shows for that address.
    cache: 'no-store',
  });
}

/** Sends a request and reads the reply, if it is one to apply. Throws a `Failure`. */
export async function exchange(request: Request, signal: AbortSignal): Promise<[Response, string]> {
  try {
    const response = await fetch(request, { signal });
    if (!response.ok && response.status !== 422) return (void response.body?.cancel().catch(() => {}), [response, '']);
    return [response, (decoderOf(response) ?? new TextDecoder()).decode(await readBody(response, MAX_MEGABYTES))];
  } catch (error) {
    throw error instanceof TooLarge ? new Failure('too-large', MAX_MEGABYTES) : new Failure('network');
  }
}
