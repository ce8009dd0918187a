import { listen } from '../core/dom/dom.js';
import type { FieldRule } from '../core/element/form-value.js';
import type { NativeField } from './field-state.js';

let requests = 0;

/** Returns a number that is higher than that of every request so far. The highest number is the newest. */
export const nextNumber = (): number => ++requests;

/** Radio buttons are identified by their group, since only the chosen one fires an event when the group changes. */
const identityOf = (field: NativeField): unknown => (field.type === 'radio' && field.name) || field;

/**
 * Records which fields the user edits after a request has read them, so that the reply does not overwrite those edits.
 */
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

  /** The fields in `reset` take the server's value although they were not sent. */
  constructor(executed: Set<Element>, reset: Iterable<Element>, resetsValues = false) {
    this.#reset = new Set(reset);
    this.#executed = executed;
    this.#resetsValues = resetsValues;
  }

  /** Returns true if the user has edited a field since the request read the page. */
  wasEdited(field: NativeField): boolean {
    return this.#edited.has(identityOf(field));
  }

  /** Makes fields take the server's value, whatever the user has typed. */
  discard(fields: Iterable<Element>): void {
    for (const field of fields) this.#discarded.add(field);
  }

  /** Decides a field's value. If the input was `invalid`, passwords and files stay, since no reply returns them. */
  ruleFor(field: NativeField, invalid: boolean): FieldRule {
    if (this.#discarded.has(field)) return 'take';
    if (this.wasEdited(field) || (invalid && /^(password|file)$/.test(field.type))) return 'keep';
    // Unparsable text was not sent, so the reply must not overwrite it.
    const sent = field.validity.badInput ? 'keep' : 'take';
    if (this.#resetsValues || this.#reset.has(field)) return 'take';
    return this.#executed.has(field) ? sent : 'follow';
  }
}
