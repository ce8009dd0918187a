import { CONTROLS, rootOf } from '../../../core/dom/dom.js';
import { native } from '../../../core/dom/native.js';
import type { GridApi } from '../api/grid-api.js';
import { VIEWPORT } from '../api/viewport.js';

/** Keeps the focus in the table when the row that has it goes. */
export class RowFocus {
  readonly #grid: GridApi;
  /** What got the focus last, until the user leaves it. A script or a reply may remove it before the table knows. */
  #last?: Element;
  /** The button of the table's message had the focus, and has gone while rows load. */
  #leftMessage = false;

  constructor(grid: GridApi, view: HTMLElement) {
    this.#grid = grid;
    view.addEventListener('focusin', ({ target }) => (this.#last = target as Element));
    view.addEventListener('focusout', ({ target }) =>
      // Some browsers fire this event as they remove an element, while it is still in the page.
      queueMicrotask(() => {
        const isLeft = native(target as Element).isConnected && native(rootOf(view)).activeElement !== target;
        if (isLeft && target === this.#last) this.#last = undefined;
      }),
    );
  }

  /** Runs `change`. If the row with the focus is gone afterwards, the focus moves to the row that takes its place. */
  keep(change: () => void): void {
    const { view } = this.#grid;
    const removed = this.#isLost && !native(this.#last)?.isConnected ? this.#last : undefined;
    const focused = removed ?? this.#active;
    const at = view.rows.findIndex(({ trs }) => trs.some((tr) => tr.contains(focused)));
    const oldRow = view.rows[at];
    const [columnId, oldCell] = [...(oldRow?.cells ?? [])].find(([, { td }]) => td.contains(focused)) ?? [];
    const wasInside = !!oldRow || view.element.contains(focused);

    change();

    this.#returnToMessage();
    if (!wasInside || !this.#isLost) return;
    this.#leftMessage = !!native(focused)?.matches('.x-message>button');
    const { rows } = view;
    // Outside the rows, a control such as a filter loses the focus when a morph of the page takes the view out.
    const stays = (!oldRow || rows.includes(oldRow)) && native(focused)?.isConnected;
    const same = stays ? (focused as HTMLElement) : undefined;
    const td = rows[Math.min(at, rows.length - 1)]?.cells.get(columnId ?? '')?.td;
    // A field of another row never gets the focus, because the user would go on typing into the wrong record.
    const control = td?.querySelector<HTMLElement>(
      `:is(${CONTROLS},x-command-button,x-command-link):not(input,textarea,select,label,:state(field))`,
    );
    const counterpart = oldCell?.td === focused ? td : (control ?? (td?.hasAttribute('tabindex') ? td : undefined));
    const target = same ?? (this.#grid.get(VIEWPORT)?.scrolling ? undefined : counterpart);
    native(target)?.focus({ preventScroll: true });
    if (this.#isLost) view.scroller.focus({ preventScroll: true });
  }

  /** Gives the focus back to "Try again" if the load that it started has failed too. */
  #returnToMessage(): void {
    const { view, source, paging } = this.#grid;
    if (!this.#leftMessage || source.loading || paging.busy) return;
    this.#leftMessage = false;
    if (source.error && this.#active === view.scroller)
      view.scroller.querySelector<HTMLElement>('.x-message>button')?.focus({ preventScroll: true });
  }

  get #active(): Element | null {
    return native(rootOf(this.#grid.view.element)).activeElement;
  }

  get #isLost(): boolean {
    const active = native(document).activeElement;
    return !active || active === native(document).body || !!native(this.#active)?.closest('[hidden]');
  }
}
