import { emit } from '../core/element/events.js';
import type { Entry } from './fields.js';
import type { Plan } from './plan.js';
import type { Reply } from './reply.js';
import type { RequestDetail, RequestEventName, RequestOptions } from './types.js';

/** A parameter's name and value. A function as the value is called when the request leaves. */
export type Param = readonly [name: string, value: unknown];

/** Carries a request to the server, as `fetch` does. */
export type Transport = (request: Request, init: { signal: AbortSignal }, entries: Entry[]) => Promise<Response>;

/** Describes who asks for a request. */
export interface Origin {
  /** The element that fires the events, and from which ids are looked up. */
  readonly sender: Element;
  /** The element that the request is sent for: `@this`. */
  readonly target: Element;
  /** The link or submit button that was pressed, where that is not the target. */
  readonly activator?: Element | null;
  /** Parameters, which may repeat a name. */
  readonly params?: readonly Param[];
  /** The request sends and validates its form, as a submit button does. */
  readonly command?: boolean;
  /** No user waits for the request, so it never navigates and never holds up a user's request. */
  readonly background?: boolean;
  /** With neither `url` nor `action`, the request GETs the page instead of following a form. */
  readonly readsPage?: boolean;
  /** A newer GET of the same source for the same fragments cancels this request, if it is a GET too. */
  readonly yieldsToNewer?: boolean;
  /** The parameters say what the user did, as for a drop. See `gestures.ts`. */
  readonly isGesture?: boolean;
  /** Replaces the browser's `fetch`. */
  readonly transport?: Transport;
}

/** What `x-ajax-settings` sets for every request, beside the defaults of its options. */
export interface PageSettings {
  /** Where a request goes in place of the page's own address. */
  readonly url?: string;
  /** One more field that holds a token. */
  readonly tokenField?: string;
  /** Replaces the token headers that the page's meta tags give. */
  tokenHeaders?(): Record<string, string>;
  /** Runs the scripts that a reply brought, in order. Without this function they stay inert. */
  runScripts?(scripts: HTMLScriptElement[], signal: AbortSignal): Promise<void>;
  /** Replaces the notice that the session has expired. */
  expire?(background: boolean): void;
  /** The `while-busy` of presses whose sender has none. */
  readonly whileBusy?: 'send' | 'ignore';
  /** Whether PUT, PATCH and DELETE travel as a POST with `_method`. By default the page's tokens decide. */
  readonly methodOverride?: boolean;
}

/** Changes how the reply to one request is read and applied. */
export interface ReplyHandler {
  /** Returns a promise if the user has to be asked first. The request is sent if that resolves to true. */
  confirm?(request: RequestContext): Promise<boolean> | undefined;
  /** Replaces the usual reading of a reply. */
  read?(response: Response, body: string, request: RequestContext): Reply;
  /** Returns true if a re-rendered element keeps its children, given its new markup. */
  keepsChildren?(element: Element, next: Element): boolean;
  /** Returns true if a field that was sent keeps its value, unless the server has changed that value. */
  keepsValue?(field: Element): boolean;
  /** Chooses the moment to follow a redirect. */
  navigate?(go: () => void): void;
  /** The age of the reply counts from its arrival, and not from the moment when the fields were read. */
  readonly ordersByArrival?: boolean;
  /** The sender itself tells the user of a 422. */
  readonly showsRefusal?: boolean;
}

/** The events of a request, and the steps that only observers are told of. */
export type Step = RequestEventName | 'requestqueue' | 'requestdequeue' | 'requestsent';

/** Follows the progress of one request. */
export interface RequestObserver {
  /** Is called for each step, after the sender's listeners. Returning `'cancel'` cancels a cancelable step. */
  onStep?(step: Step, request: RequestContext, cancelable: boolean): unknown;
  /** Returns true if the user would learn of the request's error without the built-in notice. */
  showsError?(request: RequestContext): boolean;
}

/** Everything that is settled about a request before its fields are read. */
export interface RequestSetup extends Origin {
  readonly options: Readonly<RequestOptions>;
  readonly params: readonly Param[];
  readonly page: PageSettings;
  readonly handler: ReplyHandler;
  readonly observers: readonly RequestObserver[];
  /** These elements are re-rendered if the reply has them. */
  readonly alsoRender: readonly Element[];
  /** The address from which a form's relative action is resolved, where that is not the page's. */
  readonly base?: string;
  /** Nothing outside this element is re-rendered. */
  readonly bounds?: Element;
  /** A newer request of the same source replaces this one while it waits. */
  readonly merges?: boolean;
}

/** One request: its setup, and how far it has come. Only the modules of `src/ajax` write to it. */
export interface RequestContext extends RequestSetup {
  readonly detail: RequestDetail;
  plan: Plan;
  sent?: { method: string; url: URL; entries: Entry[] };
  /** For an attachment, `file` takes the place of the body. */
  reply?: { response: Response; body: string; file?: Blob };
  /** Requests with the same key repeat one action. With `clearsError`, this one takes away that action's last error. */
  readonly action: { readonly key: string; clearsError: boolean };
  /** Is called just before the reply is applied. The function that it returns is called afterwards. */
  beforeApply?(reply: Reply): (() => void) | undefined;
  /** The reply takes the user to another page. */
  navigates?: boolean;
  /** The elements that the reply changed. */
  readonly patched: Element[];
}

/** Fires an event on the sender, and then tells the observers. Returns false if one of them cancelled the step. */
export function emitStep(request: RequestContext, step: Step, cancelable = step.startsWith('before')): boolean {
  const { sender, detail, options, observers } = request;
  const handler = options[`on${step as RequestEventName}`];
  let proceeds = step.startsWith('request') || emit(sender, step, { detail, cancelable, handler });
  for (const observer of observers) {
    if (observer.onStep?.(step, request, cancelable) === 'cancel' && cancelable) proceeds = false;
  }
  return proceeds;
}

/** Sets how a request ended, and fires the event for it. Returns false if that event was cancelled. */
export function conclude(request: RequestContext, outcome: 'success' | 'error' | 'redirect' | 'expired'): boolean {
  request.detail.outcome = outcome;
  return emitStep(request, outcome, outcome !== 'success');
}
