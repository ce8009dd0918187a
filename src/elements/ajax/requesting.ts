import type { Origin } from '../../ajax/plan.js';
import { send } from '../../ajax/request.js';
import type { RequestDetail, RequestOptions, RequestSettings } from '../../ajax/types.js';
import { attr, specsOf } from '../../core/attributes.js';
import type { Class, FacetryElement } from '../../core/element.js';
import { report } from '../../core/report.js';
import type { Param } from './param.js';

/** What an element has by sending requests. */
export interface Requester extends RequestSettings {
  /** Turns it off. */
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

const errorListeners = new WeakMap<Element, Map<unknown, AddEventListenerOptions>>();

/** Whether the page would hear an `error`. The DOM does not list listeners, so the mixin notes them. */
function handlesErrors(element: HTMLElement): boolean {
  const listeners = errorListeners.get(element);
  const heard = !!element.onerror || [...(listeners?.values() ?? [])].some(({ signal }) => !signal?.aborted);
  for (const [listener, { once }] of listeners ?? []) if (once) listeners?.delete(listener);
  return heard;
}

/**
 * Gives an element the attributes and events of a request.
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
    @attr.string({ alias: 'events-queue' }) queue?: string;
    @attr.number({ alias: 'request-delay', min: 0 }) delay = 0;
    @attr.string() requestGroupingId?: string;
    @attr.boolean() ignoreDupResponses = false;
    @attr.number({ min: 0 }) timeout = 0;
    @attr.string() focusTarget?: string;
    @attr.boolean() disabled = false;

    /** @internal */
    override addEventListener(
      type: string,
      listener: EventListener,
      options?: boolean | AddEventListenerOptions,
    ): void {
      super.addEventListener(type, listener, options);
      if (type !== 'error') return;
      const listeners = errorListeners.get(this) ?? new Map();
      errorListeners.set(this, listeners.set(listener, Object(options)));
    }

    /** @internal */
    override removeEventListener(
      type: string,
      listener: EventListener,
      options?: boolean | EventListenerOptions,
    ): void {
      super.removeEventListener(type, listener, options);
      if (type === 'error') errorListeners.get(this)?.delete(listener);
    }
  }
  return RequestingElement;
}

/** Sends the request that an element's attributes and parameters describe. */
export function sendFrom(
  sender: FacetryElement & Requester,
  origin: Pick<Origin, 'target' | 'activator'>,
  options: RequestOptions = {},
): Promise<RequestDetail> {
  // A copy, since re-rendering may change the attributes while the request waits.
  const settings = specsOf(sender.constructor).map(({ property }) => [property, Reflect.get(sender, property)]);
  const params = [...new Set([origin.activator ?? origin.target, sender])].flatMap((holder) =>
    [...holder.querySelectorAll<Param>(':scope>x-param')].flatMap(
      (param) =>
        param.entries?.() ?? (report(param, 'it is not defined, so it is not sent. Import facetry/x-param.'), []),
    ),
  );
  return send(
    { ...origin, sender, params, handlesErrors: () => handlesErrors(sender) },
    { ...Object.fromEntries(settings), event: undefined, ...options },
  );
}
