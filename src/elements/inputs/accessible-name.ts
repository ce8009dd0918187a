import { labelText, referredTo } from '../../core/element/labels.js';
import { labelsOf } from '../shared/attribute-index.js';

/** The attributes of a field that are passed on to the control inside it. */
export const ARIA_ATTRIBUTES = ['aria-label', 'aria-labelledby', 'aria-describedby', 'aria-invalid', 'aria-required'];

/**
 * Returns a field's name for screen readers. The text is copied, because a shadow root cannot refer to an id outside
 * it.
 */
export const accessibleName = (field: HTMLElement & { label?: string }): string =>
  labelText(referredTo(field, 'aria-labelledby'), field) ||
  field.getAttribute('aria-label') ||
  labelText(labelsOf(field), field) ||
  field.label ||
  field.title;

/** The roles that do not support `aria-required`. */
const NEVER_REQUIRED = /^(group|tablist|slider|grid|button)$/;

export interface ControlAria {
  name: string;
  required: boolean;
  invalid: boolean;
  describedBy: Element[];
}

/** Sets a control's accessible name, its description, and its required and invalid states. */
export function setControlAria(control: Element, { name, required, invalid, describedBy }: ControlAria): void {
  const role = control.role ?? control.localName;
  control.ariaLabel = name || null;
  control.ariaRequired = required && !NEVER_REQUIRED.test(role) ? 'true' : null;
  control.ariaInvalid = invalid ? 'true' : null;
  control.ariaDescribedByElements = describedBy.length ? describedBy : null;
}
