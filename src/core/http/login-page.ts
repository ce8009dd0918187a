// Recognises the login page to which a server redirects when the session is over.
import { native } from '../dom/native.js';
import { httpSettings, isSamePath } from './session.js';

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
