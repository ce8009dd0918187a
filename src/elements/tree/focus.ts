import { flatAncestry, focusedElement } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { watchRerender } from '../../core/dom/rerender.js';
import { whileConnected } from '../../core/element/lifetime.js';
import type { TreeController } from './tree-controller.js';
import { rowAt } from './row.js';
import { indexOfNode, type Item } from './rows.js';

/** Tracks the tab stop, which is the one row that Tab reaches. */
export class TreeFocus {
  node?: Item;
  /** The index of that row. */
  at = -1;

  readonly #controller: TreeController;
  /** True once the user has been in the tree. Until then, the tab stop is the first selected row. */
  #visited = false;
  /**
   * True if the tree had the focus when a re-render began. The re-render may remove or reuse the focused static node.
   */
  #beforeRerender = false;

  constructor(controller: TreeController) {
    this.#controller = controller;
    const { tree } = controller;
    const before = (): void => {
      this.#beforeRerender ||= this.#within;
    };
    whileConnected(tree, () => watchRerender(tree, { before, after: () => controller.invalidate() }));
  }

  /**
   * Call this before the rows change, and call its result afterwards. If the tree had the focus, the tab stop then gets
   * it.
   */
  hold(): () => void {
    const had = this.#within || (this.#beforeRerender && focusedElement() === native(document).body);
    this.#beforeRerender = false;
    return () => {
      const stop = had && this.node ? this.#controller.view.elementOf(this.node) : undefined;
      if (stop && !flatAncestry(focusedElement()).includes(stop)) stop.focus({ preventScroll: true });
    };
  }

  get #within(): boolean {
    return flatAncestry(focusedElement()).some((node) => rowAt(node)?.controller === this.#controller);
  }

  /**
   * Finds the tab stop among new rows: the same node, or else its nearest ancestor, or else the row at the same index.
   */
  settle(rows: readonly Item[]): void {
    const { selection } = this.#controller;
    let at = !this.#visited && selection.keys.length ? rows.findIndex(({ key }) => selection.has(key)) : -1;
    if (this.#visited) {
      if (rows[this.at] === this.node) return;
      at = indexOfNode(rows, this.node);
      const above = new Set(at < 0 ? this.node?.path.map(({ key }) => key) : []);
      if (above.size) at = rows.findLastIndex(({ key }) => above.has(key));
      if (at < 0) at = Math.min(this.at, rows.length - 1);
    }
    this.at = Math.max(at, 0);
    this.node = rows[this.at];
  }

  /** Makes a row the tab stop. */
  take(at: number): void {
    const controller = this.#controller;
    this.#visited = true;
    if (at < 0 || at === this.at) return;
    this.at = at;
    this.node = controller.rows[at];
    controller.invalidate();
  }

  /** Focuses a row, and scrolls it into view. */
  move(at: number): void {
    const controller = this.#controller;
    if (!controller.rows[at]) return;
    this.take(at);
    controller.view.reveal(at)?.focus({ preventScroll: true });
  }
}
