import { hasFocusWithin } from '../../core/dom/focus-within.js';
import type { MenuEntry } from './entry.js';
import type { MenuList } from './list.js';

interface Point {
  x: number;
  y: number;
}

const SHOW_DELAY = 100;
const HIDE_DELAY = 500;
/**
 * The milliseconds for which a pointer that is heading for a submenu may rest on another entry, before that entry
 * becomes active.
 */
const REST_DELAY = 300;

/** Returns true if the move from one point to another is heading for the near side of a box. */
function headsFor(from: Point, to: Point, { left, right, top, bottom }: DOMRect): boolean {
  const side = left > from.x ? left : right;
  const share = (side - from.x) / (to.x - from.x);
  const y = from.y + (to.y - from.y) * share;
  return share >= 1 && Number.isFinite(share) && y >= top - 16 && y <= bottom + 16;
}

/** Handles the pointer for one list: it moves the focus, and opens and closes submenus. */
export class MenuHover {
  readonly #list: MenuList;
  readonly #timers = new Map<'show' | 'hide' | 'rest', ReturnType<typeof setTimeout>>();
  #last?: Point;
  #over?: MenuEntry;

  constructor(list: MenuList) {
    this.#list = list;
  }

  moved(event: PointerEvent): void {
    const list = this.#list;
    const [from, to] = [this.#last, { x: event.clientX, y: event.clientY }];
    // A list that scrolls under a resting pointer also causes this event, which is then ignored.
    if (event.pointerType === 'touch' || (from?.x === to.x && from.y === to.y)) return;
    if (!list.owns(event)) return this.stop();
    const entry = list.entryOf(event);
    const open = list.entries.find((each) => each.submenu?.isOpen);
    this.#last = to;
    if (open && entry !== open && from && headsFor(from, to, open.submenu!.element.getBoundingClientRect())) {
      return this.#after('rest', REST_DELAY, () => this.#enter(entry));
    }
    this.#enter(entry);
  }

  left({ pointerType }: PointerEvent): void {
    const list = this.#list;
    if (pointerType === 'touch') return;
    this.stop();
    if (list.isOpen && hasFocusWithin(list.element) && !list.entries.some((each) => each.submenu?.isOpen)) list.focus();
  }

  stop(): void {
    for (const timer of this.#timers.values()) clearTimeout(timer);
    this.#timers.clear();
    this.#last = this.#over = undefined;
  }

  #enter(entry?: MenuEntry): void {
    const list = this.#list;
    clearTimeout(this.#timers.get('rest'));
    entry?.row?.focus({ preventScroll: true });
    if (entry === this.#over) return;
    this.#over = entry;
    this.#after('hide', list.setting('submenuHideDelay') ?? HIDE_DELAY, () => list.closeSubmenus(entry));
    this.#after('show', list.setting('submenuShowDelay') ?? SHOW_DELAY, () => entry?.openSubmenu());
  }

  /** Replaces the timer of that name. With a negative delay, the action never runs. */
  #after(name: 'show' | 'hide' | 'rest', delay: number, action: () => void): void {
    clearTimeout(this.#timers.get(name));
    if (delay >= 0) this.#timers.set(name, setTimeout(action, delay));
  }
}
