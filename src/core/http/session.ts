// Recognises a response which says that the user's session is over.
import { native } from '../dom/native.js';

/** What `x-ajax-settings` sets for everything that the page fetches from its own origin. */
export interface HttpSettings {
  /** The addresses of the login pages. */
  readonly loginUrl: readonly string[];
  /** Returns the headers to add. */
  extraHeaders(): Record<string, string>;
}

/** The settings that are on the page now. */
export const httpSettings = new Set<HttpSettings>();

/** Returns `headers` with the page's own added, which never go to another origin. */
export function withPageHeaders(url: string | URL, headers: HeadersInit | undefined): Headers {
  const all = new Headers(headers);
  if (new URL(url, native(document).baseURI).origin !== location.origin) return all;
  for (const settings of httpSettings) {
    for (const [name, value] of Object.entries(settings.extraHeaders())) all.set(name, value);
  }
  return all;
}

/** The path of an address, without a trailing slash or a servlet's session id. */
const pathOf = ({ origin, pathname }: URL): string => origin + pathname.replace(/;[^]*/, '').replace(/\/$/, '');

/** Whether two addresses name one resource, whatever their queries. */
export const isSamePath = (a: string | URL, b: string | URL, base = native(document).baseURI): boolean =>
  URL.canParse(a, base) && URL.canParse(b, base) && pathOf(new URL(a, base)) === pathOf(new URL(b, base));

/** The responses to loads of data that were redirected to a login page. */
export const loginResponses = new WeakSet<Response>();

/** Whether a response says that the session is over. */
export const isExpired = (response: Response): boolean =>
  [401, 419, 440].includes(response.status) || response.headers.has('X-Ajax-Expired') || loginResponses.has(response);
