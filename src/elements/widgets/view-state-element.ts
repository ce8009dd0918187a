import type { PropertyValues } from 'lit';
import { listen, rootOf } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { watchRerender } from '../../core/dom/rerender.js';
import { whenParsed, whileConnected } from '../../core/element/lifetime.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { leaveForNextPage, takeFromLastPage, type Saved } from '../../core/element/storage.js';
import { DeferredWarning } from '../shared/deferred-warning.js';

/** The milliseconds for which to keep retrying while content loads. */
const RETRY_TIME = 10_000;

/** Returns true if this page was reloaded, or reached by Back or Forward. */
function isRevisit(): boolean {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return entry?.type === 'reload' || entry?.type === 'back_forward';
}

/**
 * The base class of `x-focus` and `x-scroll-position`. It preserves a view state through a submit, a reload and a
 * re-render, unless the markup requests a new one.
 */
export abstract class ViewStateElement extends NonVisualElement {
  /** The path to which a form was last submitted. */
  #sentTo?: string;
  /** The state that the markup requested when it was last applied. */
  #asked?: string;
  #stops: (() => void)[] = [];
  readonly #warning = new DeferredWarning(this);

  constructor() {
    super();
    whileConnected(this, () => {
      let restore: (() => void) | undefined;
      const stops = [
        // Unlike `submit`, this is also fired for a form that script sends.
        listen(rootOf(this), 'formdata', ({ target }) => this.#noteForm(target as HTMLFormElement), true),
        listen(window, 'click', (event) => this.#noteClick(event), true),
        listen(window, 'pagehide', () => this.#leave()),
        watchRerender(document.documentElement, {
          before: () => (restore = this.saves ? this.beforeRerender() : undefined),
          after: () => restore?.(),
        }),
      ];
      return () => {
        for (const stop of stops) stop();
        this.#stopRetrying();
      };
    });
  }

  /** The key under which the state is stored. */
  protected abstract get storageKey(): string;

  /** Whether the user's state is saved and restored. */
  protected abstract get saves(): boolean;

  /** The state that the markup requests, as text. */
  protected abstract get requestedState(): string;

  /** The id of the element that the markup names. */
  protected abstract get targetId(): string | undefined;

  /** Returns the current state as a JSON value. */
  protected abstract capture(): object | undefined;

  /** Restores a captured state. Returns false if the state is not valid. */
  protected abstract restore(place: Saved, submitted: boolean): boolean;

  /** Applies the state that the markup requests. */
  protected abstract applyRequestedState(first: boolean): void;

  /** Runs before a re-render. Returns a function that restores the state afterwards. */
  protected abstract beforeRerender(): (() => void) | undefined;

  /** Returns true if an update changes the state that the markup requests. */
  protected abstract changesRequestedState(changed: PropertyValues): boolean;

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.isConnected) return;
    const first = this.#asked === undefined;
    if (!first && !this.changesRequestedState(changed)) return;
    this.#asked = this.requestedState;
    this.#stopRetrying();
    this.#warning.scheduleForIds(this.targetId);
    whenParsed(() => {
      if (!this.isConnected) return;
      const resumed = first && this.#resume();
      if (!resumed) this.applyRequestedState(first);
    });
  }

  /**
   * Calls `attempt` now and at each frame until it returns true, since the content that it needs may still be loading.
   * Any input from the user stops the attempts.
   */
  protected retryUntilDone(attempt: () => boolean): void {
    this.#stopRetrying();
    let frame = 0;
    let start: number | undefined;
    // A background tab gets no frames, so the time limit counts from the first frame.
    const next = (now?: number): void => {
      start ??= now;
      if (attempt() || (now ?? 0) - (start ?? 0) > RETRY_TIME) this.#stopRetrying();
      else frame = requestAnimationFrame(next);
    };
    this.#stops = [
      () => cancelAnimationFrame(frame),
      ...['pointerdown', 'keydown', 'wheel'].map((type) => listen(window, type, () => this.#stopRetrying(), true)),
    ];
    next();
  }

  #stopRetrying(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  #noteForm(form: HTMLFormElement): void {
    // A field may be named `action`, and hide the property.
    const action = native(form).getAttribute('action') || location.href;
    this.#sentTo = URL.canParse(action, native(document).baseURI)
      ? new URL(action, native(document).baseURI).pathname
      : undefined;
  }

  /**
   * Forgets the submitted path when a link is clicked. Ajax requests fire `formdata` too, and the link leads to a new
   * page.
   */
  #noteClick(event: Event): void {
    if (event.composedPath().some((node) => node instanceof HTMLAnchorElement)) this.#sentTo = undefined;
  }

  #leave(): void {
    const place = this.saves && this.capture();
    if (place)
      leaveForNextPage(this.storageKey, { path: location.pathname, sentTo: this.#sentTo, asked: this.#asked, place });
  }

  #resume(): boolean {
    const { path, sentTo, asked, place } = takeFromLastPage(this.storageKey) ?? {};
    const submitted = !!sentTo && !isRevisit() && [path, sentTo].includes(location.pathname);
    const again = submitted || (isRevisit() && path === location.pathname);
    // If the server now requests a different state, such as the focus on an invalid field, that takes priority.
    const overruled = this.requestedState && this.requestedState !== asked;
    return this.saves && again && !overruled && this.restore(Object(place), submitted);
  }
}
