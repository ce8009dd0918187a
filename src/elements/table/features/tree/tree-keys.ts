import { directionOf } from '../../../../core/dom/direction.js';
import { CONTROLS } from '../../../../core/dom/dom.js';
import { runWhole } from '../../../../data/slices.js';
import type { TreeNode } from '../../../../data/tree/node.js';
import { cellsOf } from '../../api/cells.js';
import type { CellContext, DrawnRow } from '../../api/columns.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { SELECTION } from '../selection/service.js';
import type { TreeFeature } from './tree-feature.js';
import { nodeOf } from './tree-rows.js';

/** Handles the keys that the ARIA treegrid pattern adds to those of a grid. They open and close branches. */
export class TreeKeys implements GridFeature {
  readonly #feature: TreeFeature;

  constructor(feature: TreeFeature) {
    this.#feature = feature;
  }

  /** Moves the cursor and the focus to a row's cell in the tree column. */
  focus(row: DrawnRow): void {
    const cell = this.#feature.cells.treeCellOf(row);
    this.#feature.grid.cursor.enter({ row, cell });
    cell?.focus({ preventScroll: true });
  }

  handleEvent(event: Event, { row, cell }: CellContext): boolean {
    if (!(event instanceof KeyboardEvent) || event.type !== 'keydown' || !row || event.target !== cell) return false;
    if (event.altKey || event.ctrlKey || event.metaKey || !this.#actOn(event.key, row, cell)) return false;
    event.preventDefault();
    return true;
  }

  /** Returns true if the key has a meaning for the tree in this cell. */
  #actOn(key: string, row: DrawnRow, cell: HTMLTableCellElement): boolean {
    const feature = this.#feature;
    const { table } = feature;
    const node = nodeOf(row);
    const inTreeColumn = cell === feature.cells.treeCellOf(row);
    const inFirstColumn = cell === cellsOf(row)[0];
    const [forward, back] = directionOf(table) > 0 ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
    // Enter belongs to a link or a button in the cell, if there is one.
    const enter = key === 'Enter' && inTreeColumn && !cell.querySelector(`:is(${CONTROLS}):not([tabindex="-1"])`);
    const opens = key === '+' || (!node.expanded && (enter || (key === forward && inTreeColumn)));
    const closes = key === '-' || (node.expanded && (enter || (key === back && (inTreeColumn || inFirstColumn))));

    if (table.foldingEnabled && !node.leaf && (opens || closes)) feature.toggle(node, opens);
    else if (key === '*' && table.foldingEnabled)
      for (const sibling of (node.parent ?? node.tree.top).shown ?? []) feature.toggle(sibling, true);
    else if (key === back && inFirstColumn && node.parent) void this.#moveToParent(node.parent);
    else return false;
    return true;
  }

  /** Moves the cursor to a node's parent, on whichever page that is. */
  async #moveToParent(parent: TreeNode): Promise<void> {
    const { grid } = this.#feature;
    const position = runWhole(parent.tree.rowList()).indexOf(parent);
    if (position < grid.paging.start) await grid.reveal(position);
    const reached = await grid.cursor.moveTo(position - grid.paging.start, 0);
    const selection = grid.get(SELECTION);
    if (reached && selection?.keyboardSupport && !selection.togglesRows) selection.pick(reached);
  }
}
