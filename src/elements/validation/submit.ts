// Replaces the browser's validation with Facetry's, for a form that is submitted without Ajax.
import { SUBMITTER, type Submitter } from '../../ajax/fields.js';
import { listen } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { fieldsIn, isControl, primaryControl, type Control } from './controls.js';
import { invalidateIndex, usesValidation } from './field-index.js';
import { ownEvents } from './focus.js';
import { modeOf } from './settings.js';
import { validateFields, validateForSubmit } from './validate-fields.js';

/** The forms to which Facetry has added `novalidate`, just for the moment at which the browser checks it. */
const suspended = new Set<HTMLFormElement>();
const unchecked = new WeakSet<HTMLFormElement>();
/** The latest submit of each form that waits for an asynchronous rule. */
const waiting = new WeakMap<HTMLFormElement, object>();

function restoreNativeValidation(form: HTMLFormElement): void {
  if (suspended.delete(form)) native(form).removeAttribute('novalidate');
}

/**
 * Makes the browser skip its own check. That check would stop at a field that is exempt or that a script has corrected,
 * and would show the browser's bubble.
 */
function suspendNativeValidation(form: HTMLFormElement): void {
  if (native(form).hasAttribute('novalidate')) return;
  suspended.add(form);
  native(form).setAttribute('novalidate', '');
  setTimeout(() => restoreNativeValidation(form));
}

/** Submits a form as a button does. If `checked` is false, no field is validated. */
export function submitForm(form: HTMLFormElement, submitter?: Element | null, checked = true): void {
  suspendNativeValidation(form);
  if (!checked) unchecked.add(form);
  try {
    // A field named `requestSubmit` hides the form's method.
    HTMLFormElement.prototype.requestSubmit.call(
      form,
      (submitter as Submitter | undefined)?.form === form ? (submitter as Submitter) : null,
    );
  } finally {
    unchecked.delete(form);
    restoreNativeValidation(form);
  }
}

function onSubmit(event: SubmitEvent): void {
  const { target: form, submitter } = event;
  if (!(form instanceof HTMLFormElement)) return;
  restoreNativeValidation(form);
  if (unchecked.has(form) || native(form).hasAttribute('novalidate') || submitter?.hasAttribute('formnovalidate'))
    return;
  invalidateIndex();
  const fields = fieldsIn(form);
  const result = !usesValidation(fields) || validateForSubmit(fields, [form]);
  if (result === true) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  if (result === false) return;
  // If the user submits again while this submit waits, only the later one goes ahead.
  const attempt = {};
  waiting.set(form, attempt);
  // The timer ends this event first, because the browser ignores a submit during another.
  void result.then((valid) => setTimeout(() => valid && waiting.get(form) === attempt && submitForm(form, submitter)));
}

/** Runs after the page's own listeners, so that native validation is suspended only for an event that will submit. */
function beforeDefault(event: Event): void {
  const path = event.composedPath() as Element[];
  const source =
    event instanceof KeyboardEvent
      ? event.key === 'Enter' && path[0] instanceof HTMLInputElement && path[0]
      : path.find((node) => native(node).matches?.(SUBMITTER));
  const form = source && (source as Submitter).form;
  // If the form has a default button, Enter clicks it, and this function handles that click instead.
  const viaButton = form && event instanceof KeyboardEvent && native(form).querySelector(`:is(${SUBMITTER})`);
  if (form && !viaButton && !event.defaultPrevented && usesValidation(fieldsIn(form))) suspendNativeValidation(form);
}

/** Validates the submits in a document or a shadow root, until the returned function is called. */
export function watchSubmits(root: Document | ShadowRoot): () => void {
  // `requestSubmit()` and `reportValidity()` fire `invalid` and then focus a field. `checkValidity()` fires the same
  // events but must show nothing, so the messages wait for the focus.
  let rejected: Control[] = [];
  const onInvalid = (event: Event): void => {
    if (ownEvents.has(event) || !isControl(event.target)) return;
    if (!rejected.length) setTimeout(() => (rejected = []));
    rejected.push(primaryControl(event.target));
  };
  const onFocus = ({ target }: Event): void => {
    const fields = rejected.includes(target as Control) ? rejected.splice(0) : [];
    if (fields.length && usesValidation(fields)) void validateFields(fields.filter((field) => modeOf(field) !== 'off'));
  };
  const stops = [
    listen(root, 'submit', onSubmit, true),
    listen(root, 'invalid', onInvalid, true),
    listen(root, 'focusin', onFocus, true),
    ...['click', 'keypress'].map((type) => listen(root instanceof Document ? window : root, type, beforeDefault)),
  ];
  return () => stops.forEach((stop) => stop());
}
