// Makes sure that the user learns of a 422, also when the reply has nothing to show for it.
import { rootOf } from '../core/dom/dom.js';
import { native } from '../core/dom/native.js';
import type { RequestContext } from './context.js';
import { notify } from './failure-notices.js';
import { errorsIn, fieldNamed, showFieldError } from './field-errors.js';
import { listed } from './fields.js';
import { notificationsOf } from './notify-header.js';
import { validation } from './plan.js';
import { text } from './text.js';

const MAX_MESSAGE = 300;

/** The senders whose fragments have shown a refusal. If a later one changes nothing, the same errors still show. */
const showingRefusals = new WeakSet<Element>();

/** A new token or version is no change that the user sees. */
function isSeen({ type, target, attributeName, oldValue }: MutationRecord): boolean {
  if (type !== 'attributes' || !(target instanceof Element)) return true;
  const isOurs = attributeName === 'aria-busy' || attributeName === 'data-ajax-busy';
  return (
    !isOurs &&
    !native(target).matches('[type=hidden i],meta') &&
    native(target).getAttribute(attributeName!) !== oldValue
  );
}

/** Starts to watch the page. The returned function stops that, and tells whether the page has changed meanwhile. */
export function watchForChanges({ sender }: RequestContext): () => boolean {
  let changed = false;
  const observer = new MutationObserver((records) => (changed ||= records.some(isSeen)));
  const all = { subtree: true, childList: true, characterData: true, attributeOldValue: true };
  for (const root of new Set([document, rootOf(sender)])) observer.observe(root, all);
  return () => {
    changed ||= observer.takeRecords().some(isSeen);
    observer.disconnect();
    return changed;
  };
}

/** Returns the server's own words in a refusal that is JSON or plain text. */
export function refusalIn({ detail, reply }: RequestContext): string | undefined {
  const { message, error } = Object(detail.result) as Record<string, unknown>;
  const plain = /^text\/plain/i.test(reply?.response.headers.get('Content-Type') ?? '') && reply?.body;
  const words = [message, error, detail.result, plain].find((each) => typeof each === 'string');
  return words?.trim().slice(0, MAX_MESSAGE);
}

/** Tells of a refusal in a notice alone, since its fields are gone or show another record. */
export function showLateRefusal(request: RequestContext): void {
  const errors = errorsIn(request.detail.result).flatMap(([, messages]) => messages);
  const words = errors.join(' ').slice(0, MAX_MESSAGE) || refusalIn(request);
  notify(request, `${text(request.sender, 'ajax.refused')} ${words ?? ''}`.trim());
}

/** Shows the errors of a JSON refusal at their fields. If the user would still see nothing, shows a notice. */
export function showRefusal(request: RequestContext, pageHasChanged: boolean): void {
  const { sender, plan, detail, options, patched } = request;
  const fields = [...plan.executed, ...(plan.form ? listed(plan.form) : [])].filter((each) => each.checkVisibility());
  const atFields = new Map<Element, string[]>();
  const others: string[] = [];
  // A reply of HTML that has changed the page shows its own errors, whatever its result holds.
  for (const [name, messages] of patched.length && pageHasChanged ? [] : errorsIn(detail.result)) {
    const field = name ? fieldNamed(name, fields) : undefined;
    if (field) atFields.set(field, [...(atFields.get(field) ?? []), ...messages]);
    else others.push(...messages);
  }
  for (const [field, messages] of atFields) {
    if (!validation.showErrors?.(field, messages)) showFieldError(field, messages);
  }
  const first = fields.find((field) => atFields.has(field));
  if (first instanceof HTMLElement && plan.validates && !options.focusTarget) first.focus();

  if (patched.length && pageHasChanged) showingRefusals.add(sender);
  const isShown = atFields.size || pageHasChanged || (patched.length && showingRefusals.has(sender));
  if ((isShown || notificationsOf(request).length) && !others.length) return;
  const words = others.join(' ').slice(0, MAX_MESSAGE) || refusalIn(request);
  notify(request, `${text(sender, 'ajax.refused')} ${words ?? ''}`.trim());
}
