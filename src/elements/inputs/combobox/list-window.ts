/** Rows that are drawn at a time, and how many of them lie above the first in view. */
const SIZE = 60;
const ABOVE = 15;

/** Below the height at which browsers stop scrolling. */
const MAX_HEIGHT = 15_000_000;

const topOf = (element: Element): number => element.getBoundingClientRect().top;

/**
 * The part of a long list that is drawn. Two spacers stand for the rest. They are an estimate, so while the user scrolls
 * it holds on to a drawn row, and it maps the scroll bar to a row only after a jump.
 */
export class ListWindow {
  start = 0;

  #length = 0;
  /** The height that a row has in the spacers. */
  #unit = 0;
  #held?: { id: string; top: number };

  get end(): number {
    return Math.min(this.start + SIZE, this.#length);
  }

  reset(length: number): void {
    this.start = this.#unit = 0;
    this.#held = undefined;
    this.#length = length;
  }

  grow(length: number): void {
    this.#length = length;
    this.start = this.#clamp(this.start);
  }

  /** Has a row drawn, with some of its neighbours. */
  include(index: number, list: HTMLElement | null): void {
    if (index < this.start + ABOVE / 3 || index >= this.end - ABOVE / 3)
      this.#move(index - SIZE / 2, list?.querySelector(`#item-${index}`));
  }

  /** Follows the scroll position. Returns whether other rows are to be drawn. */
  follow(list: HTMLElement): boolean {
    if (this.#length <= SIZE || !this.#unit) return false;
    const rows = [...list.querySelectorAll('.item')];
    const top = topOf(list);
    const at = rows.findIndex((row) => row.getBoundingClientRect().bottom > top);
    const held = at > 0 || (!at && topOf(rows[0]!) < top + list.clientHeight) ? rows[at] : undefined;
    if (!list.scrollTop) return this.#move(0);
    if (!held) return this.#move(Math.floor(list.scrollTop / this.#unit) - ABOVE);
    return Math.abs(at - ABOVE) > ABOVE / 2 && this.#move(this.start + at - ABOVE, held);
  }

  /** Sizes the spacers, after the rows are drawn. */
  place(list: HTMLElement): void {
    const drawn = this.end - this.start;
    if (drawn < this.#length && !this.#unit) {
      const rows = list.querySelector('.rows')!.getBoundingClientRect();
      this.#unit = Math.min(rows.height / drawn, MAX_HEIGHT / this.#length);
    }
    const [above, below] = list.querySelectorAll<HTMLElement>(':scope>.spacer');
    above!.style.height = `${this.start * this.#unit}px`;
    below!.style.height = `${(this.#length - this.end) * this.#unit}px`;
    const held = this.#held && list.querySelector(`#${this.#held.id}`);
    const drift = held ? topOf(held) - this.#held!.top : 0;
    // Setting it stops a flick on a touch screen, and rows of one height never drift.
    if (Math.abs(drift) >= 1) list.scrollTop += drift;
    this.#held = undefined;
  }

  #clamp(start: number): number {
    return Math.max(Math.min(start, this.#length - SIZE), 0);
  }

  #move(to: number, held?: Element | null): boolean {
    const start = this.#clamp(to);
    if (start === this.start) return false;
    this.start = start;
    this.#held = held ? { id: held.id, top: topOf(held) } : undefined;
    return true;
  }
}
