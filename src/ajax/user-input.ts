// Follows what the user does on the page, so that a request can tell a repeated press from a new one.
import { listen } from '../core/dom/dom.js';
import { native } from '../core/dom/native.js';

/** Counts the user's edits. */
let edits = 0;
/** For each field, the count at the user's last edit of it. */
const editedAt = new WeakMap<EventTarget, number>();
/** The fields whose difference from their markup the server has saved. */
const savedFields = new WeakSet<Element>();
let pressKey: string | undefined;

function noteEdit(event: Event): void {
  // A text field fires `change` as it is left or submitted, which is no further edit.
  if (event.type === 'change' && editedAt.has(event.composedPath()[0]!)) return;
  edits++;
  for (const node of event.composedPath()) editedAt.set(node, edits);
}

function notePress(event: Event): void {
  pressKey = event instanceof KeyboardEvent && ['Enter', ' '].includes(event.key) ? event.key : undefined;
}

if (typeof window !== 'undefined') {
  listen(window, 'input', noteEdit, true);
  listen(window, 'change', noteEdit, true);
  listen(window, 'keydown', notePress, true);
  listen(window, 'pointerdown', notePress, true);
}

/** Returns the last key that the user pressed if that is Enter or Space, and no click has come since. */
export const lastPressKey = (): string | undefined => pressKey;

/** Covers what was typed before this module was loaded, and what a password manager has filled in. */
function differsFromMarkup(field: Element): boolean {
  if (field instanceof HTMLTextAreaElement) return field.value !== field.defaultValue;
  if (field instanceof HTMLSelectElement) {
    const preset = [...field.options].some((option) => option.defaultSelected) || field.multiple;
    return preset ? [...field.options].some((each) => each.selected !== each.defaultSelected) : field.selectedIndex > 0;
  }
  if (!(field instanceof HTMLInputElement) || /^(range|color)$/.test(field.type)) return false;
  return /^(checkbox|radio)$/.test(field.type)
    ? field.checked !== field.defaultChecked
    : field.value !== field.defaultValue;
}

/** Whether the user has edited any of these fields. */
export const hasEdits = (fields: Iterable<Element>): boolean =>
  [...fields].some(
    (field) =>
      !native(field).matches('fieldset') &&
      (editedAt.has(field) || (!savedFields.has(field) && differsFromMarkup(field))),
  );

/** Returns a number that grows whenever the user edits one of these fields. */
export const lastEditOf = (fields: Iterable<Element>): number =>
  [...fields].reduce((last, field) => Math.max(last, editedAt.get(field) ?? 0), 0);

/** Forgets the edits of fields that the server has saved, except those made after `lastEdit`. */
export function forgetEdits(fields: Iterable<Element>, lastEdit: number): void {
  for (const field of fields) {
    savedFields.add(field);
    if (editedAt.get(field)! <= lastEdit) editedAt.delete(field);
  }
}

/** Returns the text that a field shows, to be quoted to the user. A password or a field in a closed popup gives none. */
export function typedTextOf(field: Element): string {
  const control = native(field).shadowRoot?.querySelector('input,textarea') ?? field;
  const isText = control instanceof HTMLInputElement && /^(text|search|url|tel|email|number)$/.test(control.type);
  if (!isText && !(control instanceof HTMLTextAreaElement)) return '';
  return control.getClientRects().length ? (control as HTMLInputElement).value.trim() : '';
}
