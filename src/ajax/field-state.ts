import { rootOf } from '../core/dom/dom.js';
import { native } from '../core/dom/native.js';
import type { FieldRule } from '../core/element/form-value.js';

export type NativeField = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** Returns true if the user can change what an element shows without changing its markup. */
export const isEditable = (element: Element): element is NativeField =>
  element instanceof HTMLInputElement
    ? !/^(hidden|submit|button|reset|image)$/.test(element.type)
    : element instanceof HTMLSelectElement || element instanceof HTMLTextAreaElement;

const isTicked = (field: NativeField): field is HTMLInputElement => /^(checkbox|radio)$/.test(field.type);

const chosen = (select: HTMLSelectElement, flag: 'selected' | 'defaultSelected'): string[] =>
  [...select.options].filter((option) => option[flag]).map(({ value }) => value);

/** Returns the value that a field's markup declares. */
function served(field: NativeField): string {
  if (field instanceof HTMLSelectElement) return JSON.stringify(chosen(field, 'defaultSelected'));
  return isTicked(field) ? String(field.defaultChecked) : field.defaultValue;
}

function setText(field: HTMLInputElement | HTMLTextAreaElement, value: string): void {
  // Even writing the same text would move the caret and end a composition.
  if (field.value === value) return;
  const { selectionStart, selectionEnd } = field;
  const atEnd = selectionStart === field.value.length;
  field.value = value;
  if (selectionStart !== null && !atEnd) field.setSelectionRange(selectionStart, selectionEnd);
}

/** Runs `patchMarkup` on a field, and then sets the field's value according to `rule`. */
export function patchField(field: NativeField, next: NativeField, rule: FieldRule, patchMarkup: () => void): void {
  const takes = rule === 'take' || (rule === 'follow' && served(field) !== served(next));
  if (field instanceof HTMLSelectElement) {
    const before = new Set(chosen(field, 'selected'));
    const offered = chosen(next as HTMLSelectElement, 'selected');
    patchMarkup();
    const options = [...field.options];
    const stays = !takes && (field.multiple || options.some(({ value }) => before.has(value)));
    const values = stays ? before : new Set(offered);
    for (const option of options) option.selected = values.has(option.value);
  } else if (isTicked(field)) {
    const { checked, name, form } = field;
    // A radio button that gains the attribute unticks the one that the user chose.
    const ticked =
      field.type === 'radio'
        ? [...native(rootOf(field)).querySelectorAll<HTMLInputElement>('[type=radio]:checked')]
        : [];
    patchMarkup();
    field.checked = takes ? field.defaultChecked : checked;
    if (!takes) for (const other of ticked) if (other.name === name && other.form === form) other.checked = true;
  } else {
    patchMarkup();
    if (takes) setText(field, (field as NativeField).type === 'file' ? '' : next.value);
  }
}
