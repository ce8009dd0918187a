import { internalsOf } from '../../core/element/element.js';
import { setFormValue, type OwnField } from '../../core/element/form-value.js';
import { sameList } from '../shared/same-list.js';
import { sameSnapshot, snapshot } from './same-value.js';
import { packState } from './saved-state.js';

/** Why a value is not valid: the flag of `ValidityState`, and the message for the user. */
export type Fault = [flag: keyof ValidityStateFlags, message: string];

/** What the controller reads from its field. */
export interface FormValueSource {
  /** Returns the values to submit under the field's name. */
  entries(): readonly (string | File)[];
  /** Returns the parts of the value that are submitted under names of their own. */
  parts(): readonly [name: string, value: string][];
  /** Returns the state to restore after Back, or nothing if the user has not edited the field. */
  historyState(): object | undefined;
  /** Returns the reason why the field is invalid, if it is. */
  fault(): Fault | undefined;
  /** Returns the element at which the browser points its validation bubble. */
  anchor(): HTMLElement | null;
  /** Returns true while the value must not be read. */
  isDeferred(): boolean;
}

type Host = OwnField & { name: string; value: unknown };

/** Keeps the value, the saved state and the validity that a form reads from a field up to date. */
export class FormValueController {
  readonly #host: Host;
  readonly #source: FormValueSource;
  #started = false;
  #customError = '';
  /** The name, the saved state and the entries that the form was last given. */
  #published: readonly unknown[] = [];
  /** A snapshot of the value and the message at the last update, kept while the host has a `whenChanged`. */
  #observed?: unknown;

  constructor(host: Host, source: FormValueSource) {
    this.#host = host;
    this.#source = source;
  }

  /** False while the field's constructors may still be running, when its members cannot be read yet. */
  get isStarted(): boolean {
    return this.#started;
  }

  /** Starts the updates if necessary, and returns the field's internals with their current value and validity. */
  current(): ElementInternals {
    this.#started = true;
    this.update();
    return internalsOf(this.#host);
  }

  /** Sets the message of `setCustomValidity()` for the next update. Returns whether the message has changed. */
  setCustomError(message: string): boolean {
    const changed = message !== this.#customError;
    this.#customError = message;
    return changed;
  }

  /** Reads the field, and passes what has changed to the form. */
  update(): void {
    if (!this.#started) return;
    const fault = this.#source.fault();
    const [flag, message] = fault ?? [];
    const isDeferred = this.#source.isDeferred();
    // Unreadable text submits nothing, because an empty value would tell the server to clear what it has stored.
    const submits = flag !== 'badInput';
    if (!isDeferred)
      this.#updateValue(this.#host.name && submits ? this.#source.entries() : [], submits ? this.#source.parts() : []);
    const flags = { ...(flag && { [flag]: true }), customError: !!this.#customError };
    internalsOf(this.#host).setValidity(flags, this.#customError || message, this.#source.anchor() ?? undefined);
    if (!isDeferred) this.#notify(message);
  }

  #updateValue(entries: readonly (string | File)[], parts: readonly [name: string, value: string][]): void {
    const host = this.#host;
    const state = this.#source.historyState();
    const packed = state ? packState(host, state) : '';
    const next = [host.name, packed, ...entries, ...parts.flat()];
    if (sameList(next, this.#published)) return;
    this.#published = next;
    const data = new FormData();
    for (const entry of entries) data.append(host.name, entry);
    for (const [name, value] of parts) data.append(name, value);
    setFormValue(host, data, packed);
  }

  #notify(message: string | undefined): void {
    const host = this.#host;
    const before = this.#observed;
    this.#observed = host.whenChanged && snapshot([host.value, message]);
    if (!before || sameSnapshot(before, this.#observed)) return;
    // The timer lets the events of a user's edit go first, since they tell validation more about the change.
    setTimeout(() => host.isConnected && host.whenChanged?.());
  }
}
