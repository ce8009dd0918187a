import type { PropertyValues } from 'lit';
import { listen, rootOf } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { watchRerender } from '../../core/dom/rerender.js';
import { whenParsed, whileConnected } from '../../core/element/lifetime.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { leaveForNextPage, takeFromLastPage, type Saved } from '../../core/element/storage.js';
import { DeferredWarning } from '../shared/deferred-warning.js';

/** How long content may take to arrive, in milliseconds. */
const PATIENCE = 10_000;

/** Whether this page was reloaded or come back to. */
function isRevisit(): boolean {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return entry?.type === 'reload' || entry?.type === 'back_forward';
}

/** A tag that keeps where the user was through a submit, a reload and a re-render, unless the markup asks for a new place. */
export abstract class Keeper extends NonVisualElement {
  /** The path that a form was last sent to. */
  #sentTo?: string;
  /** What the markup asked for when it was last acted on. */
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
        this.#giveUp();
      };
    });
  }

  /** The name of what it stores. */
  protected abstract get storageKey(): string;

  /** Whether it keeps the user's place. */
  protected abstract get saves(): boolean;

  /** The place that the markup asks for, as text. */
  protected abstract get wanted(): string;

  /** The id that its markup names. */
  protected abstract get targetId(): string | undefined;

  /** Where the user is, as JSON. */
  protected abstract capture(): object | undefined;

  /** Goes back to a place that was captured. Returns false if that is not of the right form. */
  protected abstract restore(place: Saved, submitted: boolean): boolean;

  /** Goes to the place that the markup asks for. */
  protected abstract goToWanted(first: boolean): void;

  /** Returns what puts things right after the re-render that is about to happen. */
  protected abstract beforeRerender(): (() => void) | undefined;

  /** Whether an update changes what the markup asks for. */
  protected abstract asksAnew(changed: PropertyValues): boolean;

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.isConnected) return;
    const first = this.#asked === undefined;
    if (!first && !this.asksAnew(changed)) return;
    this.#asked = this.wanted;
    this.#giveUp();
    this.#warning.scheduleForIds(this.targetId);
    whenParsed(() => this.isConnected && !(first && this.#resume()) && this.goToWanted(first));
  }

  /**
   * Calls `attempt` now and in each frame until it returns true, since what it needs may still be loading. It stops when
   * the user does anything.
   */
  protected pursue(attempt: () => boolean): void {
    this.#giveUp();
    let frame = 0;
    let start: number | undefined;
    // A tab in the background has no frames, so the time counts from the first.
    const next = (now?: number): void => {
      start ??= now;
      if (attempt() || (now ?? 0) - (start ?? 0) > PATIENCE) this.#giveUp();
      else frame = requestAnimationFrame(next);
    };
    this.#stops = [
      () => cancelAnimationFrame(frame),
      ...['pointerdown', 'keydown', 'wheel'].map((type) => listen(window, type, () => this.#giveUp(), true)),
    ];
    next();
  }

  #giveUp(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  #noteForm(form: HTMLFormElement): void {
    // A field may be named `action`, and hide the property.
    const action = native(form).getAttribute('action') || location.href;
    this.#sentTo = URL.canParse(action, native(document).baseURI)
      ? new URL(action, native(document).baseURI).pathname
      : undefined;
  }

  /** Ajax reads forms too. A link that is followed after that leads to a new page. */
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
    // A server that asks for another place than before has a reason, such as a field in error.
    const overruled = this.wanted && this.wanted !== asked;
    return this.saves && again && !overruled && this.restore(Object(place), submitted);
  }
}
