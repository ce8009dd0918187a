import type { Origin } from '../../ajax/context.js';
import type { RequestInterceptor } from '../../ajax/interceptors.js';
import { text } from '../../ajax/text.js';
import type { RequestDetail, RequestOptions } from '../../ajax/types.js';
import { viewHandler, type ViewOutlet } from '../../ajax/view.js';
import type { FacetryElement } from '../../core/element/element.js';
import { LatestLoad } from '../shared/latest-load.js';

/** Sends the request of a load, with what the loader adds to it. */
type Start = (
  origin: Pick<Origin, 'background' | 'readsPage'>,
  options: RequestOptions,
  intercept: RequestInterceptor,
) => Promise<RequestDetail>;

/** Loads an element's own content. A newer load cancels the older one, and the element shows a failure in place. */
export class FragmentLoader {
  /** Why the last load failed, in words for the user. */
  failure?: string;

  readonly #host: FacetryElement;
  readonly #latest = new LatestLoad();

  constructor(host: FacetryElement) {
    this.#host = host;
  }

  get loading(): boolean {
    return this.#latest.isRunning;
  }

  /** Loads a view into `outlet`. In what the promise gives, `current` is false if the load was cancelled. */
  async load(outlet: ViewOutlet, start: Start): Promise<{ detail: RequestDetail; current: boolean }> {
    this.cancel();
    const signal = this.#latest.start();
    let shown = false;
    const handler = viewHandler({
      ...outlet,
      prepare(content, request) {
        const holder = outlet.prepare(content, request);
        shown = !!holder;
        return holder;
      },
    });
    const detail = await start({ background: true, readsPage: true }, { signal }, () => ({
      handler: { ...handler, showsRefusal: true },
      observers: [{ showsError: () => true }],
    }));
    if (!this.#latest.finish(signal)) return { detail, current: false };
    const failed = detail.outcome === 'error' || detail.outcome === 'expired' || (detail.invalid && !shown);
    this.failure = failed ? (detail.message ?? text(this.#host, 'ajax.failed')) : undefined;
    this.#host.requestUpdate();
    return { detail, current: true };
  }

  /** Cancels the load that is under way, and forgets a failure. */
  cancel(): void {
    this.failure = undefined;
    this.#latest.cancel();
  }
}
