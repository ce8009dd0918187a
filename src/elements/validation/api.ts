// Validation from script.
import { native } from '../../core/dom/native.js';
import { formOf } from '../../core/element/attach-rule.js';
import { adopt } from '../../core/styles/styles.js';
import { findById } from '../../core/template/scope.js';
import { defaultSkin } from '../../skins/default.js';
import { fieldsIn, type Control } from './controls.js';
import { index, outdate } from './members.js';
import { submitForm } from './submit.js';
import { forget, verdictOn } from './verdicts.js';
import { schedule, watch } from './watch.js';

/** An element, or its id. */
type Subject = Element | string;

function elementFor(caller: string, subject: Subject): Element {
  const element = typeof subject === 'string' ? findById(document, subject) : subject;
  if (!(element instanceof Element)) throw new TypeError(`${caller}(): nothing has the id "${String(subject)}".`);
  return element;
}

function formFor(caller: string, subject: Subject): HTMLFormElement {
  const element = elementFor(caller, subject);
  const form = formOf(element);
  if (!form) throw new TypeError(`${caller}(): <${native(element).localName}> is not in a form.`);
  return form;
}

/** It may be the only part of Facetry that the page uses. */
function fieldsFor(element: Element): Control[] {
  adopt(document, defaultSkin);
  watch(element);
  schedule('changed');
  return fieldsIn(element);
}

const isValid = (element: Element): boolean => verdictOn(fieldsFor(element)) === true;

function reset(form: HTMLFormElement): void {
  outdate();
  for (const place of index().general) if (native(form).contains(place)) place.dismiss();
  forget(fieldsFor(form));
}

/** Checks a field, or all in an element, and shows the messages. It gives false while the server has yet to answer. */
export const validate = (field: Subject): boolean => isValid(elementFor('validate', field));

/** As `validate`, but waits for the server's answers. It gives false if the user edits a field meanwhile. */
export const validateAsync = async (subject: Subject): Promise<boolean> =>
  verdictOn(fieldsFor(elementFor('validateAsync', subject)));

/** `validate` for the field with that id. */
export const validateById = (id: string): boolean => isValid(elementFor('validateById', id));

/** `validate` for every field of a form. */
export const validateForm = (form: Subject): boolean => isValid(formFor('validateForm', form));

/** `validateForm` for the form with that id. */
export const validateFormById = (id: string): boolean => isValid(formFor('validateFormById', id));

/** `validateForm` for the form that an element is in. */
export const validateEnclosingForm = (element: Subject): boolean => isValid(formFor('validateEnclosingForm', element));

/** Submits the form that an element is in, as it is. A submit button is its submitter. */
export function submitWithoutValidation(element: Subject): void {
  const source = elementFor('submitWithoutValidation', element);
  submitForm(formFor('submitWithoutValidation', source), source, false);
}

/** Takes away the messages of a form, the server's too. The values stay. */
export const resetFormValidation = (form: Subject): void => reset(formFor('resetFormValidation', form));

/** `resetFormValidation` for the form with that id. */
export const resetFormValidationById = (id: string): void => reset(formFor('resetFormValidationById', id));

/** `resetFormValidation` for the form that an element is in. */
export const resetEnclosingFormValidation = (element: Subject): void =>
  reset(formFor('resetEnclosingFormValidation', element));
