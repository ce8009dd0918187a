// Tells which record a form or a button is about. Re-rendering reuses elements, so the element itself does not say.
import { formOf } from '../core/attach-rule.js';
import { native } from '../core/native.js';
import { scopeAt } from '../core/scope.js';

/** Names such as `id`, `order[id]`, `form-0-id`, `order_id` and `orderId`. */
const ID = /(?:^|[^a-zA-Z])(?:id|ID|pk|uuid)\]?$|[a-z]Id\]?$/;
/** An id such as `request_id` changes with each rendering, and names no record. */
const VOLATILE = /request|submission|token|nonce|session|trace|correlation|build/i;

const namesRecord = (name: string): boolean => ID.test(name) && !VOLATILE.test(name);

function idsIn(root: Element | null, selector: string): string[][] {
  const fields = [...(native(root)?.querySelectorAll(selector) ?? [])];
  const pairs = fields.map((field) => [field.getAttribute('name') ?? '', field.getAttribute('value') ?? '']);
  return pairs.filter(([name]) => namesRecord(name!));
}

/** Returns text that changes when a form is rendered for another record: its action and its hidden ids. */
export const recordOfForm = (form: HTMLFormElement | null): string =>
  JSON.stringify([
    native(form)
      ?.getAttribute('action')
      ?.replace(/;jsessionid=[^?]*/i, ''),
    idsIn(form, 'input[type=hidden i]'),
  ]);

/** Returns text that changes when a button or a field is reused for another record or another action. */
export function recordOf(element: Element): string {
  const row = native(element).closest('[data-key],tr[id],li[id]');
  return JSON.stringify([
    ['id', 'name', 'href', 'formaction', 'url'].map((name) => native(element).getAttribute(name)),
    native(row)?.getAttribute('data-key') ?? native(row)?.getAttribute('id'),
    scopeAt(element).idPrefix,
    idsIn(native(element).closest('x-command-button,x-command-link') ?? element, 'x-param'),
    recordOfForm(formOf(element)),
  ]);
}
