// An error stays on screen until the user dismisses it or repeats the action that failed.
import { native } from '../core/dom/native.js';
import { hideNotice, hideNotices, showNotice, type NoticeOptions } from '../core/overlay/notice.js';
import type { RequestContext, Step } from './context.js';
import { paramEntries } from './params.js';
import { recordOfButton } from './record.js';

const EXPIRED = 'expired ';

const numbers = new WeakMap<Element, number>();
let elements = 0;

/** Names an element by its id, which outlasts a re-rendering that replaces it, or else by a number. */
function nameOf(element: Element): string | number {
  if (!numbers.has(element)) numbers.set(element, ++elements);
  return native(element).getAttribute('id') || numbers.get(element)!;
}

/** Returns text that is the same for two requests if the second repeats the action of the first. */
export function actionOf({ sender, target, plan, params }: Omit<RequestContext, 'action'>): string {
  const source = [nameOf(sender), nameOf(target)];
  // A GET saves nothing, so any newer one from the same source makes its failure obsolete.
  if (plan.method === 'GET') return JSON.stringify(source);
  const { method, address, headers, pressed } = plan;
  const what = [method, address, headers['X-Ajax-Action'], paramEntries(params), recordOfButton(pressed)];
  return JSON.stringify([source, what]);
}

/** Tells the user what became of a request, in place of an earlier message about the same action. */
export function notify({ sender, action, detail }: RequestContext, words: string, options?: NoticeOptions): void {
  showNotice(sender, words, { ...options, key: (detail.outcome === 'expired' ? EXPIRED : '') + action.key });
}

/**
 * Returns a function to call with each step of a request, which takes away the error of the action that the request
 * repeats. A user's request hides that error as it leaves, and brings it back if it is cancelled.
 *
 * @param hide - Hides the error with a key, and returns a function that shows it again.
 */
export function clearsErrors(hide: (key: string) => () => void): (step: Step, request: RequestContext) => void {
  let restore: (() => void) | undefined;
  return (step, { action, background, detail }) => {
    if (!action.clearsError) return;
    if (step === 'begin' && !background) restore = hide(action.key);
    else if (step === 'success') hide(action.key);
    else if (step === 'complete' && detail.outcome === 'cancelled') restore?.();
  };
}

/** Returns the observer that takes a request's obsolete notices away. */
export function noticeObserver(): { onStep(step: Step, request: RequestContext): void } {
  const clear = clearsErrors((key) => {
    const restores = [hideNotice(key), hideNotice(EXPIRED + key)];
    return () => restores.forEach((restore) => restore());
  });
  return {
    onStep(step, request) {
      const { background, plan, detail } = request;
      if (step === 'begin' && !background) hideNotice();
      // A request with a password that succeeds is a sign-in.
      if (step === 'success' && !detail.invalid && plan.secrets.size) hideNotices(EXPIRED);
      clear(step, request);
    },
  };
}
