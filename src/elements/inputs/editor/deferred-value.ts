import { entriesOf, listed } from '../../../ajax/fields.js';
import { listen, rootOf } from '../../../core/dom/dom.js';
import { formValueOf } from '../../../core/element/form-value.js';
import type { Field } from '../field.js';

/** After this many milliseconds without a key, the user has paused. */
export const PAUSE = 500;

/**
 * Leaves the form with an older value while the user types. The form gets the present one when it is read, when the
 * user pauses, and before the page is left.
 */
export class DeferredValue {
  readonly #field: Field<string>;
  readonly #publish: () => void;
  #stops?: (() => void)[];
  #timer?: ReturnType<typeof setTimeout>;
  #afterwards?: () => void;

  /** @param publish - Gives the form the field's present value. */
  constructor(field: Field<string>, publish: () => void) {
    this.#field = field;
    this.#publish = publish;
  }

  /** True while the form has an older value than the field. */
  get isBehind(): boolean {
    return !!this.#stops;
  }

  /** Call this at each edit. */
  defer(): void {
    const field = this.#field;
    const settle = (): void => this.settle();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(settle, PAUSE);
    if (this.#stops) return;
    const given = formValueOf(field) ?? new FormData();
    // A request iterates over this object, and so finds the present value even outside a form.
    const entries = (): Iterator<string[]> => (field.name ? [[field.name, field.value]] : []).values();
    Object.assign(given, { [Symbol.iterator]: entries });
    this.#stops = [
      // The listener captures, so that the page's own listeners find the present value.
      listen<FormDataEvent>(rootOf(field), 'formdata', (event) => this.#correct(event), true),
      // The browser saves the state for Back after these events.
      ...['beforeunload', 'pagehide', 'visibilitychange'].map((type) => listen(window, type, settle, true)),
      () => Reflect.deleteProperty(given, Symbol.iterator),
    ];
  }

  /** Runs an action once the form has the present value. It replaces any action that still waits. */
  whenSettled(action: () => void): void {
    if (this.isBehind) this.#afterwards = action;
    else action();
  }

  settle(): void {
    if (!this.#stops) return;
    const afterwards = this.#afterwards;
    clearTimeout(this.#timer);
    for (const stop of this.#stops) stop();
    this.#stops = this.#afterwards = undefined;
    this.#publish();
    afterwards?.();
  }

  /** Puts the present value in the place of the older one, so that fields of one name keep their order. */
  #correct({ target, formData }: FormDataEvent): void {
    const field = this.#field;
    const { form, name } = field;
    if (!form || target !== form || !name || field.matches(':disabled')) return;
    const hasEntry = !!formValueOf(field)?.has(name);
    if (formData.getAll(name).length === Number(hasEntry)) return formData.set(name, field.value);
    const controls = listed(form);
    const namesakes = controls.slice(0, controls.indexOf(field)).filter((each) => each.getAttribute('name') === name);
    const place = namesakes.flatMap(entriesOf).length;
    const entries = [...formData];
    const own = hasEntry ? entries.filter(([each]) => each === name)[place] : undefined;
    if (own) own[1] = field.value;
    else entries.push([name, field.value]);
    for (const each of new Set(formData.keys())) formData.delete(each);
    for (const [each, value] of entries) formData.append(each, value);
  }
}
