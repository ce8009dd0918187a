// The functions that validate fields from a script.
import { native } from '../../core/dom/native.js';
import { formOf } from '../../core/element/attach-rule.js';
import { adopt } from '../../core/styles/styles.js';
import { findById } from '../../core/template/scope.js';
import { defaultSkin } from '../../skins/default.js';
import { fieldsIn, type Control } from './controls.js';
import { invalidateIndex } from './field-index.js';
import { controllerOf } from './form-controller.js';
import { submitForm } from './submit.js';
import { clearMessages, validateFields } from './validate-fields.js';
import { schedule, watch } from './watch.js';

/** An element, or the id of an element. */
type ElementOrId = Element | string;

function elementFor(caller: string, target: ElementOrId): Element {
  const element = typeof target === 'string' ? findById(document, target) : target;
  if (!(element instanceof Element)) throw new TypeError(`${caller}(): nothing has the id "${String(target)}".`);
  return element;
}

function formFor(caller: string, target: ElementOrId): HTMLFormElement {
  const element = elementFor(caller, target);
  const form = formOf(element);
  if (!form) throw new TypeError(`${caller}(): <${native(element).localName}> is not in a form.`);
  return form;
}

/**
 * Returns the fields in an element. It also loads the skin and starts to watch the page, which may have no Facetry tag.
 */
function fieldsFor(element: Element): Control[] {
  adopt(document, defaultSkin);
  watch(element);
  schedule('changed');
  return fieldsIn(element);
}

const isValid = (element: Element): boolean => validateFields(fieldsFor(element)) === true;

function reset(form: HTMLFormElement): void {
  invalidateIndex();
  for (const outlet of controllerOf(form)?.members.outlets ?? []) if (!outlet.field()) outlet.dismiss();
  clearMessages(fieldsFor(form));
}

/**
 * Validates a field, or all fields in an element, and shows the messages. Returns false while a server's reply is
 * awaited.
 */
export const validate = (field: ElementOrId): boolean => isValid(elementFor('validate', field));

/** Works like `validate`, but waits for the server's replies. Resolves to false if the user edits a field meanwhile. */
export const validateAsync = async (target: ElementOrId): Promise<boolean> =>
  validateFields(fieldsFor(elementFor('validateAsync', target)));

/** Calls `validate` for the field with that id. */
export const validateById = (id: string): boolean => isValid(elementFor('validateById', id));

/** Calls `validate` for every field of a form. */
export const validateForm = (form: ElementOrId): boolean => isValid(formFor('validateForm', form));

/** Calls `validateForm` for the form with that id. */
export const validateFormById = (id: string): boolean => isValid(formFor('validateFormById', id));

/** Calls `validateForm` for the form that contains an element. */
export const validateEnclosingForm = (element: ElementOrId): boolean =>
  isValid(formFor('validateEnclosingForm', element));

/**
 * Submits the form that contains an element, without validating it. If the element is a submit button, it is the
 * submitter.
 */
export function submitWithoutValidation(element: ElementOrId): void {
  const source = elementFor('submitWithoutValidation', element);
  submitForm(formFor('submitWithoutValidation', source), source, false);
}

/** Removes the messages of a form, including the server's. The fields keep their values. */
export const resetFormValidation = (form: ElementOrId): void => reset(formFor('resetFormValidation', form));

/** Calls `resetFormValidation` for the form with that id. */
export const resetFormValidationById = (id: string): void => reset(formFor('resetFormValidationById', id));

/** Calls `resetFormValidation` for the form that contains an element. */
export const resetEnclosingFormValidation = (element: ElementOrId): void =>
  reset(formFor('resetEnclosingFormValidation', element));
