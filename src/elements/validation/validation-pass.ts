import { namesOf } from '../../ajax/field-names.js';
import { isOwnField } from '../../core/element/form-value.js';
import { messageOf } from '../../core/element/report.js';
import { labelOf, valueOf, type Control } from './controls.js';
import { fieldIndex } from './field-index.js';
import { snapshotOf, stateOf, type FieldValidationState } from './field-state.js';
import { missingMessage } from './message-text.js';
import { error, isBlocking, reportBrokenRule, sentenceOf, type Problem } from './problem.js';
import { distinctProblems, runRules } from './run-rules.js';
import { modeOf } from './settings.js';
import { text } from './text.js';
import type { RuleInput } from './types.js';

/**
 * Returns the problems that a field finds by itself, from `required`, `pattern`, the author's custom validity and the
 * like.
 */
function builtIn(field: Control): Problem[] {
  const { validity, validationMessage } = field;
  if (!field.willValidate || validity.valid) return [];
  if (!validity.valueMissing || validity.customError || validity.badInput) return [error(validationMessage)];
  // The browser's message is in the browser's language, which may not be the page's.
  const plain = !isOwnField(field) && !field.matches('select,[type=checkbox],[type=radio],[type=file]');
  return [
    missingMessage(field, labelOf(field)) ?? error(plain ? text(field, 'validation.required') : validationMessage),
  ];
}

/** Clears the custom validity that an earlier pass has set, and leaves one that the page's author has set. */
export function clearCustomValidity(field: Control): void {
  const state = stateOf(field);
  // A field that is barred from validation has no message to compare, so it is always cleared.
  if (state.customValidity && (!field.willValidate || field.validationMessage === state.customValidity))
    field.setCustomValidity('');
  state.customValidity = undefined;
}

/** One validation of some fields. Each field is checked once, and rules can share work through `memo`. */
export class ValidationPass {
  readonly #done = new Set<Control>();
  readonly #memos = new Map<unknown, unknown>();

  /** The fields that this pass has checked. */
  get fields(): Iterable<Control> {
    return this.#done;
  }

  memo<Value>(key: unknown, make: () => Value): Value {
    if (!this.#memos.has(key)) this.#memos.set(key, make());
    return this.#memos.get(key) as Value;
  }

  /** Updates a field's state and its custom validity. This shows nothing to the user. */
  evaluate(field: Control): FieldValidationState {
    const state = stateOf(field);
    if (this.#done.has(field)) return state;
    this.#done.add(field);
    clearCustomValidity(field);
    state.pending = undefined;
    const mode = modeOf(field);
    const exempt = mode === 'off' || field.matches(':disabled,[readonly]');
    const own = exempt ? [] : builtIn(field);
    const found = exempt || field.validity.badInput ? own : this.#runRules(field, state, own);
    state.problems = distinctProblems(found);
    const [first] = state.problems;
    if (first && isBlocking(first) && !own.includes(first) && !field.validity.customError && mode === 'on-submit') {
      state.customValidity = sentenceOf(first).replace(/\r\n?/g, '\n') || ' ';
      field.setCustomValidity(state.customValidity);
    }
    state.snapshot = first && snapshotOf(field);
    return state;
  }

  #runRules(field: Control, state: FieldValidationState, own: Problem[]): Problem[] {
    const checkers = fieldIndex().checkers.get(field);
    if (!checkers) return own;
    let value: unknown;
    try {
      value = valueOf(field);
    } catch (cause) {
      return [reportBrokenRule(field, `its client-value-function fails: ${messageOf(cause)}`)];
    }
    const input: RuleInput = {
      value,
      rawValue: value,
      field,
      element: field,
      // A getter, because finding the label reads the page and only a failing rule needs it.
      get label() {
        return labelOf(field);
      },
      name: namesOf(field)[0],
      cacheOwner: field,
      requested: !!state.requested,
      pass: this,
    };
    const { problems, pending } = runRules(checkers, input, own);
    state.pending = pending;
    return problems;
  }
}
