import { focusedElement } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { minutesOf, type Board } from './board.js';

/** Keeps the user's place while the table is drawn again: the hours in view, and the focus. */
export class Place {
  readonly #board: Board;
  #scrolled = false;
  #focused?: { key?: string };
  /** Where the hours began, if they were scrolled. Shelves that come and go above them must not shift them. */
  #top?: number;

  constructor(board: Board) {
    this.#board = board;
    whileConnected(board.host, () => {
      // In a closed tab or window, it cannot scroll until it shows.
      const observer = new ResizeObserver(() => board.host.hasUpdated && this.#scroll());
      observer.observe(board.host);
      this.#scrolled = false;
      return () => observer.disconnect();
    });
  }

  /** Before drawing. */
  note(scrollAgain: boolean): void {
    const board = this.#board;
    const element = board.host.shadowRoot?.activeElement;
    if (scrollAgain) this.#scrolled = false;
    this.#focused = element ? { key: native(element).closest<HTMLElement>('[data-key]')?.dataset.key } : undefined;
    this.#top = board.find('.scroller')?.scrollTop ? board.find('.hours')!.offsetTop : undefined;
  }

  /** After drawing. An event that changed its column or its turn is another node, or has been moved. */
  restore(): void {
    const board = this.#board;
    const scroller = board.find('.scroller')!;
    const shift = this.#top === undefined ? 0 : board.find('.hours')!.offsetTop - this.#top;
    if (shift) scroller.scrollTop += shift;
    this.#scroll();
    if (!this.#focused || focusedElement() !== native(document).body) return;
    const next =
      board.find(`[data-key="${this.#focused.key}"] .opener`) ?? board.find('.editor:popover-open') ?? scroller;
    next.focus({ preventScroll: true });
  }

  #scroll(): void {
    const board = this.#board;
    const { scrollTime, startTime } = board.host;
    const hours = board.find('.hours');
    if (this.#scrolled || !hours?.offsetHeight) return;
    this.#scrolled = true;
    const time = scrollTime ?? (minutesOf(startTime) ? startTime : '08:00');
    const share = board.scale.shareOf(board.scale.instantAt(minutesOf(time)));
    const top = hours.offsetTop - board.find('.head')!.offsetHeight + share * hours.offsetHeight;
    board.find('.scroller')!.scrollTop = share > 0 ? top : 0;
  }
}
