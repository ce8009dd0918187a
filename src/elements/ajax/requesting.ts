import type { Origin, RequestSetup } from '../../ajax/context.js';
import type { RequestChanges, RequestInterceptor } from '../../ajax/interceptors.js';
import { send } from '../../ajax/request.js';
import type { RequestDetail, RequestOptions } from '../../ajax/types.js';
import { native } from '../../core/dom/native.js';
import { specsOf } from '../../core/element/attributes.js';
import { setState, type FacetryElement } from '../../core/element/element.js';
import { report } from '../../core/element/report.js';
import { handlesErrors } from './error-listeners.js';
import type { Requester } from './request-attributes.js';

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
