import { setState, type FacetryElement } from '../../core/element/element.js';
import { emit } from '../../core/element/events.js';
import { whenRemoved } from '../../core/element/placement.js';
import { messageOf, report } from '../../core/element/report.js';
import { LatestLoad } from '../shared/latest-load.js';
import { sameList } from '../shared/same-list.js';

type Load<T> = (signal: AbortSignal) => T | Promise<T>;

/**
 * Loads an element's data, and loads it again when its inputs change. The old data stays until the new data arrives,
 * and a newer load cancels an older one. The loader sets the host's states `loading` and `error`, and fires `load` and
 * `error`.
 */
export class Loader<T> {
  value?: T;
  loading = false;
  /** Why the last attempt failed. */
  error?: string;

  readonly #host: FacetryElement;
  readonly #latest = new LatestLoad();
  #origin?: readonly unknown[];

  constructor(host: FacetryElement) {
    this.#host = host;
    whenRemoved(host, () => {
      this.#latest.cancel();
      if (this.loading) this.forget();
    });
  }

  /** Makes the next `sync` load again, even if the inputs are the same. */
  forget(): void {
    this.#origin = undefined;
  }

  /**
   * Starts `load` if `origin`, the list of its inputs, has changed. Call it during the host's update. Without `load`,
   * the data is cleared.
   */
  sync(origin: readonly unknown[], load?: Load<T>): void {
    if (this.#origin && sameList(origin, this.#origin)) return;
    this.#origin = origin;
    // Data that is available at once is drawn by the current update. Later data needs an update of its own.
    let isLate = false;
    this.#latest.run(
      (signal) => load?.(signal),
      (value) => {
        if (isLate) this.#host.requestUpdate();
        this.#accept(value, !!load);
      },
      (error) => {
        if (isLate) this.#host.requestUpdate();
        this.#fail(error);
      },
    );
    isLate = true;
    if (this.#latest.isRunning) this.#setStatus(true);
  }

  #setStatus(loading: boolean, error?: string): void {
    Object.assign(this, { loading, error });
    setState(this.#host, 'loading', loading);
    setState(this.#host, 'error', !!error);
  }

  #accept(value: T | undefined, emitsLoad: boolean): void {
    this.value = value;
    this.#setStatus(false);
    if (emitsLoad) this.#emitAfterUpdate('load');
  }

  #fail(error: unknown): void {
    const message = messageOf(error);
    this.#setStatus(false, message);
    report(this.#host, message);
    this.#emitAfterUpdate('error', { message });
  }

  /** Fires an event after the host has drawn the data. */
  #emitAfterUpdate(type: string, detail?: object): void {
    void this.#host.updateComplete.then(() => emit(this.#host, type, { detail }));
  }
}
