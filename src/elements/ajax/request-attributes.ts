// This module does not import the sending of a request, so that an element which seldom sends one can fetch that later.
import type { RequestSettings } from '../../ajax/types.js';
import { attr } from '../../core/element/attributes.js';
import type { Class, FacetryElement } from '../../core/element/element.js';
import { noteErrorListeners } from './error-listeners.js';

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
    @attr.oneOf(['push', 'replace']) history?: RequestSettings['history'];
    @attr.string() focusTarget?: string;
    @attr.boolean() disabled = false;
  }
  noteErrorListeners(RequestingElement.prototype);
  return RequestingElement;
}

/** Returns true if an element has `render`, `url` or `action`. Without any of them, its changes stay in the browser. */
export const wantsRequest = ({ render, url, action }: Requester): boolean => !!(render.length || url || action);
