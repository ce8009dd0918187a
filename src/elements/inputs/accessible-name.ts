import { internalsOf } from '../../core/element/element.js';
import { labelText, referredTo } from '../../core/element/labels.js';

/** The attributes of a field that are meant for the control inside it. */
export const NAMING = ['aria-label', 'aria-labelledby', 'aria-describedby', 'aria-invalid'];

/** What a screen reader is to call a field. An id cannot be referred to from a shadow root, so it is a copy of the text. */
export const accessibleName = (field: HTMLElement & { label?: string }): string =>
  labelText(referredTo(field, 'aria-labelledby'), field) ||
  field.getAttribute('aria-label') ||
  labelText([...internalsOf(field).labels], field) ||
  field.label ||
  field.title;

/** The roles that have no use for `aria-required`. */
const NEVER_REQUIRED = /^(group|tablist|slider|grid|button)$/;

export interface Naming {
  name: string;
  required: boolean;
  invalid: boolean;
  describedBy: Element[];
}

/** Tells assistive technology what a control is for, and how it stands. */
export function nameControl(control: Element, { name, required, invalid, describedBy }: Naming): void {
  const role = control.role ?? control.localName;
  control.ariaLabel = name || null;
  control.ariaRequired = required && !NEVER_REQUIRED.test(role) ? 'true' : null;
  control.ariaInvalid = invalid ? 'true' : null;
  control.ariaDescribedByElements = describedBy.length ? describedBy : null;
}
