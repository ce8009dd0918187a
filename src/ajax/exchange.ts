import { emit } from '../core/events.js';
import type { Entry } from './fields.js';
import type { Plan } from './plan.js';
import type { Reply } from './reply.js';
import type { RequestDetail, RequestEventName, RequestOptions } from './types.js';

/** Who asks for a request. */
export interface Origin {
  /** The element that fires the events, and from which ids are looked up. */
  sender: Element;
  /** The element that it is sent for: `@this`. */
  target: Element;
  /** The link or submit button that was pressed, where that is not the target. */
  activator?: Element | null;
  /** Parameters from `x-param`, which may repeat a name. */
  params?: [string, unknown][];
  /** It sends and validates its form, as a submit button does. */
  command?: boolean;
  /** No user waits for it. With neither `url` nor `action` it reads the page, and it clears no error of another. */
  background?: boolean;
  /** Each tells whether the user would learn of an error without the notice. */
  handlesErrors?: (() => boolean)[];
}

/** A request's events, and the steps that only watchers hear. */
export type Step = RequestEventName | 'requestqueue' | 'requestdequeue' | 'requestsent';

/** Carries a request to the server, as `fetch` does. */
export type Transport = (request: Request, init: { signal: AbortSignal }) => Promise<Response>;

/** One request: what the tags around it have advised, and how far it has come. */
export interface Exchange extends Required<Pick<Origin, 'handlesErrors'>>, Omit<Origin, 'handlesErrors'> {
  options: RequestOptions;
  detail: RequestDetail;
  /** Each hears every step after the sender, and cancels one that can be cancelled by returning `'cancel'`. */
  watchers: ((step: Step, cancelable: boolean) => unknown)[];
  /** Stands in for the page's address. */
  home?: string;
  /** A newer request of the same source takes its place while it waits. */
  merges?: boolean;
  /** One more field that holds a token. */
  tokenField?: string;
  /** Stands in for the headers that the page's meta tags give. */
  tokenHeaders?(): Record<string, string>;
  /** Nothing outside this is re-rendered. */
  bounds?: Element;
  /** Re-rendered if the reply has them. */
  alsoRender?: Element[];
  /** Whether a re-rendered element keeps its children, given its new markup. */
  keeps?(element: Element, next: Element): boolean;
  /** Runs the scripts that a reply brought, in order. Without it they stay inert. */
  runScripts?(scripts: HTMLScriptElement[], signal: AbortSignal): Promise<void>;
  /** Stands in for the notice that the session has expired. */
  expire?(): void;
  /** Stands in for the browser's `fetch`. */
  fetch?: Transport;
  /** Chooses the moment to follow a redirect. */
  leave?(go: () => void): void;
  /** Stands in for the request's number, which decides whether its reply is older than another. */
  number?: number;
  /** Stands in for the usual reading of a reply. */
  read?(response: Response, body: string, exchange: Exchange): Reply;

  plan?: Plan;
  sent?: { method: string; url: URL; entries: Entry[] };
  reply?: [response: Response, body: string];
  /** The elements that the reply changed. */
  patched?: Element[];
}

/** A kind of tag that has a say in requests which it does not send. */
export interface Adviser {
  (exchange: Exchange): void;
  /** It fills in what the others leave open. */
  last?: boolean;
}

export const advisers = new Set<Adviser>();

/** Fires an event on the sender, and tells the watchers. Returns false if one of them cancelled it. */
export function tell(exchange: Exchange, step: Step, cancelable = step.startsWith('before')): boolean {
  const { sender, detail, options, watchers } = exchange;
  const handler = options[`on${step as RequestEventName}`];
  const own = step.startsWith('request') || emit(sender, step, { detail, cancelable, handler });
  return watchers.reduce((proceed, watcher) => (watcher(step, cancelable) !== 'cancel' || !cancelable) && proceed, own);
}

/** Sets how a request ended, and fires the event for it. */
export function conclude(exchange: Exchange, outcome: 'success' | 'error' | 'redirect' | 'expired'): boolean {
  exchange.detail.outcome = outcome;
  return tell(exchange, outcome, outcome !== 'success');
}
