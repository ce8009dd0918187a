import type { Origin, RequestSetup } from '../../ajax/context.js';
import type { RequestChanges, RequestInterceptor } from '../../ajax/interceptors.js';
import { send } from '../../ajax/request.js';
import type { RequestDetail, RequestOptions, RequestSettings } from '../../ajax/types.js';
import { native } from '../../core/dom/native.js';
import { attr, specsOf } from '../../core/element/attributes.js';
import { setState, type Class, type FacetryElement } from '../../core/element/element.js';
import { report } from '../../core/element/report.js';
import { handlesErrors, noteErrorListeners } from './error-listeners.js';

/** The attributes of an element that sends requests. */
export interface Requester extends RequestSettings {
  /** Disables the element. */
  disabled: boolean;
}

export const REQUEST_EVENTS = [
  'beforesubmit',
  'begin',
  'ajaxstart',
  'beforedomupdate',
  'success',
  'error',
  'redirect',
  'expired',
  'complete',
  'ajaxend',
];

/**
 * A mixin that adds the attributes and events of a request.
 *
 * @fires {RequestEvent} beforesubmit - The request is next in its queue. Cancel it to send nothing.
 * @fires {RequestEvent} begin - The request leaves.
 * @fires {RequestEvent} ajaxstart - The same as `begin`.
 * @fires {RequestEvent} beforedomupdate - A reply is about to be applied. Cancel it to leave the page as it is.
 * @fires {RequestEvent} success - The reply was applied. `detail.invalid` tells of a 422.
 * @fires {RequestEvent} error - The request failed, for `detail.reason`. A listener replaces the built-in notice.
 * @fires {RequestEvent} redirect - The server sends the user to `detail.location`. Cancel it to stay.
 * @fires {RequestEvent} expired - The session is over. Cancel it to offer no reload.
 * @fires {RequestEvent} complete - The request is over, however it ended.
 * @fires {RequestEvent} ajaxend - The same as `complete`.
 */
export function Requesting<Base extends Class<FacetryElement>>(base: Base): Base & Class<Requester> {
  abstract class RequestingElement extends base implements Requester {
    @attr.string() url?: string;
    @attr.oneOf(['get', 'post', 'put', 'patch', 'delete']) method?: RequestSettings['method'];
    @attr.list({ alias: 're-render' }) render: readonly string[] = [];
    @attr.list() execute: readonly string[] = [];
    @attr.list() process: readonly string[] = [];
    @attr.string() action?: string;
    @attr.list({ alias: 'action-listener' }) listener: readonly string[] = [];
    @attr.boolean() immediate = false;
    @attr.boolean() bypassUpdates = false;
    @attr.boolean({ alias: 'limit-to-list' }) limitRender = false;
    @attr.boolean() ajaxSingle = false;
    @attr.boolean() resetValues = false;
    @attr.oneOf(['html', 'faces']) protocol?: RequestSettings['protocol'];
    @attr.string() status?: string;
    @attr.string({ alias: 'events-queue' }) queue?: string;
    @attr.number({ alias: 'request-delay', min: 0 }) delay?: number;
    @attr.string() requestGroupingId?: string;
    @attr.boolean() ignoreDupResponses?: boolean;
    @attr.number({ min: 0 }) timeout?: number;
    @attr.oneOf(['send', 'ignore']) whileBusy?: RequestSettings['whileBusy'];
    @attr.list() clearOnSend: readonly string[] = [];
    @attr.string() focusTarget?: string;
    @attr.boolean() disabled = false;
  }
  noteErrorListeners(RequestingElement.prototype);
  return RequestingElement;
}

/** A child element that adds to its parent's request. */
export interface RequestChild {
  intercept(request: RequestSetup): RequestChanges;
}

const CHILDREN = 'x-param,x-action-listener,x-attach-queue';

/** Matches the children that do not belong in an element which only sends requests. */
export const NOT_REQUEST_CHILD = `:not(${CHILDREN})`;

/** Returns true if a click on a link asks the browser for a new tab or window. */
export const asksForTab = ({ ctrlKey, metaKey, shiftKey }: MouseEvent): boolean => ctrlKey || metaKey || shiftKey;

/** Each sender's requests that wait or are on their way. */
const open = new WeakMap<Element, Set<AbortController>>();

/** Returns true if an element has `render`, `url` or `action`. Without any of them, its changes stay in the browser. */
export const wantsRequest = ({ render, url, action }: Requester): boolean => !!(render.length || url || action);

/** Returns true if an element has a request that is waiting or on its way. */
export const isBusy = (sender: Element): boolean => !!open.get(sender)?.size;

/** Cancels all the requests of an element. */
export function abortRequests(sender: Element): void {
  for (const abort of [...(open.get(sender) ?? [])]) abort.abort();
}

/** Returns the interceptors of the tags inside `holder` that add to its request. */
function interceptorsIn(holder: Element): RequestInterceptor[] {
  const children = native(holder).querySelectorAll<Element & Partial<RequestChild>>(`:scope>:is(${CHILDREN})`);
  return [...children].flatMap((child) => {
    if (child.intercept) return child.intercept.bind(child);
    report(child, `it is not defined, so it does nothing. Import facetry/${child.localName}.`);
    return [];
  });
}

/**
 * Sends the request that an element's attributes and children describe. The element has the state `busy` until the
 * request ends.
 */
export async function sendFrom(
  sender: FacetryElement & Requester,
  origin: Omit<Origin, 'sender'>,
  options: RequestOptions = {},
  ...own: RequestInterceptor[]
): Promise<RequestDetail> {
  if (sender.disabled) return { source: origin.target, invalid: false, outcome: 'cancelled' };
  // The settings are copied, since re-rendering may change the attributes while the request waits.
  const settings = specsOf(sender.constructor).map(({ property }) => [property, Reflect.get(sender, property)]);
  const abort = new AbortController();
  const mark = (change: 'add' | 'delete'): void => {
    const aborts = open.get(sender) ?? new Set();
    open.set(sender, aborts);
    aborts[change](abort);
    setState(sender, 'busy', isBusy(sender));
    sender.requestUpdate();
  };
  mark('add');
  try {
    return await send(
      { ...origin, sender },
      { ...Object.fromEntries(settings), event: undefined, signal: abort.signal, ...options },
      () => ({ observers: [{ showsError: () => handlesErrors(sender) }] }),
      ...[...new Set([origin.activator ?? origin.target, sender])].flatMap(interceptorsIn),
      ...own,
    );
  } finally {
    mark('delete');
  }
}
