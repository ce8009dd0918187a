import { flatAncestry, focusedElement } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { watchRerender } from '../../core/dom/rerender.js';
import { whileConnected } from '../../core/element/lifetime.js';
import type { Outline } from './outline.js';
import { rowAt } from './row.js';
import { placeOf, type Item } from './rows.js';

/** The one row that Tab reaches. */
export class TreeFocus {
  node?: Item;
  /** Its place among the rows. */
  at = -1;

  readonly #outline: Outline;
  /** The user has been in the tree. Until then the stop is the first selected row. */
  #visited = false;
  /** It had the focus when a re-render began, which may take a static node away or make another of it. */
  #beforeRerender = false;

  constructor(outline: Outline) {
    const { tree } = (this.#outline = outline);
    const before = (): void => void (this.#beforeRerender ||= this.#within);
    whileConnected(tree, () => watchRerender(tree, { before, after: () => outline.invalidate() }));
  }

  /** Call it before the rows change, and its result after that: a focus that was in the tree is then on the stop. */
  hold(): () => void {
    const had = this.#within || (this.#beforeRerender && focusedElement() === native(document).body);
    this.#beforeRerender = false;
    return () => {
      const stop = had && this.node ? this.#outline.view.elementOf(this.node) : undefined;
      if (stop && !flatAncestry(focusedElement()).includes(stop)) stop.focus({ preventScroll: true });
    };
  }

  get #within(): boolean {
    return flatAncestry(focusedElement()).some((node) => rowAt(node)?.outline === this.#outline);
  }

  /** Finds the stop among new rows: the same node, else the nearest above it, else what has taken its place. */
  settle(rows: readonly Item[]): void {
    const { selection } = this.#outline;
    let at = !this.#visited && selection.keys.length ? rows.findIndex(({ key }) => selection.has(key)) : -1;
    if (this.#visited) {
      if (rows[this.at] === this.node) return;
      at = placeOf(rows, this.node);
      const above = new Set(at < 0 ? this.node?.path.map(({ key }) => key) : []);
      if (above.size) at = rows.findLastIndex(({ key }) => above.has(key));
      if (at < 0) at = Math.min(this.at, rows.length - 1);
    }
    this.at = Math.max(at, 0);
    this.node = rows[this.at];
  }

  /** Makes a row the stop. */
  take(at: number): void {
    const outline = this.#outline;
    this.#visited = true;
    if (at < 0 || at === this.at) return;
    this.at = at;
    this.node = outline.rows[at];
    outline.invalidate();
  }

  /** Moves the focus to a row, and brings that into view. */
  move(at: number): void {
    const outline = this.#outline;
    if (!outline.rows[at]) return;
    this.take(at);
    outline.view.reveal(at)?.focus({ preventScroll: true });
  }
}
