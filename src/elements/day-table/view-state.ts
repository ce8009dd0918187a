import { focusedElement } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { minutesOf, type DayTableController } from './controller.js';

/** Preserves the scroll position and the focus while the table is redrawn. */
export class ViewState {
  readonly #controller: DayTableController;
  #scrolled = false;
  #focused?: { key?: string };
  /**
   * The offset of the hours, if the table is scrolled. Rows that appear or disappear above the hours must not shift
   * them.
   */
  #top?: number;

  constructor(controller: DayTableController) {
    this.#controller = controller;
    whileConnected(controller.host, () => {
      // In a closed tab or window, the table cannot scroll until it becomes visible.
      const observer = new ResizeObserver(() => controller.host.hasUpdated && this.#scroll());
      observer.observe(controller.host);
      this.#scrolled = false;
      return () => observer.disconnect();
    });
  }

  /** Records the state. Call it before drawing. */
  capture(scrollAgain: boolean): void {
    const controller = this.#controller;
    const element = controller.host.shadowRoot?.activeElement;
    if (scrollAgain) this.#scrolled = false;
    this.#focused = element ? { key: native(element).closest<HTMLElement>('[data-key]')?.dataset.key } : undefined;
    this.#top = controller.find('.scroller')?.scrollTop ? controller.find('.hours')!.offsetTop : undefined;
  }

  /**
   * Restores the state after drawing. An event that changed its column or its order was recreated or moved, and lost
   * the focus.
   */
  restore(): void {
    const controller = this.#controller;
    const scroller = controller.find('.scroller')!;
    const shift = this.#top === undefined ? 0 : controller.find('.hours')!.offsetTop - this.#top;
    if (shift) scroller.scrollTop += shift;
    this.#scroll();
    if (!this.#focused || focusedElement() !== native(document).body) return;
    const next =
      controller.find(`[data-key="${this.#focused.key}"] .opener`) ??
      controller.find('.editor:popover-open') ??
      scroller;
    next.focus({ preventScroll: true });
  }

  #scroll(): void {
    const controller = this.#controller;
    const { scrollTime, startTime } = controller.host;
    const hours = controller.find('.hours');
    if (this.#scrolled || !hours?.offsetHeight) return;
    this.#scrolled = true;
    const time = scrollTime ?? (minutesOf(startTime) ? startTime : '08:00');
    const share = controller.scale.shareOf(controller.scale.instantAt(minutesOf(time)));
    const top = hours.offsetTop - controller.find('.head')!.offsetHeight + share * hours.offsetHeight;
    controller.find('.scroller')!.scrollTop = share > 0 ? top : 0;
  }
}
