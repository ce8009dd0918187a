import { rootOf } from '../core/dom/dom.js';
import { native } from '../core/dom/native.js';
import { isLoginPage } from '../core/http/login-page.js';
import { isSamePath } from '../core/http/session.js';
import type { RequestContext } from './context.js';

const SIGN_OUT = /(log|sign)[-_]?(out|off)(?![a-z])/i;
const SIGN_IN = /(log|sign)[-_]?(in|on)(?![a-z])|security_check/i;
/** Rails signs in with a POST to this path, and out with a DELETE. */
const SESSION = /\/sessions?\/?$/;

/**
 * Tells what it means that a request was redirected to `address`.
 *
 * @param html - The page at that address, if it has been fetched.
 * @returns `expired` if a login has taken the place of what was asked for. `redirect` if the request had a password,
 *   because a sign-up or a change of password rightly ends at the login. Otherwise nothing.
 */
export function classifyRedirect(
  request: RequestContext,
  address: string,
  html = '',
): 'expired' | 'redirect' | undefined {
  const { sender, sent, plan, options } = request;
  const { url, entries } = sent!;
  if (!isLoginPage(address, html, rootOf(sender))) return undefined;
  const purpose = `${url.pathname} ${url.search} ${options.action ?? ''} ${native(plan.pressed).getAttribute('name') ?? ''}`;
  const wasWanted = isSamePath(address, url) || isSamePath(address, location.href);
  if (wasWanted || SIGN_OUT.test(purpose) || SESSION.test(url.pathname)) return undefined;
  if (!entries.some(([name, value]) => value && plan.secrets.has(name))) return 'expired';
  return SIGN_IN.test(purpose) ? undefined : 'redirect';
}
