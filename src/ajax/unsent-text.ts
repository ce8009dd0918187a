// A user may type on while a save is under way. If the reply then removes the field, as it does when it closes an
// editor, that text is in no request and in no field, so a notice gives it back.
import { native } from '../core/native.js';
import { showNotice } from '../core/notice.js';
import type { RequestContext } from './context.js';
import { text } from './failure.js';
import { lastEditOf } from './user-input.js';

/** For each field, the last edit that any save has read. */
const lastSent = new WeakMap<Element, number>();

const fieldsSavedBy = ({ plan, background }: RequestContext): Element[] =>
  background || plan.method === 'GET' ? [] : [...plan.executed];

/** Returns the text that a field shows. A password is never returned, and neither is text in a closed popup. */
function visibleTextOf(field: Element): string {
  const control = native(field).shadowRoot?.querySelector('input,textarea') ?? field;
  const isText = control instanceof HTMLInputElement && /^(text|search|url|tel|email|number)$/.test(control.type);
  if (!isText && !(control instanceof HTMLTextAreaElement)) return '';
  return control.getClientRects().length ? (control as HTMLInputElement).value.trim() : '';
}

/** Notes that a request has read its fields, so that what they hold now counts as sent. */
export function noteSentText(request: RequestContext): void {
  for (const field of fieldsSavedBy(request)) lastSent.set(field, lastEditOf([field]));
}

/** Call this before a reply is applied, and the returned function after. It shows the text that the reply removed. */
export function watchUnsentText(request: RequestContext): () => void {
  const unsent = fieldsSavedBy(request)
    .filter((field) => lastEditOf([field]) > (lastSent.get(field) ?? Infinity))
    .map((field) => ({ field, typed: visibleTextOf(field) }));
  return () => {
    for (const { field, typed } of unsent) {
      if (!typed || native(field).isConnected) continue;
      // The message belongs to the page, so that it outlasts a dialog that the reply closes.
      showNotice(native(document).body, text(request.sender, 'ajax.unsent', typed), { key: `unsent ${typed}` });
    }
  };
}
