import { fetchModule } from '../element/fetch-module.js';
import { translator } from '../i18n/messages.js';
import { readBody, TooLarge } from './body.js';
import { DATA_REQUEST, dropEarlyRequest, takeEarlyRequest } from './early-request.js';
import { httpSettings, isExpired, loginResponses, withPageHeaders } from './session.js';

/** The largest file that `src` may name. */
export const MAX_MEGABYTES = 256;

/** These functions see each load leave and its response come, and so learn of an expired session. */
export const loadWatchers = new Set<(response: Promise<Response>) => void>();

/** No login page is larger than this. */
const MAX_LOGIN_MEGABYTES = 4;

/** Notes whether a redirect has led to a login page in place of the data. */
async function checkForLogin(response: Response): Promise<Response> {
  if (!response.redirected) return response;
  const isHtml = /html/i.test(response.headers.get('Content-Type') ?? '');
  if (!isHtml && !httpSettings.size) return response;
  const bytes = isHtml ? await readBody(response.clone(), MAX_LOGIN_MEGABYTES).catch(() => undefined) : undefined;
  const { isLoginPage } = await fetchModule(() => import('./login-page.js'));
  if (isLoginPage(response.url, new TextDecoder().decode(bytes))) loginResponses.add(response);
  return response;
}

/** Shows a load to the watchers, and checks its response for a login page. */
function watched(loading: Promise<Response>): Promise<Response> {
  const response = loading.then(checkForLogin);
  for (const watch of loadWatchers) watch(response);
  return response;
}

/** Fetches something that an element loads by itself, with the page's headers and the check for an expired session. */
export async function watchedFetch(url: string | URL, init: RequestInit): Promise<Response> {
  return watched(fetch(url, { ...init, headers: withPageHeaders(url, init.headers) }));
}

/** Takes over the request that the loader has started for `host`, or else sends one. */
function requestData(host: Element, url: string | URL, signal?: AbortSignal): Promise<Response> {
  // The loader's request had none of the page's headers.
  if ([...withPageHeaders(url, {})].length) dropEarlyRequest(host);
  const early = takeEarlyRequest(host, url, signal);
  return early ? watched(early) : watchedFetch(url, { ...DATA_REQUEST, signal });
}

export const loadText = translator({
  'load.status': '{0} answered with status {1}.',
  'load.network': '{0} could not be reached.',
  'load.expired': '{0} could not be loaded: your session has expired.',
  'load.too-large': '{0} is larger than the limit of {1} MB.',
});

/** Fetches the data that a `src` names. Rejects with an error, for the user to read, that calls it `name`. */
export async function fetchData(
  host: Element,
  url: string | URL,
  name: string,
  signal?: AbortSignal,
): Promise<[Response, Uint8Array]> {
  let loaded: [Response, Uint8Array];
  try {
    const response = await requestData(host, url, signal);
    loaded = [response, await readBody(response, MAX_MEGABYTES)];
  } catch (cause) {
    const key = cause instanceof TooLarge ? 'load.too-large' : 'load.network';
    throw new Error(loadText(host, key, name, MAX_MEGABYTES), { cause });
  }
  // Callers describe a failed status themselves. A login page comes with a good one, and would be read as data.
  if (loaded[0].ok && isExpired(loaded[0])) throw new Error(loadText(host, 'load.expired', name));
  return loaded;
}
