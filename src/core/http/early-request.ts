// The loader requests a table's data while the table's code is still on its way. The table then takes over that request.
import { native } from '../dom/native.js';
import { sharedState } from '../element/shared-state.js';

/** The options of every request for the data that a `src` names. */
export const DATA_REQUEST = {
  cache: 'no-cache',
  headers: { Accept: 'application/json, text/csv, */*;q=0.8' },
} satisfies RequestInit;

interface EarlyRequest {
  address: string;
  response: Promise<Response>;
  abort: AbortController;
}

const requests = sharedState('early requests', new WeakMap<Element, EarlyRequest>());

const addressOf = (url: string | URL): string => new URL(url, native(document).baseURI).href;

/** Starts the request that `host` will make for `src` once it is defined. */
export function startEarlyRequest(host: Element, src: string): void {
  if (requests.has(host) || !URL.canParse(src, native(document).baseURI)) return;
  const abort = new AbortController();
  const response = fetch(src, { ...DATA_REQUEST, signal: abort.signal });
  // The element reports a failure when it takes the request.
  response.catch(() => {});
  requests.set(host, { address: addressOf(src), response, abort });
}

/** Cancels the request of `host`, unless it has been taken. A later load must not get an old response. */
export function dropEarlyRequest(host: Element): void {
  requests.get(host)?.abort.abort();
  requests.delete(host);
}

/** Hands over the request that was started for `host`, if it is for `url`. From then on `signal` cancels it. */
export function takeEarlyRequest(
  host: Element,
  url: string | URL,
  signal?: AbortSignal,
): Promise<Response> | undefined {
  const request = requests.get(host);
  if (request?.address !== addressOf(url) || signal?.aborted) return undefined;
  requests.delete(host);
  signal?.addEventListener('abort', () => request.abort.abort(signal.reason));
  return request.response;
}
