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

/** Whether `address` is `loginUrl`. Where that has a query, as in `index.php?page=login`, the query must match too. */
function isAt(address: string, loginUrl: string): boolean {
  if (!isSamePath(address, loginUrl)) return false;
  const query = new URL(address, native(document).baseURI).searchParams;
  return [...new URL(loginUrl, native(document).baseURI).searchParams].every(
    ([name, value]) => query.get(name) === value,
  );
}

/** The names of the fields in which markup asks for the user's present password, and for no new one. */
function loginFieldsIn(html: string): string[] {
  if (!/password/i.test(html)) return [];
  const page = new DOMParser().parseFromString(html, 'text/html');
  const fields = [...native(page).querySelectorAll<HTMLInputElement>('[type=password i]')];
  const isAlone = (field: HTMLInputElement): boolean =>
    !fields.some((other) => other !== field && other.closest('form') === field.closest('form'));
  return fields
    .filter((field) => isAlone(field) && !field.matches('[autocomplete~=new-password]'))
    .map((field) => field.getAttribute('name') ?? '');
}

/**
 * Whether a redirect has led to a login. With `login-url`, the address decides. Without, a login is a page that asks
 * for a password in a field which `present` lacks.
 */
export function isLoginPage(address: string, html: string, present?: ParentNode): boolean {
  const loginUrls = [...httpSettings].flatMap(({ loginUrl }) => loginUrl);
  if (loginUrls.length) return loginUrls.some((loginUrl) => isAt(address, loginUrl));
  const isOurs = (name: string): boolean =>
    !!present?.querySelector(name ? `[name="${CSS.escape(name)}"]` : '[type=password i]');
  return loginFieldsIn(html).some((name) => !isOurs(name));
}

/** The responses to loads of data that were redirected to a login page. */
export const loginResponses = new WeakSet<Response>();

/** Whether a response says that the session is over. */
export const isExpired = (response: Response): boolean =>
  [401, 419, 440].includes(response.status) || response.headers.has('X-Ajax-Expired') || loginResponses.has(response);
