// Validates fields, and decides when the user sees the result.
import { isOwnField } from '../../core/element/form-value.js';
import { announce } from '../../core/overlay/announce.js';
import { showNotice } from '../../core/overlay/notice.js';
import { nextAttempt } from './async-result-cache.js';
import { labelOf, type Control } from './controls.js';
import { fieldIndex, invalidateIndex } from './field-index.js';
import { stateOf, trackedFields } from './field-state.js';
import { fireInvalid, focusFirst } from './focus.js';
import { controllerOf } from './form-controller.js';
import { draw, drawFields, isPresented } from './presentation.js';
import { isBlocking, reportBrokenRule, sentenceOf } from './problem.js';
import { respell } from './respell.js';
import { modeOf } from './settings.js';
import { text } from './text.js';
import { ValidationPass } from './validation-pass.js';

const isInvalid = (field: Control): boolean => stateOf(field).problems.some(isBlocking);

/**
 * Validates fields again. A visible message is updated, or removed once the field is valid. A new message appears only
 * if validation was requested.
 */
export function revalidate(fields: Iterable<Control>): void {
  const pass = new ValidationPass();
  const waiting: Control[] = [];
  for (const field of fields) {
    // A script or a newly loaded list can change a Facetry field without an event.
    if (isOwnField(field)) field.whenChanged ??= () => trackedFields.has(field) && revalidate([field]);
    const state = pass.evaluate(field);
    if (state.pending) waiting.push(field);
    if (state.requested) state.shown = true;
    if (state.pending) continue;
    state.shown &&= state.problems.length > 0;
    state.requested &&= state.shown;
  }
  drawFields(pass.fields);
  if (!waiting.length) return;
  const again = (): void => revalidate(waiting.filter((field) => field.isConnected));
  void Promise.race(waiting.map((field) => stateOf(field).pending)).then(again);
}

/** Counts the user's edits of each field. */
const edits = new WeakMap<Control, number>();

export function noteEdit(field: Control): void {
  edits.set(field, (edits.get(field) ?? 0) + 1);
}

/** Returns a function that tells whether the user has edited any of the fields since this call. */
function watchEdits(fields: readonly Control[]): () => boolean {
  const before = fields.map((field) => edits.get(field));
  return () => fields.some((field, at) => edits.get(field) !== before[at]);
}

/** Validates fields and shows the result. Returns whether all are valid, as a promise if a rule has to wait. */
export function validateFields(fields: readonly Control[]): boolean | Promise<boolean> {
  invalidateIndex();
  nextAttempt();
  for (const field of fields) Object.assign(stateOf(field), { requested: true, validated: true });
  revalidate(fields);
  const isEdited = watchEdits(fields);
  const settle = (): boolean | Promise<boolean> => {
    // After an edit, the result would be about values that the fields no longer have.
    if (isEdited() || fields.some(isInvalid)) return false;
    const pending = fields.flatMap((field) => stateOf(field).pending ?? []);
    if (!pending.length) return true;
    return Promise.race(pending).then(() => {
      revalidate(fields);
      return settle();
    });
  };
  return settle();
}

/** Validates a field after an event. A screen reader announces the result, since the focus may have moved on. */
export async function checkOnEvent(field: Control): Promise<boolean | undefined> {
  const isEdited = watchEdits([field]);
  const valid = await validateFields([field]);
  if (isEdited()) return undefined;
  const [problem] = stateOf(field).problems;
  if (problem) announce(text(field, 'validation.labelled', labelOf(field), sentenceOf(problem)));
  return valid;
}

function showInvalid(fields: readonly Control[]): false {
  const unhandled = fields.filter(isInvalid).filter(fireInvalid);
  focusFirst(unhandled);
  // If Facetry shows no message for the field, the browser's bubble does, so that the failure is seen.
  if (unhandled[0] && !isPresented(unhandled[0])) unhandled[0].reportValidity();
  return false;
}

/**
 * Returns whether fields may be sent. If not, the first invalid field gets the focus.
 *
 * @param forms - The forms that are sent whole. A rule in one of them that cannot find its field stops the submit.
 */
export function validateForSubmit(
  all: readonly Control[],
  forms: readonly HTMLFormElement[],
): boolean | Promise<boolean> {
  all.forEach(respell);
  const fields = all.filter((field) => modeOf(field) === 'on-submit');
  const result = validateFields(fields);
  const unbound = fields.length ? forms.map((form) => controllerOf(form)?.findUnboundRule()).find(Boolean) : undefined;
  if (unbound) showNotice(unbound, sentenceOf(reportBrokenRule(unbound, unbound.bindingError!())));
  const conclude = (valid: boolean): boolean => (valid ? !unbound : showInvalid(fields));
  if (!(result instanceof Promise)) return conclude(result);
  const isEdited = watchEdits(fields);
  // If the user has gone back to typing, the focus is left where it is.
  return result.then((valid) => !isEdited() && conclude(valid));
}

/** Removes all messages of some fields, including the server's. */
export function clearMessages(fields: readonly Control[]): void {
  for (const field of fields) {
    Object.assign(stateOf(field), { requested: false, validated: false, shown: false, replyMessages: undefined });
    noteEdit(field);
    for (const outlet of fieldIndex().outlets.get(field) ?? []) outlet.dismiss();
  }
  draw();
}
