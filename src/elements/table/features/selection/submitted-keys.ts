import type { ReactiveControllerHost } from 'lit';
import { listen, rootOf } from '../../../../core/dom/dom.js';
import { internalsOf } from '../../../../core/element/element.js';
import { setFormValue } from '../../../../core/element/form-value.js';
import { whileConnected } from '../../../../core/element/lifetime.js';

/** Submits the keys of a selection through a form-associated element. */
export class SubmittedKeys {
  readonly #field: HTMLElement;
  /** Returns the entries that the form has not been given, because there are too many. */
  #deferred?: () => Iterable<[name: string, key: string]>;

  constructor(host: ReactiveControllerHost & Node, field: HTMLElement) {
    this.#field = field;
    // The listener captures, so that the page's own listeners find the keys there.
    whileConnected(host, () => listen<FormDataEvent>(rootOf(host), 'formdata', (event) => this.#append(event), true));
  }

  set(fields: FormData): void {
    this.#deferred = undefined;
    // A selection is not restored after Back, so the browser is given no state to copy into its history.
    setFormValue(this.#field, fields, '');
  }

  /** Submits keys that are only worked out when the form is read. */
  defer(name: string, keys: () => Iterable<string>): void {
    function* entries(): Generator<[string, string]> {
      for (const key of keys()) yield [name, key];
    }
    // The browser sees no entries in this object. A request iterates over it, and so finds them even outside a form.
    this.set(Object.assign(new FormData(), { [Symbol.iterator]: entries }));
    this.#deferred = entries;
  }

  #append({ target, formData }: FormDataEvent): void {
    if (!this.#deferred || target !== internalsOf(this.#field).form || this.#field.matches(':disabled')) return;
    for (const [name, key] of this.#deferred()) formData.append(name, key);
  }
}
