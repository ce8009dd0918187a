import { decoderOf, readBody, TooLarge } from '../core/body.js';
import { toText } from '../core/expression/operators.js';
import { listen } from '../core/tree.js';
import type { RequestContext } from './context.js';
import { Failure } from './failure.js';
import type { Entry } from './fields.js';
import type { Plan } from './plan.js';
import { isToken, tokenEntries, tokenHeaders } from './tokens.js';

export const MAX_MEGABYTES = 32;

/** A connection that breaks this many milliseconds after the user set out to leave was cut by the browser. */
const LEAVING = 500;

/** An address to fetch or to go to. Throws for any scheme but http and https. */
export function webAddress(address: string, base: string): URL {
  const url = new URL(address, base);
  if (!/^https?:$/.test(url.protocol)) throw new Error(`${url.protocol} is not http or https.`);
  return url;
}

/** What parameters send. A function is called now, and a list repeats its name. */
export const paramEntries = (params: Plan['params']): Entry[] =>
  params.flatMap(([name, value]) =>
    [typeof value === 'function' ? value() : value]
      .flat()
      .map((each): Entry => [name, each instanceof File ? each : toText(each)]),
  );

/** As a form does it: line breaks as CR LF, and a file by its name. */
const urlEncoded = (entries: Entry[]): URLSearchParams =>
  new URLSearchParams(
    entries.map(([name, value]) => [name, typeof value === 'string' ? value.replace(/\r\n?|\n/g, '\r\n') : value.name]),
  );

/** The request to send now. */
export function toRequest(request: RequestContext): Request {
  const { plan, page } = request;
  const { tokenField } = page;
  const { method, params } = plan;
  const url = webAddress(plan.address, document.baseURI);
  const ownOrigin = url.origin === location.origin;
  const headers = { Accept: 'text/html, application/json;q=0.9, */*;q=0.8', ...plan.headers };
  const added = paramEntries(params);
  const fields = plan.entries.filter(([name]) => !params.some(([taken]) => taken === name));
  const entries = [...fields, ...added].filter(([name]) => !isToken(name, tokenField));
  let body: FormData | URLSearchParams | undefined;

  if (method === 'GET') {
    const query = urlEncoded(entries.filter(([name, value]) => typeof value === 'string' && !plan.secrets.has(name)));
    if (plan.replacesQuery) url.search = '';
    for (const name of query.keys()) url.searchParams.delete(name);
    for (const [name, value] of query) url.searchParams.append(name, value);
  } else {
    if (ownOrigin) {
      const given = added.filter(([name]) => isToken(name, tokenField));
      entries.push(...new Map([...tokenEntries(plan.form, tokenField), ...given]));
      Object.assign(headers, (page.tokenHeaders ?? tokenHeaders)());
    }
    if (plan.multipart || entries.some(([, value]) => typeof value !== 'string' && value.name)) {
      body = new FormData();
      for (const [name, value] of entries) body.append(name, value);
    } else body = urlEncoded(entries);
  }
  request.sent = { method, url, entries: body ? entries : [] };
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

/** Sends a request and reads the reply, if it is one to apply. Throws a `Failure`, or aborts if the user leaves. */
export async function fetchReply(
  outgoing: Request,
  abort: AbortController,
  { transport, sent }: RequestContext,
): Promise<NonNullable<RequestContext['reply']>> {
  let left = -Infinity;
  const stops = [
    listen(window, 'beforeunload', () => (left = performance.now())),
    listen(window, 'pagehide', () => abort.abort()),
  ];
  try {
    const init = { signal: abort.signal };
    const response = await (transport ? transport(outgoing, init, sent!.entries) : fetch(outgoing, init));
    if (!response.ok && response.status !== 422) {
      response.body?.cancel().catch(() => {});
      return { response, body: '' };
    }
    const bytes = await readBody(response, MAX_MEGABYTES);
    return { response, body: (decoderOf(response) ?? new TextDecoder()).decode(bytes) };
  } catch (error) {
    if (performance.now() - left < LEAVING) abort.abort();
    throw error instanceof TooLarge ? new Failure('too-large', MAX_MEGABYTES) : new Failure('network');
  } finally {
    for (const stop of stops) stop();
  }
}
