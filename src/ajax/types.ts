/** The settings of a request. Elements that send requests have each of these as an attribute. */
export interface RequestSettings {
  /** The address of the request. By default, the request uses the address and method of the link or the form. */
  url?: string;
  /** Overrides the method. A field's request reaches the form's action, so give it `get` if that action saves. */
  method?: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** What to re-render from the reply: ids, `@this`, `@parent`, `@form`, `@region`, `@all` or `@none`. */
  render: readonly string[];
  /**
   * The elements whose fields are sent, named as in `render`. The default is the form for a submit, and otherwise the
   * target.
   */
  execute: readonly string[];
  /** More elements whose fields are sent, in addition to `execute`. */
  process: readonly string[];
  /** A name for the server to act on, sent in `X-Ajax-Action`. With `protocol="faces"`, the id of the button to press. */
  action?: string;
  /** More names for the server, sent in `X-Ajax-Action` after `action`. */
  listener: readonly string[];
  /** Sends without validating first, and tells the server so. */
  immediate: boolean;
  /** Asks the server to validate only, and to save nothing. */
  bypassUpdates: boolean;
  /** Re-renders only what `render` names, and not the elements marked `ajax-rendered`. */
  limitRender: boolean;
  /** Makes the target alone the default for `execute`, also for a submit button. */
  ajaxSingle: boolean;
  /** Makes every re-rendered field take the server's value, even a field that was not sent. */
  resetValues: boolean;
  /** With `faces`, the request uses the partial protocol of Jakarta Faces. */
  protocol?: 'html' | 'faces';
  /** The name or the id of the `x-status` that shows the request. */
  status?: string;
  /** The name of a queue to wait in, instead of the form's or the page's. */
  queue?: string;
  /** The milliseconds to wait before sending. Another request of the same group during that time replaces this one. */
  delay?: number;
  /** Names a group in which a new request replaces the one that waits. By default, a delayed source is its own group. */
  requestGroupingId?: string;
  /** Drops a reply if the next request of its group is already waiting. */
  ignoreDupResponses?: boolean;
  /** The milliseconds after which a request without a complete reply fails. With 0, there is no limit. */
  timeout?: number;
  /**
   * What happens to a request while an earlier one of its sender is waiting or under way. By default, a press is ignored
   * only if it would save the same edits, or delete the same record, again.
   */
  whileBusy?: 'send' | 'ignore';
  /** The ids of text fields to empty as their text is sent. They get the text back if the server does not take it. */
  clearOnSend: readonly string[];
  /**
   * Makes the address and the title follow the reply, in a new entry of the browser's history or in the present one. Back
   * and Forward then restore what was re-rendered.
   */
  history?: 'push' | 'replace';
  /** The id of an element to focus once the reply is applied. */
  focusTarget?: string;
}

export type RequestEventName =
  | 'beforesubmit'
  | 'begin'
  | 'ajaxstart'
  | 'beforedomupdate'
  | 'success'
  | 'error'
  | 'redirect'
  | 'expired'
  | 'complete'
  | 'ajaxend';

export type FailureReason =
  'status' | 'server' | 'network' | 'timeout' | 'too-large' | 'bad-reply' | 'missing-fragment' | 'bad-request';

/** The `detail` of a request's events, and the value of its promise. It is filled in as the request proceeds. */
export interface RequestDetail {
  /** The element that the request was sent for. */
  source: Element;
  /**
   * How the request ended. `cancelled` covers a request that was aborted, replaced, or held back by an invalid field.
   */
  outcome?: 'success' | 'error' | 'redirect' | 'expired' | 'cancelled';
  /** The reply's HTTP status. */
  status?: number;
  /** Whether the server answered 422: the fragments were applied, but the input was refused. */
  invalid: boolean;
  /** A JSON reply, or the `data-ajax-result` script of an HTML one. */
  result?: unknown;
  /** Where a `redirect` leads. */
  location?: string;
  /** The kind of an `error`. */
  reason?: FailureReason;
  /** The cause of an `error`, or that the session has `expired`, in words for the user. */
  message?: string;
}

export type RequestEvent = CustomEvent<RequestDetail>;

type ListName = 'render' | 'execute' | 'process' | 'listener' | 'clearOnSend';

/** The second argument of `request()`. */
export type RequestOptions = Partial<Omit<RequestSettings, ListName>> &
  Partial<Record<ListName, string | readonly string[]>> &
  Partial<Record<`on${RequestEventName}`, (event: RequestEvent) => unknown>> & {
    /** Values to send, in place of fields of the same name. A function is called as the request leaves. */
    params?: Readonly<Record<string, unknown>>;
    /** The event that caused the request. */
    event?: Event;
    /** If false, the fields inside the re-rendered elements are not sent. */
    executeRenderedComponents?: boolean;
    /** Cancels the request. */
    signal?: AbortSignal;
  };
