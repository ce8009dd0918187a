import { directionOf } from '../../../core/dom/direction.js';
import type { GridApi } from '../api/grid-api.js';

/** Matches the controls that have no use of their own for the arrow keys. A field keeps its keys and its tab stop. */
const STOP = ':is(a[href],button,input[type=checkbox]):not(:disabled,[hidden],[popover] *,dialog *)';

/** Returns what takes the focus in a header. One that can only be moved or resized takes it itself. */
function stopsIn(th: HTMLElement): HTMLElement[] {
  const controls = [...th.querySelectorAll<HTMLElement>(STOP)];
  if (controls.length) return controls;
  return th.matches('.x-movable,:has(>[role=separator])') ? [th] : [];
}

/** Makes the columns' headers one tab stop, in which Left, Right, Home and End move the focus. */
export class HeaderFocus {
  readonly #grid: GridApi;
  /** The column in which the user last had the focus, and the position of that control in its header. */
  #last?: { columnId?: string; at: number };
  #stops: HTMLElement[] = [];

  constructor(grid: GridApi, view: HTMLElement) {
    this.#grid = grid;
    view.addEventListener('focusin', (event) => this.#remember(event.target as HTMLElement));
    view.addEventListener('keydown', (event) => this.#move(event));
  }

  /** Gives the tab stop to the control that had the focus last, or else to the first. Call it after each drawing. */
  update(): void {
    const headers = this.#headers();
    const stops = headers.flatMap(stopsIn);
    const lastHeader = headers.find(({ dataset }) => dataset.column === this.#last?.columnId);
    const current = (lastHeader && stopsIn(lastHeader)[this.#last!.at]) ?? stops[0];
    const kept = new Set(stops);
    for (const old of this.#stops) if (!kept.has(old)) old.removeAttribute('tabindex');
    this.#stops = stops;
    for (const stop of stops) {
      const index = stop === current ? '0' : '-1';
      if (stop.getAttribute('tabindex') !== index) stop.setAttribute('tabindex', index);
    }
  }

  /** Returns the headers in the order of the columns. Under column groups, that is not their order in the DOM. */
  #headers(): HTMLElement[] {
    const { view } = this.#grid;
    const cells =
      view.tableElement?.querySelectorAll<HTMLElement>(':scope>thead>tr>th[data-column]:not([hidden])') ?? [];
    const byColumn = new Map([...cells].map((th) => [th.dataset.column, th]));
    return view.columns.flatMap(({ id }) => byColumn.get(id) ?? []);
  }

  #remember(target: HTMLElement): void {
    if (!this.#stops.includes(target) && target.role !== 'separator') return;
    const th = this.#headers().find((each) => each.contains(target));
    if (!th) return;
    this.#last = { columnId: th.dataset.column, at: Math.max(stopsIn(th).indexOf(target), 0) };
    this.update();
  }

  #move(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey, shiftKey, defaultPrevented } = event;
    const target = event.target as HTMLElement;
    if (defaultPrevented || altKey || ctrlKey || metaKey || shiftKey || !this.#stops.includes(target)) return;
    const direction = directionOf(this.#grid.table);
    const step = { ArrowRight: direction, ArrowLeft: -direction, Home: -Infinity, End: Infinity }[key];
    if (!step) return;
    event.preventDefault();
    // The keys follow what the user sees, and the menu button of a column of numbers is drawn before the label.
    const offset = (stop: Element): number => stop.getBoundingClientRect().x * direction;
    const stops = this.#headers().flatMap((th) =>
      stopsIn(th)
        .filter((stop) => stop.checkVisibility())
        .sort((a, b) => offset(a) - offset(b)),
    );
    stops[Math.min(Math.max(stops.indexOf(target) + step, 0), stops.length - 1)]?.focus();
  }
}
