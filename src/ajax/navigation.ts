import { conclude, type RequestContext } from './context.js';
import { notify } from './failure-notices.js';
import { flashIn, leaveFlash } from './flash.js';
import { notificationsOf } from './notify-header.js';
import { dropWaitingJobs } from './queue.js';
import { text } from './text.js';
import { webAddress } from './transport.js';

/** Loads an address, even if it differs from the current one only by its fragment. */
export function navigate(href: string): void {
  const reloads = href.includes('#') && href.split('#')[0] === location.href.split('#')[0];
  location.assign(href);
  if (reloads) location.reload();
}

/** Ends a request with `redirect`, and takes the user to `address` unless that event is cancelled. */
export function redirect(request: RequestContext, address: string): void {
  const { sender, background, handler, detail } = request;
  const { response, body } = request.reply!;
  const { href } = webAddress(address, response.url);
  detail.location = href;
  if (!conclude(request, 'redirect')) return;

  const go = (): void => {
    const flash = response.redirected && href === response.url ? flashIn(href, body) : undefined;
    const losesEdits = dropWaitingJobs().some(({ carriesEdits }) => carriesEdits);
    const notifications = request.navigates ? notificationsOf(request) : [];
    if (flash || losesEdits || notifications.length)
      leaveFlash(flash, losesEdits ? text(sender, 'ajax.dropped') : undefined, notifications);
    navigate(href);
  };
  // The user has not asked for a background request, and may be typing, so the user decides when to leave.
  if (background) {
    notify(request, text(sender, 'ajax.moved'), { action: { label: text(sender, 'ajax.open'), run: go } });
    return;
  }
  request.navigates = true;
  if (handler.navigate) handler.navigate(go);
  else go();
}
