import { listen } from '../core/dom/dom.js';
import { native } from '../core/dom/native.js';
import { report } from '../core/element/report.js';
import { readBody, TooLarge } from '../core/http/body.js';
import { withPageHeaders } from '../core/http/session.js';
import { decodeReply } from './charset.js';
import type { RequestContext } from './context.js';
import { Failure, load } from './failure.js';
import type { Entry } from './fields.js';
import { isToken } from './is-token.js';
import { paramEntries } from './params.js';
import type { SentField } from './payload.js';
import type { Plan } from './plan.js';
import { djangoHeader, tokenEntries, tokenHeaders, understandsMethodField } from './tokens.js';

export const MAX_MEGABYTES = 32;

/** Servers and proxies refuse long addresses. This length is safe with all of them. */
const MAX_ADDRESS = 2000;

/** A connection that breaks this many milliseconds after the user set out to leave was cut by the browser. */
const LEAVING = 500;

const loadHistory = (): Promise<typeof import('./history/history.js')> => load(() => import('./history/history.js'));

// This module is fetched as the user approaches a sender. The request would otherwise have to wait for the other one.
if (typeof document !== 'undefined' && native(document).querySelector('[history]')) loadHistory().catch(() => {});

/** Resolves an address to fetch or to navigate to. Throws for any scheme but http and https. */
export function webAddress(address: string, base: string): URL {
  const url = new URL(address, base);
  if (!/^https?:$/.test(url.protocol)) throw new Error(`${url.protocol} is not http or https.`);
  return url;
}

/** Encodes entries as a form does: line breaks become CR LF, and a file becomes its name. */
const urlEncoded = (entries: Entry[]): URLSearchParams =>
  new URLSearchParams(
    entries.map(([name, value]) => [name, typeof value === 'string' ? value.replace(/\r\n?|\n/g, '\r\n') : value.name]),
  );

/** Returns `address` with entries in its query, in place of any parameters with their names. */
function withQuery(address: URL, entries: Entry[], { secrets, replacesQuery }: Plan): URL {
  const url = new URL(address);
  const query = urlEncoded(entries.filter(([name, value]) => typeof value === 'string' && !secrets.has(name)));
  if (replacesQuery) url.search = '';
  // The parameters are copied, since each change to a URL's own `searchParams` serialises the whole address again.
  const kept = [...url.searchParams].filter(([name]) => !query.has(name));
  if (query.size) url.search = String(new URLSearchParams([...kept, ...query]));
  return url;
}

function bodyOf(entries: Entry[], multipart: boolean): FormData | URLSearchParams {
  if (!multipart && !entries.some(([, value]) => typeof value !== 'string' && value.name)) return urlEncoded(entries);
  const body = new FormData();
  for (const [name, value] of entries) body.append(name, value);
  return body;
}

/** Builds the `Request` to send. */
export function toRequest(request: RequestContext): Request {
  const { sender, plan, page } = request;
  let { method } = plan;
  let url = webAddress(plan.address, native(document).baseURI);
  const ownOrigin = url.origin === location.origin;
  const headers = withPageHeaders(url, { Accept: 'text/html, application/json;q=0.9, */*;q=0.8' });
  const added = paramEntries(plan.params);
  const taken = new Set(plan.params.map(([name]) => name));
  const entriesOf = (fields: SentField[]): Entry[] =>
    [...fields.map(({ entry }) => entry).filter(([name]) => !taken.has(name)), ...added].filter(
      ([name]) => !isToken(name, page.tokenField),
    );
  let entries = entriesOf(plan.fields);
  let tokens = {};

  if (method === 'GET') {
    const required = plan.fields.filter(({ optional }) => !optional);
    // An address that the user will see and share gets no field that merely goes along.
    const full = withQuery(url, request.options.history ? entriesOf(required) : entries, plan);
    const tooLong = !request.options.history && full.href.length > MAX_ADDRESS && required.length < plan.fields.length;
    if (tooLong) {
      const problem = `the fields inside "render" would make the address longer than ${MAX_ADDRESS} characters, so they are left out.`;
      report(sender, `${problem} Name those that the server needs in "execute", or use a POST.`, 'warn');
    }
    url = tooLong ? withQuery(url, entriesOf(required), plan) : full;
    entries = [];
  } else if (ownOrigin) {
    // After a 302, a browser repeats any method but POST at the new address.
    if (method !== 'POST' && (page.methodOverride ?? understandsMethodField())) {
      entries = [...entries.filter(([name]) => name !== '_method'), ['_method', method]];
      method = 'POST';
    }
    const given = added.filter(([name]) => isToken(name, page.tokenField));
    entries.push(...new Map([...tokenEntries(plan.form, page.tokenField), ...given]));
    tokens = { ...djangoHeader(plan.form), ...(page.tokenHeaders ?? tokenHeaders)() };
  }
  for (const [name, value] of Object.entries({ ...plan.headers, ...tokens })) headers.set(name, String(value));
  request.sent = { method, url, entries };
  return new Request(url, {
    method,
    headers,
    body: method === 'GET' ? undefined : bodyOf(entries, plan.multipart),
    // In this mode the browser refuses a redirect to another origin, which would carry the tokens there.
    mode: ownOrigin ? 'same-origin' : 'cors',
    // If a fragment were cached, Back would show it in place of the page at that address.
    cache: 'no-store',
  });
}

/** Sends a request and reads the reply, if it is one to apply. Throws a `Failure`, or aborts if the user leaves. */
export async function fetchReply(
  outgoing: Request,
  abort: AbortController,
  request: RequestContext,
): Promise<NonNullable<RequestContext['reply']>> {
  const { transport, sent, background, options } = request;
  if (options.history) (await loadHistory()).follow(request, outgoing, abort);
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
    const isAttachment = /^\s*attachment\s*(;|$)/i.test(response.headers.get('Content-Disposition') ?? '');
    if (isAttachment && response.ok && !background && !transport)
      return { response, body: '', file: await response.blob() };
    return { response, body: decodeReply(response, await readBody(response, MAX_MEGABYTES)) };
  } catch (error) {
    if (performance.now() - left < LEAVING) abort.abort();
    throw error instanceof TooLarge ? new Failure('too-large', MAX_MEGABYTES) : new Failure('network');
  } finally {
    for (const stop of stops) stop();
  }
}
