// Shows the errors of a JSON reply at their fields.
import { css } from 'lit';
import { listen, rootOf } from '../core/dom/dom.js';
import { markGenerated } from '../core/dom/rerender.js';
import { isOwnField } from '../core/element/form-value.js';
import { adopt } from '../core/styles/styles.js';
import { namesOf } from './field-names.js';

const styles = css`
  :where(.x-field-error) {
    display: block;
    margin-block: 0.25em;
    color: var(--x-error-color);
    font-size: 0.9em;
  }
`;

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** Reads a message, a list of them, or objects that hold one, as Django and Spring write it. */
function messagesOf(value: unknown): string[] {
  const messages = [value].flat().map((each) => (isObject(each) ? (each.message ?? each.defaultMessage) : each));
  return messages.filter((each) => typeof each === 'string' && each) as string[];
}

/** Returns the messages of a JSON refusal by field name. Those about no field have an empty name. */
export function errorsIn(result: unknown): [name: string, messages: string[]][] {
  if (!isObject(result)) return [];
  const errors = result.errors ?? result;
  let named: [string, unknown][];
  if (Array.isArray(errors)) named = errors.map((each) => [isObject(each) ? String(each.field ?? '') : '', each]);
  else if (!isObject(errors)) named = [['', errors]];
  // Rails and Django REST framework answer with the bare errors, where each field has a list.
  else named = Object.entries(errors).filter(([, value]) => errors !== result || Array.isArray(value));
  return named.flatMap(([name, value]) => (messagesOf(value).length ? [[name, messagesOf(value)]] : []));
}

/** Writes `order[lines][0][qty]` as `order.lines.0.qty`, which is how Laravel names a field in an error. */
const dotted = (name: string): string => name.replace(/\[\]$/, '').replace(/\[([^\]]*)\]/g, '.$1');

/** Finds the field that an error names. Rails leaves out the model, so `name` also means `product[name]`. */
export function fieldNamed(name: string, fields: readonly Element[]): Element | undefined {
  const wanted = dotted(name);
  const shown = fields.filter((field) => !field.matches('[type=hidden i],button,fieldset'));
  const named = (test: (own: string) => boolean): Element[] =>
    shown.filter((field) => namesOf(field).map(dotted).some(test));
  const [, list, index] = /^(.*)\.(\d+)$/.exec(wanted) ?? [];
  const items = named((own) => own === list);
  return (
    named((own) => own === wanted)[0] ??
    items[items[0]?.matches('[type=checkbox i],select[multiple]') ? 0 : Number(index)] ??
    named((own) => own.replace(/^[^.]+\./, '').replace(/_id$/, '') === wanted.replace(/_id$/, ''))[0]
  );
}

/** For each field that shows an error, the function that takes it away. */
const shownErrors = new WeakMap<Element, () => void>();
let errors = 0;

export const hideFieldError = (field: Element): void => shownErrors.get(field)?.();

/** Marks a native field as invalid. Returns the function that undoes this. */
function markInvalid(field: Element, message: Element): () => void {
  const names = ['aria-invalid', 'aria-describedby'];
  const before = names.map((name) => field.getAttribute(name));
  field.setAttribute('aria-invalid', 'true');
  field.setAttribute('aria-describedby', `${message.id} ${before[1] ?? ''}`.trim());
  return () => {
    // Re-rendering may have given the field the server's own attributes since.
    if (!field.getAttribute('aria-describedby')?.includes(message.id)) return;
    names.forEach((name, at) => (before[at] ? field.setAttribute(name, before[at]) : field.removeAttribute(name)));
  };
}

/** Shows messages after a field, until the user edits the field or sends it again. */
export function showFieldError(field: Element, messages: readonly string[]): void {
  hideFieldError(field);
  const message = markGenerated(document.createElement('span'));
  Object.assign(message, { id: `x-field-error-${++errors}`, className: 'x-field-error', role: 'alert' });
  message.textContent = messages.join(' ');
  adopt(rootOf(field), styles);
  // Inside a label, the message would become part of the field's name.
  (field.closest('label') ?? field).after(message);
  if (isOwnField(field)) field.present([message], true, true);
  const unmark = isOwnField(field) ? () => field.present() : markInvalid(field, message);
  const hide = (): void => {
    shownErrors.delete(field);
    stopListening();
    unmark();
    message.remove();
  };
  const stopListening = listen(field, 'input', hide);
  shownErrors.set(field, hide);
}
