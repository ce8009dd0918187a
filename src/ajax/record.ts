// Tells which record a form, a field or a button is about. Re-rendering reuses elements, so the element itself does not say.
import { native } from '../core/dom/native.js';
import { formOf } from '../core/element/attach-rule.js';
import { scopeAt } from '../core/template/scope.js';

/** Names such as `id`, `order[id]`, `form-0-id`, `order_id` and `orderId`. */
const ID = /(?:^|[^a-zA-Z])(?:id|ID|pk|uuid)\]?$|[a-z]Id\]?$/;
/** An id such as `request_id` changes with each rendering, and names no record. */
const VOLATILE = /request|submission|token|nonce|session|trace|correlation|build/i;

const namesRecord = ([name = '']: string[]): boolean => ID.test(name) && !VOLATILE.test(name);

const pairsIn = (root: Element | null, selector: string): string[][] =>
  [...(native(root)?.querySelectorAll(selector) ?? [])].map((field) => [
    field.getAttribute('name') ?? '',
    field.getAttribute('value') ?? '',
  ]);

/** Returns an address's path and query. With `idsOnly`, only the parameters that look like ids count. */
export function recordInAddress(address: string | null | undefined, idsOnly: boolean): unknown {
  const [path, query] = address?.replace(/;jsessionid=[^?]*/i, '').split('?') ?? [];
  return [path, idsOnly ? [...new URLSearchParams(query)].filter(namesRecord) : query];
}

/** The tags that send a request for an element: its command, and each `x-ajax` in it or right after it. */
function sendersOf(element: Element): Element[] {
  const senders = [native(element).closest('x-command-button,x-command-link') ?? element];
  senders.push(...native(element).querySelectorAll(':scope>:is(x-ajax,x-support)'));
  let next = native(element).nextElementSibling;
  while (next && native(next).matches('x-ajax,x-support,x-confirmation')) {
    senders.push(next);
    next = next.nextElementSibling;
  }
  return senders;
}

/** Returns text that changes when a form is rendered for another record: its action and its hidden ids. */
export const recordOfForm = (form: HTMLFormElement | null, idsOnly = false): string =>
  JSON.stringify([
    recordInAddress(native(form)?.getAttribute('action'), idsOnly),
    pairsIn(form, 'input[type=hidden i]').filter(namesRecord),
  ]);

/** Returns text that changes when a field is reused for another row, whatever its form. */
export function recordOfField(field: Element, idsOnly = false): string {
  const row = native(field).closest('[data-key],tr[id],li[id]');
  return JSON.stringify([
    native(row)?.getAttribute('data-key') ?? native(row)?.getAttribute('id'),
    scopeAt(field).idPrefix,
    sendersOf(field).map((sender) => [
      recordInAddress(native(sender).getAttribute('url'), idsOnly),
      pairsIn(sender, ':scope>x-param').filter(namesRecord),
    ]),
  ]);
}

/** Returns text that changes when a button or a link is reused for another record or another action. */
export const recordOfButton = (button: Element): string =>
  JSON.stringify([
    ['id', 'name', 'href', 'formaction'].map((name) => native(button).getAttribute(name)),
    // The value of a button without a name is only its label.
    native(button).matches('button[name]:not([name=""]),[type=submit][name]:not([name=""])') &&
      button.getAttribute('value'),
    sendersOf(button).map((sender) => pairsIn(sender, ':scope>x-param')),
    recordOfField(button),
    recordOfForm(formOf(button)),
  ]);
