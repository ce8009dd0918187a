// `clear-on-send` empties a field as its text is sent, and gives the text back if the server does not take it.
import { report } from '../core/element/report.js';
import { findById } from '../core/template/scope.js';
import type { RequestContext } from './context.js';
import { isAccepted } from './is-accepted.js';
import { listOf } from './plan.js';

type TextField = Element & { value: string };

/** The text that each field has been given back since it was last emptied. */
const givenBack = new WeakMap<Element, string>();

/** The fields that one request has emptied. */
export interface ClearedFields {
  fields: Element[];
  /** The request carries text that an earlier one failed to deliver. */
  isRetry: boolean;
  /** Gives the text back, unless the server has taken it. Call this when the request is over. */
  finish(): void;
}

/** Puts text back ahead of what the user has typed since, and after any text that came back earlier. */
function giveBack(field: TextField, text: string): void {
  const { value } = field;
  const earlier = givenBack.get(field) ?? '';
  const head = value.startsWith(earlier) ? earlier : '';
  const separator = field.localName.includes('textarea') ? '\n' : ' ';
  const join = (...parts: string[]): string => parts.filter(Boolean).join(separator);
  // A server that refuses a form has often rendered the text into the field again.
  const typed = value === text && !head ? '' : value.slice(head.length).replace(head ? /^\s/ : '', '');
  givenBack.set(field, join(head, text));
  field.value = join(head, text, typed);
  // Marking the text as edited keeps the replies that are still on their way from overwriting it.
  field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
}

export function clearFields({ sender, options, detail }: RequestContext): ClearedFields {
  const fields = listOf(options.clearOnSend).flatMap((id) => {
    const field = findById(sender, id);
    if (field && 'value' in field && typeof field.value === 'string') return field as TextField;
    report(sender, `clear-on-send: no text field has the id "${id}", so nothing is emptied.`);
    return [];
  });
  const texts = fields.map(({ value }) => value);
  const isRetry = fields.some((field) => givenBack.has(field));
  for (const field of fields) {
    givenBack.delete(field);
    field.value = '';
  }
  return {
    fields,
    isRetry,
    finish() {
      if (isAccepted(detail) || detail.outcome === 'redirect') return;
      fields.forEach((field, at) => texts[at] && giveBack(field, texts[at]));
    },
  };
}
