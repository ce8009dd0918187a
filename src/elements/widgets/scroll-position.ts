import type { PropertyValues } from 'lit';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import type { Saved } from '../../core/element/storage.js';
import { findById } from '../../core/template/scope.js';
import { point, type Point } from './coercions.js';
import { ViewStateElement } from './view-state-element.js';

/** The number of levels inside a widget that are searched for its scrolling box. */
const DEPTH = 3;

/** Returns the box that scrolls for an element: the element itself or, as in a table or a panel, one just inside it. */
function scrollerOf(element: Element): Element | undefined {
  let level = [element];
  for (let depth = 0; depth <= DEPTH; depth++) {
    const found = level.find((each) => /auto|scroll/.test(getComputedStyle(each).overflow));
    if (found) return found;
    level = level.flatMap((each) => [...(native(each).shadowRoot?.children ?? []), ...native(each).children]);
  }
  return undefined;
}

const positionOf = (box: Element): Point => ({ x: native(box).scrollLeft, y: native(box).scrollTop });
const extentOf = (box: Element): string =>
  `${native(box).scrollWidth - native(box).clientWidth} ${native(box).scrollHeight - native(box).clientHeight}`;
const isNear = (a: Point, b: Point): boolean => Math.abs(a.x - b.x) < 1 && Math.abs(a.y - b.y) < 1;

/**
 * Scrolls the page or an element, and restores the user's scroll position after a submit, a reload or an Ajax update.
 */
export class ScrollPosition extends ViewStateElement {
  static override tag = 'x-scroll-position';

  /** The id of the element that scrolls. By default, the page. */
  @attr.string() for?: string;

  /** Where to scroll to, at first and whenever this changes: pixels as `x,y` or as `y` alone, or an object `{ x, y }`. */
  @attr.custom(point) value?: string | number | { x: number; y: number };

  /** Whether the position comes back after a submit, a reload, or a re-render that loses it. */
  @attr.boolean() autoSaveScrollPos = true;

  protected get storageKey(): string {
    return `scroll:${this.for ?? ''}`;
  }

  protected get saves(): boolean {
    return this.autoSaveScrollPos;
  }

  protected get requestedState(): string {
    return JSON.stringify(this.value) ?? '';
  }

  protected get targetId(): string | undefined {
    return this.for;
  }

  get #box(): Element | null | undefined {
    const element = this.for ? findById(this, this.for) : undefined;
    return this.for ? element && scrollerOf(element) : native(document).scrollingElement;
  }

  protected changesRequestedState(changed: PropertyValues): boolean {
    return changed.has('value') || changed.has('for');
  }

  protected applyRequestedState(first: boolean): void {
    // A link to a fragment of the page takes priority over `value`.
    if (this.value && !(first && !this.for && native(document).querySelector(':target')))
      this.#scrollTo(this.value as Point);
  }

  protected capture(): Point | undefined {
    const box = this.#box;
    return box ? positionOf(box) : undefined;
  }

  protected restore({ x, y }: Saved): boolean {
    if (typeof x !== 'number' || typeof y !== 'number') return false;
    this.#scrollTo({ x, y });
    return true;
  }

  protected beforeRerender(): (() => void) | undefined {
    const box = this.#box;
    const before = box && positionOf(box);
    if (!before || (!before.x && !before.y)) return undefined;
    return () => {
      const now = this.#box;
      // A position that was not lost is left to the browser, whose scroll anchoring copes with content that grows
      // above.
      const lost =
        now !== box ||
        (!native(box).scrollTop && !native(box).scrollLeft) ||
        native(box).scrollHeight - native(box).clientHeight < before.y - 1;
      if (lost) this.#scrollTo(before);
    };
  }

  /**
   * Scrolls to a point, and does so again whenever loading content changes the scrollable size. It stops once anything
   * else scrolls.
   */
  #scrollTo({ x: left, y: top }: Point): void {
    let last: { box: Element; extent: string; position: Point } | undefined;
    this.retryUntilDone(() => {
      const box = this.#box;
      if (!box) return false;
      if (last?.box === box && last.extent === extentOf(box)) return !isNear(last.position, positionOf(box));
      native(box).scrollTo({ left, top, behavior: 'instant' });
      last = { box, extent: extentOf(box), position: positionOf(box) };
      return false;
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-scroll-position': ScrollPosition;
  }
}
