import { correctScroll, spanOf, visibleSpanOf } from '../../shared/vertical-axis.js';
import { VirtualWindow, type ScrollAnchor } from '../../shared/virtual-window.js';

/** The number of rows that are drawn at a time. */
const SIZE = 60;
/** How many of the drawn rows lie above the first visible one. */
const OVERSCAN = 15;
/** This is below the height at which browsers stop scrolling. */
const MAX_HEIGHT = 15_000_000;

const rowAt = (list: HTMLElement, index: number): Element | null => list.querySelector(`#item-${index}`);

/** Decides which rows of a long list are drawn. Two spacers stand for the others. */
export class ListWindow {
  readonly #range = new VirtualWindow({ size: SIZE, overscan: OVERSCAN, maxExtent: MAX_HEIGHT });
  /** The row that must stay where it is during the next draw. */
  #anchor?: ScrollAnchor;

  get start(): number {
    return this.#range.start;
  }

  get end(): number {
    return this.#range.end;
  }

  reset(length: number): void {
    this.#range.start = 0;
    this.#range.itemSize = 0;
    this.#range.length = length;
    this.#anchor = undefined;
  }

  grow(length: number): void {
    this.#range.length = length;
    this.#range.start = this.#range.clamp(this.start);
  }

  /** Makes sure that a row is drawn, together with some of its neighbours. */
  include(index: number, list: HTMLElement | null): void {
    if (index >= this.start + OVERSCAN / 3 && index < this.end - OVERSCAN / 3) return;
    const start = this.#range.startAround(index);
    if (start === this.start) return;
    const row = list && rowAt(list, index);
    this.#range.start = start;
    this.#anchor = row ? { index, position: spanOf(row).start } : undefined;
  }

  /** Follows the scroll position. Returns true if other rows must be drawn. */
  follow(list: HTMLElement): boolean {
    const range = this.#range;
    if (range.length <= SIZE || !range.itemSize) return false;
    const view = visibleSpanOf(list);
    const top = view.start - list.scrollTop;
    const items = [...list.querySelectorAll('.item')].map(spanOf);
    const move = range.moveFor({ view, list: { start: top, end: top + list.scrollHeight }, items });
    if (!range.needsDraw(move)) return false;
    range.start = move.start;
    this.#anchor = move.anchor;
    return true;
  }

  /** Sizes the spacers. Call it after the rows are drawn. */
  place(list: HTMLElement): void {
    const range = this.#range;
    const drawn = range.end - range.start;
    if (drawn < range.length) range.itemSize ||= list.querySelector('.rows')!.getBoundingClientRect().height / drawn;
    const [above, below] = list.querySelectorAll<HTMLElement>(':scope>.spacer');
    above!.style.height = `${range.spacers.before}px`;
    below!.style.height = `${range.spacers.after}px`;
    const anchor = this.#anchor;
    const row = anchor && rowAt(list, anchor.index);
    if (row) correctScroll(list, spanOf(row).start - anchor.position);
    this.#anchor = undefined;
  }
}
