import { listen } from '../core/dom/dom.js';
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

  /** These fields take the server's value, whatever the user has typed. */
  readonly discarded = new Set<Element>();

  readonly #edited = new Set<unknown>();

  /** Stops following the user's typing. */
  readonly end = listen(
    document,
    'input',
    (event) => event.composedPath().forEach((node) => this.#edited.add(identityOf(node as NativeField))),
    true,
  );

  /** The fields in `reset` take the server's value although they were not sent. */
  constructor(
    readonly executed: ReadonlySet<Element>,
    readonly reset: ReadonlySet<Element>,
    readonly resetsValues = false,
  ) {}

  /** Returns true if the user has edited a field since the request read the page. */
  wasEdited(field: NativeField): boolean {
    return this.#edited.has(identityOf(field));
  }

  /** Lets the reply overwrite an edit that the user has given up. */
  forgetEdit(field: NativeField): void {
    this.#edited.delete(identityOf(field));
  }
}
