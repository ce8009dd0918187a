// The keys that the ARIA treegrid pattern adds to those of a grid.
import { CONTROLS, directionOf } from '../../../core/dom/dom.js';
import type { TreeNode } from '../../../data/tree/node.js';
import { hearKey, moveTo } from '../grid-keys.js';
import { cellsOf, TabStop } from '../tab-stop.js';
import type { DrawnRow, Place, Plugin } from '../types.js';
import type { TreeGrid } from './tree-grid.js';
import { nodeOf } from './tree-rows.js';

/** Opens and closes branches by key. In a table with no selection, it also has the keys move between the cells. */
export class TreeKeys implements Plugin {
  readonly #grid: TreeGrid;
  readonly #own = new TabStop();

  constructor(grid: TreeGrid) {
    this.#grid = grid;
    // Ahead of the selection, to which every arrow is a move.
    grid.view.element.addEventListener('keydown', (event) => this.#takes(event) && event.preventDefault(), true);
  }

  get #stop(): TabStop {
    return this.#grid.selection?.stop ?? this.#own;
  }

  /** Moves the focus to the cell of a row that shows the tree. */
  focus(row: DrawnRow): void {
    const cell = this.#treeCell(row);
    this.#stop.enter(this.#grid, { row, cell, inControl: false });
    cell?.focus({ preventScroll: true });
  }

  afterDraw(): void {
    if (this.#grid.selection) this.#own.set();
    else this.#own.place(this.#grid);
  }

  hear(event: Event, place: Place): void {
    const grid = this.#grid;
    if (grid.selection) return;
    if (/^(pointerdown|focusin)$/.test(event.type)) this.#own.enter(grid, place);
    if (event.type === 'keydown' && !event.defaultPrevented && !(event as KeyboardEvent).altKey)
      hearKey({ grid, stop: this.#own }, event as KeyboardEvent, event.target as Element, place);
  }

  #treeCell(row: DrawnRow): HTMLTableCellElement | undefined {
    return row.cells.get(this.#grid.cells.column?.id ?? '')?.td;
  }

  /** Acts on a key that is the tree's, and returns whether it was. */
  #takes({ key, target, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const grid = this.#grid;
    const cell = target as HTMLTableCellElement;
    const row = grid.body.rowOf(cell.parentNode);
    if (!row || altKey || ctrlKey || metaKey) return false;
    const node = nodeOf(row);
    const inTree = cell === this.#treeCell(row);
    const first = cell === cellsOf(row)[0];
    const folds = grid.table.foldingEnabled && !node.leaf;
    const forward = key === 'ArrowRight' ? directionOf(grid.table) : key === 'ArrowLeft' ? -directionOf(grid.table) : 0;
    const enters = key === 'Enter' && inTree && !cell.querySelector(`:is(${CONTROLS}):not([tabindex="-1"])`);
    const opens = key === '+' || (!node.expanded && (enters || (forward > 0 && inTree)));
    const closes = key === '-' || (node.expanded && (enters || (forward < 0 && (inTree || first))));

    if (folds && (opens || closes)) grid.toggle(node, opens);
    else if (key === '*' && grid.table.foldingEnabled)
      for (const sibling of (node.parent ?? node.tree.top).shown ?? []) grid.toggle(sibling, true);
    else if (forward < 0 && first && node.parent) void this.#climb(row, node.parent);
    else return false;
    return true;
  }

  /** Goes to a row's parent, on whichever page that is. */
  async #climb(row: DrawnRow, parent: TreeNode): Promise<void> {
    const grid = this.#grid;
    const { table, paging, selection } = grid;
    const position = parent.tree.rows.lastIndexOf(parent, row.position);
    if (position < paging.start) await table.scrollToRow(position);
    const reached = await moveTo(grid, this.#stop, position - paging.start, 0);
    if (reached && selection?.keyboardSupport && !selection.ticks) selection.pick(reached);
  }
}
