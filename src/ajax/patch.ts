import type { FieldRule } from '../core/form-value.js';
import { listen } from '../core/tree.js';
import type { NativeField } from './field-state.js';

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
    (event) => event.composedPath().forEach((node) => this.#edited.add(identityOf(node as NativeField))),
    true,
  );

  constructor(executed: Set<Element>, resetsValues = false) {
    this.#executed = executed;
    this.#resetsValues = resetsValues;
  }

  /** @param invalid - The server refused the input, so the user still needs what it does not send back. */
  ruleFor(field: NativeField, invalid: boolean): FieldRule {
    if (this.#edited.has(identityOf(field)) || (invalid && /^(password|file)$/.test(field.type))) return 'keep';
    // Text that cannot be read was not sent, so the reply has nothing to say of it.
    const sent = field.validity.badInput ? 'keep' : 'take';
    return this.#resetsValues ? 'take' : this.#executed.has(field) ? sent : 'follow';
  }
}
