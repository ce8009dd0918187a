// Puts our validation in place of the browser's, for a form that is submitted without Ajax.
import { SUBMITTER, type Submitter } from '../../ajax/fields.js';
import { listen } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { fieldsIn, isControl, leaderOf, type Control } from './controls.js';
import { ownEvents } from './focus.js';
import { isConcerned, modeOf, outdate } from './members.js';
import { maySend, verdictOn } from './verdicts.js';

/** The forms that have `novalidate` from us, for the moment that the browser would look at it. */
const borrowed = new Set<HTMLFormElement>();
const unchecked = new WeakSet<HTMLFormElement>();
/** The latest submit of each form that waits for a verdict. */
const waiting = new WeakMap<HTMLFormElement, object>();

function giveBack(form: HTMLFormElement): void {
  if (borrowed.delete(form)) native(form).removeAttribute('novalidate');
}

/** The browser would stop at a field that is exempt, or whose value script has mended, and would show its own bubble. */
function takeOver(form: HTMLFormElement): void {
  if (native(form).hasAttribute('novalidate')) return;
  borrowed.add(form);
  native(form).setAttribute('novalidate', '');
  setTimeout(() => giveBack(form));
}

/** Submits as a button does. With `checked` false, no field is validated. */
export function submitForm(form: HTMLFormElement, submitter?: Element | null, checked = true): void {
  takeOver(form);
  if (!checked) unchecked.add(form);
  try {
    // A field named `requestSubmit` hides the form's method.
    HTMLFormElement.prototype.requestSubmit.call(
      form,
      (submitter as Submitter | undefined)?.form === form ? (submitter as Submitter) : null,
    );
  } finally {
    unchecked.delete(form);
    giveBack(form);
  }
}

function onSubmit(event: SubmitEvent): void {
  const { target: form, submitter } = event;
  if (!(form instanceof HTMLFormElement)) return;
  giveBack(form);
  if (unchecked.has(form) || native(form).hasAttribute('novalidate') || submitter?.hasAttribute('formnovalidate'))
    return;
  outdate();
  const fields = fieldsIn(form);
  const verdict = !isConcerned(fields) || maySend(fields, [form]);
  if (verdict === true) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  if (verdict === false) return;
  // An impatient second click is the same wish.
  const wish = {};
  waiting.set(form, wish);
  // Not within this event, in which the browser would ignore another.
  void verdict.then((valid) => setTimeout(() => valid && waiting.get(form) === wish && submitForm(form, submitter)));
}

/** After every other listener, so that only what will submit is taken over. */
function beforeDefault(event: Event): void {
  const path = event.composedPath() as Element[];
  const source =
    event instanceof KeyboardEvent
      ? event.key === 'Enter' && path[0] instanceof HTMLInputElement && path[0]
      : path.find((node) => native(node).matches?.(SUBMITTER));
  const form = source && (source as Submitter).form;
  // Enter clicks the default button, where there is one, and that click comes here.
  const viaButton = form && event instanceof KeyboardEvent && native(form).querySelector(`:is(${SUBMITTER})`);
  if (form && !viaButton && !event.defaultPrevented && isConcerned(fieldsIn(form))) takeOver(form);
}

/** Hears the submits in a tree, until the returned function is called. */
export function watchSubmits(root: Document | ShadowRoot): () => void {
  // `requestSubmit()` and `reportValidity()` end in focusing a field. `checkValidity()` fires the same events, and is to show nothing.
  let refused: Control[] = [];
  const onInvalid = (event: Event): void => {
    if (ownEvents.has(event) || !isControl(event.target)) return;
    if (!refused.length) setTimeout(() => (refused = []));
    refused.push(leaderOf(event.target));
  };
  const onFocus = ({ target }: Event): void => {
    const fields = refused.includes(target as Control) ? refused.splice(0) : [];
    if (fields.length && isConcerned(fields)) void verdictOn(fields.filter((field) => modeOf(field) !== 'off'));
  };
  const stops = [
    listen(root, 'submit', onSubmit, true),
    listen(root, 'invalid', onInvalid, true),
    listen(root, 'focusin', onFocus, true),
    ...['click', 'keypress'].map((type) => listen(root instanceof Document ? window : root, type, beforeDefault)),
  ];
  return () => stops.forEach((stop) => stop());
}
