import type { PropertyValues } from 'lit';
import { listen } from '../../core/dom/dom.js';
import { selectAll, selector } from '../../core/dom/select.js';
import { eventNames } from '../../core/element/attach-rule.js';
import { attr } from '../../core/element/attributes.js';
import { whenParsed, whileConnected } from '../../core/element/lifetime.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { structure } from '../../core/element/watch.js';
import { findById } from '../../core/template/scope.js';
import { exposeGlobally } from './global-function.js';

/**
 * Runs `onquery` with `this` set to each element that a selector matches: once, on an event, or when it is called by
 * name. It needs no jQuery.
 *
 * @fires {CustomEvent<{ element: Element, event?: Event, parameter?: unknown }>} query - For each match. Cancel it to prevent the default of `detail.event`.
 */
export class JQuery extends NonVisualElement {
  static override tag = 'x-jquery';
  static override events = ['query'];

  /** A CSS selector. */
  @attr.custom(selector) selector?: string;

  /**
   * The events of the matching elements to run on. With neither this nor `name`, the handler runs once for each match.
   */
  @attr.list() event: readonly string[] = [];

  /**
   * `bind` attaches to the current matches, `live` also to later ones, and `one` runs only for the first event of each
   * match.
   */
  @attr.oneOf(['bind', 'live', 'one']) attachType: 'bind' | 'live' | 'one' = 'bind';

  /**
   * Defines a global function `(element, parameter)` that runs the handler for that element or id or, without one, for
   * each match.
   */
  @attr.string() name?: string;

  /** Whether matches are looked for once the page is parsed, or as soon as this element is connected. */
  @attr.oneOf(['domready', 'immediate']) timing: 'domready' | 'immediate' = 'domready';

  /** The matches so far, each with the functions that stop listening to it. */
  readonly #bound = new Map<Element, (() => void)[]>();
  /** The matches for which the handler has had its single run. */
  #finished = new WeakSet<Element>();
  #ready = false;

  constructor() {
    super();
    exposeGlobally(this, (subject, parameter) => {
      const given = typeof subject === 'string' ? findById(this, subject.replace(/^#/, '')) : subject;
      const elements = given instanceof Element ? [given] : subject == null ? selectAll(this, this.selector) : [];
      for (const element of elements) this.#query(element, { parameter });
    });
    whileConnected(this, () => {
      const stop = structure.watch(this, () => this.#ready && this.attachType === 'live' && this.#bind());
      return () => {
        stop();
        this.#unbind();
      };
    });
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (['selector', 'event', 'attachType'].some((name) => changed.has(name))) {
      this.#unbind();
      this.#finished = new WeakSet();
    }
    if (this.#ready) return;
    if (this.timing === 'immediate') this.#bind();
    else whenParsed(() => this.#bind());
  }

  #bind(): void {
    if (!this.isConnected) return;
    const matches = new Set(selectAll(this, this.selector));
    const types = eventNames(this);
    this.#ready = true;
    for (const element of this.#bound.keys()) if (!matches.has(element)) this.#release(element);
    for (const element of matches) {
      if (this.#bound.has(element) || this.#finished.has(element)) continue;
      const handleEvent = (event?: Event): void => {
        if (!event || this.attachType === 'one') this.#release(element, true);
        if (!this.#query(element, { event })) event?.preventDefault();
      };
      this.#bound.set(
        element,
        types.map((type) => listen(element, type, handleEvent)),
      );
      if (!types.length && !this.name) handleEvent();
    }
  }

  #release(element: Element, isFinished = false): void {
    for (const stop of this.#bound.get(element) ?? []) stop();
    this.#bound.delete(element);
    if (isFinished) this.#finished.add(element);
  }

  #unbind(): void {
    for (const element of this.#bound.keys()) this.#release(element);
    this.#ready = false;
  }

  #query(element: Element, detail: object): boolean {
    return this.emit('query', { cancelable: true, self: element, detail: { element, ...detail } });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-jquery': JQuery;
  }
}
