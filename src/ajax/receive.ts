import { hideNotice, showNotice } from '../core/notice.js';
import { findById } from '../core/scope.js';
import { conclude, tell, type Exchange } from './exchange.js';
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

function redirect(exchange: Exchange, address: string, response: Response): void {
  const { href } = webAddress(address, response.url);
  exchange.detail.location = href;
  if (!conclude(exchange, 'redirect')) return;
  if (exchange.leave) exchange.leave(() => navigate(href));
  else navigate(href);
}

function expire(exchange: Exchange): void {
  const { sender } = exchange;
  const reload = { label: text(sender, 'ajax.reload'), run: () => location.reload() };
  exchange.detail.message = text(sender, 'ajax.expired');
  if (!conclude(exchange, 'expired')) return;
  if (exchange.expire) exchange.expire();
  else showNotice(sender, exchange.detail.message, reload);
}

/**
 * Does what a reply says. Throws a `Failure`.
 *
 * @param superseded - The next request of its group waits, so the page is left as it is.
 */
export async function receive(
  exchange: Exchange,
  patch: Patch,
  signal: AbortSignal,
  superseded = false,
): Promise<void> {
  const { sender, options, read = readReply } = exchange;
  const [response, body] = exchange.reply!;
  const { status, headers } = response;
  const detail = Object.assign(exchange.detail, { status, invalid: status === 422 });
  const address = headers.get('X-Ajax-Redirect');
  if (address) return redirect(exchange, address, response);
  if (isExpired(response)) return expire(exchange);
  if (!response.ok && !detail.invalid) throw new Failure('status', status);

  const namesParts = exchange.plan!.render.some(({ part }) => part) || /@|%40/.test(headers.get('X-Ajax-Render') ?? '');
  const parts = namesParts ? await load(() => import('./widget-parts.js')) : undefined;
  signal.throwIfAborted();
  const reply = read(response, body, exchange);
  if (reply.location) return redirect(exchange, reply.location, response);
  if (reply.expired) return expire(exchange);
  if (superseded) return;
  detail.result = reply.result;
  if (tell(exchange, 'beforedomupdate')) {
    const patcher = Object.assign(new Patcher(exchange, patch), { parts });
    reply.apply?.(patcher);
    patcher.finish();
    if (patcher.scripts.length) await exchange.runScripts?.(patcher.scripts, signal);
    if (reply.missing.length) throw new Failure('missing-fragment', reply.missing.join(', '));
    if (options.focusTarget) findById(sender, options.focusTarget)?.focus();
  }
  hideNotice(sender);
  conclude(exchange, 'success');
}
