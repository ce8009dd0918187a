// Decides whether a press is ignored because its sender is still busy with an earlier one.
import { listen } from '../core/dom/dom.js';
import type { RequestContext } from './context.js';
import { isToken } from './is-token.js';
import { paramEntries } from './params.js';
import { forgetEdits, hasEdits, lastEditOf } from './user-input.js';

/** A request that leads to another page stays open for this many milliseconds, while that page loads. */
const PAGE_LOAD = 10_000;

interface OpenRequest {
  fingerprint: string;
  lastEdit: number;
}

/** The requests of each sender that wait or are under way, oldest first. */
const openRequests = new WeakMap<Element, OpenRequest[]>();

/** Whether a click or a submit caused a request. */
export const isPress = ({ options }: RequestContext): boolean => /^(click|submit)$/.test(options.event?.type ?? '');

/** Whether a request deletes, by its method or by a word in its address, its action or its button. */
function deletes({ plan, options }: RequestContext): boolean {
  const { method, address, fields, pressed } = plan;
  const telling = fields.filter(({ entry: [name], control }) => name === '_method' || control === pressed);
  const words = [method, address, options.action, ...telling.flatMap(({ entry }) => entry)];
  return /(delete|destroy)(?!d|ed)/i.test(words.join(' '));
}

/** Whether a request must not be applied twice: it saves what the user has entered, or it deletes. */
export const isUnrepeatable = (request: RequestContext): boolean =>
  request.plan.method !== 'GET' && (hasEdits(request.plan.executed) || deletes(request));

function fingerprintOf({ plan, params, page }: RequestContext): string {
  const entries = [...plan.fields.map(({ entry }) => entry), ...paramEntries(params)]
    .filter(([name]) => !isToken(name, page.tokenField))
    .map(([name, value]) => (typeof value === 'string' ? [name, value] : [name, value.name, value.size]));
  return JSON.stringify([plan.method, plan.address, plan.headers['X-Ajax-Action'], entries]);
}

/** Returns the `while-busy` that applies to a request. That of the page applies only to presses. */
export const whileBusyOf = (request: RequestContext): 'send' | 'ignore' | undefined =>
  request.options.whileBusy ?? (isPress(request) ? request.page.whileBusy : undefined);

/** Whether a request is to be ignored, because an earlier one of its sender is still open. */
export function isRepeat(request: RequestContext): boolean {
  const earlier = openRequests.get(request.sender)?.at(-1);
  const whileBusy = whileBusyOf(request);
  if (!earlier || whileBusy) return !!earlier && whileBusy === 'ignore';
  if (!isPress(request)) return false;
  // The earlier request has emptied its field, so the same text again is a new message.
  if (request.options.clearOnSend?.length) return lastEditOf(request.plan.executed) === earlier.lastEdit;
  return isUnrepeatable(request) && fingerprintOf(request) === earlier.fingerprint;
}

/** Counts a request as open, until the returned function is called. */
export function holdOpen(request: RequestContext): () => void {
  const { sender, plan, detail } = request;
  const own = { fingerprint: isPress(request) ? fingerprintOf(request) : '', lastEdit: lastEditOf(plan.executed) };
  openRequests.set(sender, [...(openRequests.get(sender) ?? []), own]);
  const release = (): void => {
    const others = openRequests.get(sender)!.filter((each) => each !== own);
    openRequests.set(sender, others);
  };
  return () => {
    const saved = detail.outcome === 'success' && !detail.invalid && plan.validates && plan.method !== 'GET';
    if (saved && openRequests.get(sender)!.length === 1) forgetEdits(plan.executed, own.lastEdit);
    if (!request.navigates) return release();
    // The address may turn out to be a download, or the user may come back to this page.
    const stopListening = listen(window, 'pagehide', release);
    setTimeout(() => {
      stopListening();
      release();
    }, PAGE_LOAD);
  };
}
