import { listen } from '../core/tree.js';
import type { FieldRule, NativeField } from './field-state.js';

let requests = 0;

/** Radio buttons change as a group, but only the one that was chosen tells of it. */
const identityOf = (field: NativeField): unknown => (field.type === 'radio' && field.name) || field;

/** The right of one request to change the page. It starts when the fields are read, and notes what is typed since. */
export class Patch {
  readonly number = ++requests;

  readonly #edited = new Set<unknown>();
  readonly #executed: Set<Element>;
  readonly #resetsValues: boolean;

  /** Stops following the user's typing. */
  readonly end = listen(
    document,
    'input',
    (event) => this.#edited.add(identityOf(event.composedPath()[0] as NativeField)),
    true,
  );

  constructor(executed: Set<Element>, resetsValues = false) {
    this.#executed = executed;
    this.#resetsValues = resetsValues;
  }

  /** @param invalid - The server refused the input, so the user still needs what it does not send back. */
  ruleFor(field: NativeField, invalid: boolean): FieldRule {
    if (this.#edited.has(identityOf(field)) || (invalid && /^(password|file)$/.test(field.type))) return 'keep';
    return this.#resetsValues || this.#executed.has(field) ? 'take' : 'follow';
  }
}
