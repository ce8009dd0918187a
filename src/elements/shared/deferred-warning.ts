import type { ReactiveElement } from 'lit';
import { whenParsed, whileConnected } from '../../core/element/lifetime.js';
import { report } from '../../core/element/report.js';
import { findById } from '../../core/template/scope.js';

/** Milliseconds for which something may be missing, since a framework may be about to draw it. */
const GRACE = 250;

/** Tells the author of what a tag lacks, if it still does a moment after the page is parsed. */
export class DeferredWarning {
  readonly #host: ReactiveElement;
  #stop?: () => void;

  constructor(host: ReactiveElement) {
    this.#host = host;
    whileConnected(host, () => () => this.#stop?.());
  }

  /**
   * If there are problems now, asks again later. That is in place of any earlier doubt.
   *
   * @param isExcused - Whether it is still too soon to tell by then.
   */
  schedule(problems: () => readonly string[], isExcused?: () => unknown): void {
    this.#stop?.();
    if (!this.#host.isConnected || !problems().length) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = (this.#stop = (): void => {
      this.#stop = undefined;
      clearTimeout(timer);
    });
    const tell = (): unknown => isExcused?.() || problems().forEach((problem) => report(this.#host, problem));
    whenParsed(() => this.#stop === stop && (timer = setTimeout(tell, GRACE)));
  }

  /** `raise`, for ids that may match nothing. */
  scheduleForIds(...ids: (string | undefined)[]): void {
    this.schedule(() =>
      ids.flatMap((id) => (id && !findById(this.#host, id) ? `nothing has the id "${id}", so it waits for that.` : [])),
    );
  }
}
