import { download } from '../core/dom/download.js';
import { native } from '../core/dom/native.js';
import { isExpired } from '../core/http/session.js';
import { findById } from '../core/template/scope.js';
import { fileNameOf } from './attachment.js';
import { conclude, emitStep, type RequestContext } from './context.js';
import { notify } from './failure-notices.js';
import { Failure, load } from './failure.js';
import { hideFieldError } from './field-errors.js';
import { classifyRedirect } from './login.js';
import { redirect } from './navigation.js';
import { showNotificationsOf } from './notify-header.js';
import type { Patch } from './patch.js';
import { Patcher } from './patcher.js';
import { showLateRefusal, showRefusal, watchForChanges } from './refusal.js';
import { readReply, type Reply } from './reply.js';
import { reviewer, type Review } from './review.js';
import { text } from './text.js';
import { webAddress } from './transport.js';
import { watchUnsentText } from './unsent-text.js';

function expire(request: RequestContext): void {
  const { sender, page, detail } = request;
  detail.message = text(sender, 'ajax.expired');
  if (!conclude(request, 'expired')) return;
  if (page.expire) page.expire(!!request.background);
  else
    notify(request, detail.message, { action: { label: text(sender, 'ajax.reload'), run: () => location.reload() } });
}

/** Follows a redirect that the reply asks for, unless it leads to the login. */
function follow(request: RequestContext, address: string): void {
  const { href } = webAddress(address, request.reply!.response.url);
  if (classifyRedirect(request, href) === 'expired') expire(request);
  else redirect(request, href);
}

async function apply(
  request: RequestContext,
  reply: Reply,
  patcher: Patcher,
  signal: AbortSignal,
  review?: Review,
): Promise<void> {
  const { sender, options, page, detail, patched } = request;
  const showUnsentText = watchUnsentText(request);
  const showLateText = review?.watchText?.();
  const afterApply = request.beforeApply?.(reply);
  try {
    reply.apply?.(patcher);
  } finally {
    patcher.finish();
  }
  afterApply?.();
  showUnsentText();
  showLateText?.();
  if (patcher.scripts.length) await page.runScripts?.(patcher.scripts, signal);
  if (review?.isLeft) return;
  if (reply.missing.length) {
    // A 422 with none of the fragments is an error page, such as that of Rails for a bad token.
    const words = detail.invalid && !patched.length ? text(sender, 'ajax.refused') : undefined;
    throw new Failure('missing-fragment', reply.missing.join(', '), words);
  }
  if (options.focusTarget) native(findById(sender, options.focusTarget))?.focus();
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
  try {
    await carryOut(request, patch, signal, superseded);
  } finally {
    // A redirect hands the notifications on to the next page.
    if (!request.navigates) showNotificationsOf(request);
  }
}

async function carryOut(
  request: RequestContext,
  patch: Patch,
  signal: AbortSignal,
  superseded: boolean,
): Promise<void> {
  const { plan, handler } = request;
  const { response, body, file } = request.reply!;
  const { status, headers } = response;
  const detail = Object.assign(request.detail, { status, invalid: status === 422 });
  const address = headers.get('X-Ajax-Redirect');
  if (address) return follow(request, address);
  const login = response.redirected ? classifyRedirect(request, response.url, body) : undefined;
  if (isExpired(response) || login === 'expired') return expire(request);
  if (login === 'redirect') return redirect(request, response.url);
  if (!response.ok && !detail.invalid) throw new Failure('status', status);
  if (file) {
    download(file, fileNameOf(response));
    return void conclude(request, 'success');
  }

  const namesParts = plan.render.some(({ part }) => part) || /@|%40/.test(headers.get('X-Ajax-Render') ?? '');
  const parts = namesParts ? await load(() => import('./widget-parts.js')) : undefined;
  const review = superseded ? undefined : reviewer.review?.(request, patch);
  if (review?.answer && !(await review.answer)) return;
  signal.throwIfAborted();
  const reply = (plan.read ?? handler.read ?? readReply)(response, body, request);
  // A fragment that a step has taken away is no reason to go to the page that has it.
  if (reply.location && !(review?.isLeft && reply.missing.length)) return follow(request, reply.location);
  if (reply.expired) return expire(request);
  if (superseded) return;
  detail.result = reply.result;
  if (!emitStep(request, 'beforedomupdate')) return void conclude(request, 'success');

  if (!request.background && !review?.isLeft) for (const field of plan.executed) hideFieldError(field);
  // The listeners of `success` may show the refusal themselves, so their changes count too.
  const stopWatching = detail.invalid && !handler.showsRefusal ? watchForChanges(request) : undefined;
  try {
    await apply(request, reply, Object.assign(new Patcher(request, patch, review), { parts }), signal, review);
    conclude(request, 'success');
    if (detail.invalid && review?.isLeft) showLateRefusal(request);
    else if (stopWatching) showRefusal(request, stopWatching());
  } finally {
    stopWatching?.();
  }
}
