// Sends JSON through the usual request path, so that tokens, settings, statuses and expired sessions work as elsewhere.
import type { RequestObserver, Transport } from '../../../../ajax/context.js';
import type { Entry } from '../../../../ajax/fields.js';
import { isToken } from '../../../../ajax/is-token.js';
import type { Reply } from '../../../../ajax/reply.js';
import { send } from '../../../../ajax/request.js';
import type { RequestDetail } from '../../../../ajax/types.js';
import type { SavingHost } from './host.js';
import { text } from './text.js';

/** One request. If its reply is lost, the very same is sent again. */
export interface Post {
  readonly url: string;
  readonly body: string;
  readonly idempotencyKey: string;
}

/** A browser lets requests of 64 KiB in all outlive their page. A character takes up to three bytes. */
const MAX_KEEPALIVE = 10_000;

/** The body is JSON, so a token from a hidden field travels in the header that its framework reads. */
function addTokens(headers: Headers, entries: Entry[], ownField?: string): void {
  for (const [name, value] of entries) {
    if (!isToken(name, ownField) || /ViewState$|^csrfmiddlewaretoken$/.test(name)) continue;
    const header = name === '__RequestVerificationToken' ? 'RequestVerificationToken' : 'X-CSRF-Token';
    if (!headers.has(header)) headers.set(header, String(value));
  }
}

/** Returns a signal that follows another, except while the page is being left, when no timer runs any more. */
function outlivingPage(signal: AbortSignal): AbortSignal {
  const abort = new AbortController();
  signal.addEventListener('abort', () => setTimeout(() => abort.abort(signal.reason)));
  return abort.signal;
}

function readJson(host: Element, response: Response, body: string): Reply {
  const type = response.headers.get('Content-Type') ?? '';
  if (/[/+]json\b/i.test(type) && body.trim()) return { missing: [], result: JSON.parse(body) };
  // A whole page may be a login or an error that nothing else gives away, so it must not count as a save.
  if (response.ok && /^\s*<(!doctype|html)/i.test(body)) throw new Error(text(host, 'saving.not-json'));
  return { missing: [], result: /^text\/plain/i.test(type) ? body.trim() || undefined : undefined };
}

const senders = new WeakMap<Element, Element>();

/** A request's own events fire on a node in the tag's shadow root. The tag fires its events once the rows have changed. */
function senderOf(host: SavingHost): Element {
  if (!senders.has(host)) senders.set(host, host.renderRoot.appendChild(document.createElement('span')));
  return senders.get(host)!;
}

/** Sends one request. A 409 is read as a refusal, like a 422. The caller tells the user of any failure. */
export function postChanges(host: SavingHost, { url, body, idempotencyKey }: Post): Promise<RequestDetail> {
  let tokenField: string | undefined;
  let isConflict = false;

  const transport: Transport = async (request, { signal }, entries) => {
    const headers = new Headers(request.headers);
    headers.set('Accept', 'application/json');
    headers.set('Content-Type', 'application/json');
    headers.set('Idempotency-Key', `"${idempotencyKey}"`);
    addTokens(headers, entries, tokenField);
    const keepalive = body.length <= MAX_KEEPALIVE;
    const response = await fetch(request, { headers, body, keepalive, signal: outlivingPage(signal) });
    isConflict = response.status === 409;
    // The request path reads the body of no other refusal than a 422.
    return isConflict ? new Response(response.body, { status: 422, headers: response.headers }) : response;
  };

  const observer: RequestObserver = {
    showsError: () => true,
    onStep(step, { page }) {
      if (step !== 'begin') return;
      tokenField = page.tokenField;
      // As after a request in the background, the page must not reload unasked, which would lose the edits.
      const { expire } = page;
      if (expire) Object.assign(page, { expire: () => expire(true) });
    },
  };

  const origin = { sender: senderOf(host), target: host, transport };
  return send(origin, { url, method: 'post', execute: '@none' }, () => ({
    observers: [observer],
    handler: {
      showsRefusal: true,
      read(response, replyBody, { detail }) {
        if (isConflict) detail.status = 409;
        return readJson(host, response, replyBody);
      },
    },
  }));
}
