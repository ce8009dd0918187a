import { listen } from '../core/dom/dom.js';
import type { FieldRule } from '../core/element/form-value.js';
import type { NativeField } from './field-state.js';

let requests = 0;

/** Returns a number that is higher than that of every request so far. The highest number is the newest. */
export const nextNumber = (): number => ++requests;

/** Radio buttons change as a group, but only the one that was chosen tells of it. */
const identityOf = (field: NativeField): unknown => (field.type === 'radio' && field.name) || field;

/** Notes which fields the user edits once a request has read them, so that its reply spares those edits. */
export class Patch {
  readonly number = nextNumber();

  readonly #edited = new Set<unknown>();
  readonly #discarded = new Set<Element>();
  readonly #executed: Set<Element>;
  readonly #reset: Set<Element>;
  readonly #resetsValues: boolean;

  /** Stops following the user's typing. */
  readonly end = listen(
    document,
    'input',
    (event) => event.composedPath().forEach((node) => this.#edited.add(identityOf(node as NativeField))),
    true,
  );

  /** @param reset - These fields take the server's value although they were not sent. */
  constructor(executed: Set<Element>, reset: Iterable<Element>, resetsValues = false) {
    this.#reset = new Set(reset);
    this.#executed = executed;
    this.#resetsValues = resetsValues;
  }

  /** Whether the user has edited a field since the request read the page. */
  wasEdited(field: NativeField): boolean {
    return this.#edited.has(identityOf(field));
  }

  /** Has fields take the server's value, whatever the user has typed. */
  discard(fields: Iterable<Element>): void {
    for (const field of fields) this.#discarded.add(field);
  }

  /** @param invalid - The server refused the input, so the user still needs what it does not send back. */
  ruleFor(field: NativeField, invalid: boolean): FieldRule {
    if (this.#discarded.has(field)) return 'take';
    if (this.wasEdited(field) || (invalid && /^(password|file)$/.test(field.type))) return 'keep';
    // Text that cannot be read was not sent, so the reply has nothing to say of it.
    const sent = field.validity.badInput ? 'keep' : 'take';
    if (this.#resetsValues || this.#reset.has(field)) return 'take';
    return this.#executed.has(field) ? sent : 'follow';
  }
}
