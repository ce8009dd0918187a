import { setState, type FacetryElement } from '../../core/element/element.js';
import { emit } from '../../core/element/events.js';
import { whenRemoved } from '../../core/element/lifetime.js';
import { messageOf, report } from '../../core/element/report.js';
import { sameList } from '../shared/same-list.js';

type Load<T> = (signal: AbortSignal) => T | Promise<T>;

/**
 * Gets an element's data, and gets it anew when its origin changes. What is there stays until more arrives, and a newer
 * load cancels an older. It gives the element the states `loading` and `error`, and the events `load` and `error`.
 */
export class Loader<T> {
  value?: T;
  loading = false;
  /** Why the last attempt failed. */
  error?: string;

  readonly #host: FacetryElement;
  #origin?: readonly unknown[];
  #abort?: AbortController;

  constructor(host: FacetryElement) {
    this.#host = host;
    whenRemoved(host, () => {
      this.#abort?.abort();
      if (this.loading) this.forget();
    });
  }

  /** Has the next `sync` load, although its origin is the same. */
  forget(): void {
    this.#origin = undefined;
  }

  /** Call it during the host's update. Without `load` there is no data. */
  sync(origin: readonly unknown[], load?: Load<T>): void {
    if (this.#origin && sameList(origin, this.#origin)) return;
    this.#origin = origin;
    this.#abort?.abort();
    const { signal } = (this.#abort = new AbortController());
    const later = (settle: () => void): void => {
      if (signal.aborted) return;
      this.#host.requestUpdate();
      settle();
    };
    try {
      const result = load?.(signal);
      if (!(result instanceof Promise)) return this.#accept(result, !!load);
      this.#mark(true);
      result.then(
        (value) => later(() => this.#accept(value, true)),
        (error) => later(() => this.#fail(error)),
      );
    } catch (error) {
      this.#fail(error);
    }
  }

  #mark(loading: boolean, error?: string): void {
    Object.assign(this, { loading, error });
    setState(this.#host, 'loading', loading);
    setState(this.#host, 'error', !!error);
  }

  #accept(value: T | undefined, tells: boolean): void {
    this.value = value;
    this.#mark(false);
    if (tells) this.#tell('load');
  }

  #fail(error: unknown): void {
    const message = messageOf(error);
    this.#mark(false, message);
    report(this.#host, message);
    this.#tell('error', { message });
  }

  /** Once the data is drawn. */
  #tell(type: string, detail?: object): void {
    void this.#host.updateComplete.then(() => emit(this.#host, type, { detail }));
  }
}
