import { specOf } from './attributes.js';
import { toBoolean } from './coerce.js';
import { internalsOf } from './element.js';

const submitted = new WeakMap<Element, FormData>();

/** Sets the fields that a form-associated element submits. */
export function setFormValue(element: HTMLElement, fields: FormData): void {
  submitted.set(element, fields);
  internalsOf(element).setFormValue(fields);
}

/** What one of our elements would submit. The browser does not tell, and outside a form it has no way to ask. */
export const formValueOf = (element: Element): FormData | undefined => submitted.get(element);

/** The browser takes `disabled="false"` for disabled, and would not submit the element. */
export function dropFalseFlag(element: Element, name: string, value: string | null): void {
  const flag = (name === 'disabled' || name === 'readonly') && specOf(element, name);
  if (flag && value !== null && !toBoolean(value)) element.removeAttribute(name);
}
