import { hideNotice, showNotice } from '../core/notice.js';
import { findById } from '../core/scope.js';
import { conclude, emitStep, type RequestContext } from './context.js';
import { Failure, load } from './failure.js';
import type { Patch } from './patch.js';
import { Patcher } from './patcher.js';
import { readReply } from './reply.js';
import { isExpired } from './session.js';
import { text } from './text.js';
import { webAddress } from './transport.js';

/** Loads an address, also one that differs from the present one only by its fragment. */
export function navigate(href: string): void {
  const reloads = href.includes('#') && href.split('#')[0] === location.href.split('#')[0];
  location.assign(href);
  if (reloads) location.reload();
}

function redirect(request: RequestContext, address: string, response: Response): void {
  const { href } = webAddress(address, response.url);
  request.detail.location = href;
  if (!conclude(request, 'redirect')) return;
  if (request.handler.navigate) request.handler.navigate(() => navigate(href));
  else navigate(href);
}

function expire(request: RequestContext): void {
  const { sender } = request;
  const reload = { label: text(sender, 'ajax.reload'), run: () => location.reload() };
  request.detail.message = text(sender, 'ajax.expired');
  if (!conclude(request, 'expired')) return;
  if (request.page.expire) request.page.expire();
  else showNotice(sender, request.detail.message, reload);
}

/**
 * Does what a reply says. Throws a `Failure`.
 *
 * @param superseded - The next request of its group waits, so the page is left as it is.
 */
export async function receive(
  request: RequestContext,
  patch: Patch,
  signal: AbortSignal,
  superseded = false,
): Promise<void> {
  const { sender, options, plan, handler, page } = request;
  const read = plan.read ?? handler.read ?? readReply;
  const { response, body } = request.reply!;
  const { status, headers } = response;
  const detail = Object.assign(request.detail, { status, invalid: status === 422 });
  const address = headers.get('X-Ajax-Redirect');
  if (address) return redirect(request, address, response);
  if (isExpired(response)) return expire(request);
  if (!response.ok && !detail.invalid) throw new Failure('status', status);

  const namesParts = plan.render.some(({ part }) => part) || /@|%40/.test(headers.get('X-Ajax-Render') ?? '');
  const parts = namesParts ? await load(() => import('./widget-parts.js')) : undefined;
  signal.throwIfAborted();
  const reply = read(response, body, request);
  if (reply.location) return redirect(request, reply.location, response);
  if (reply.expired) return expire(request);
  if (superseded) return;
  detail.result = reply.result;
  if (emitStep(request, 'beforedomupdate')) {
    const patcher = Object.assign(new Patcher(request, patch), { parts });
    reply.apply?.(patcher);
    patcher.finish();
    if (patcher.scripts.length) await page.runScripts?.(patcher.scripts, signal);
    if (reply.missing.length) throw new Failure('missing-fragment', reply.missing.join(', '));
    if (options.focusTarget) findById(sender, options.focusTarget)?.focus();
  }
  hideNotice(sender);
  conclude(request, 'success');
}
