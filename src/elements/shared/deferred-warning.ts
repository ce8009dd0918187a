import type { ReactiveElement } from 'lit';
import { whenParsed, whileConnected } from '../../core/element/lifetime.js';
import { report } from '../../core/element/report.js';
import { findById } from '../../core/template/scope.js';

/** The milliseconds to wait before warning, since a framework may be about to render what is missing. */
const GRACE = 250;

/** Reports a problem to the page's author, but only if it still exists shortly after the page has been parsed. */
export class DeferredWarning {
  readonly #host: ReactiveElement;
  #stop?: () => void;

  constructor(host: ReactiveElement) {
    this.#host = host;
    whileConnected(host, () => () => this.#stop?.());
  }

  /**
   * If there are problems now, checks again later and reports those that remain. This replaces any earlier scheduled
   * check.
   *
   * @param isExcused - Is called at the later check. If it returns a truthy value, nothing is reported.
   */
  schedule(problems: () => readonly string[], isExcused?: () => unknown): void {
    this.#stop?.();
    if (!this.#host.isConnected || !problems().length) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = (): void => {
      this.#stop = undefined;
      clearTimeout(timer);
    };
    const warn = (): void => {
      if (isExcused?.()) return;
      for (const problem of problems()) report(this.#host, problem);
    };
    this.#stop = stop;
    whenParsed(() => {
      if (this.#stop === stop) timer = setTimeout(warn, GRACE);
    });
  }

  /** Schedules a warning for each id that matches no element. */
  scheduleForIds(...ids: (string | undefined)[]): void {
    this.schedule(() =>
      ids.flatMap((id) => (id && !findById(this.#host, id) ? `nothing has the id "${id}", so it waits for that.` : [])),
    );
  }
}
