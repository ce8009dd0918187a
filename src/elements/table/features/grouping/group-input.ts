import { directionOf } from '../../../../core/dom/direction.js';
import { cellsOf } from '../../api/cells.js';
import type { CellContext, DrawnRow } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { flowTop } from '../scrolling/flow-top.js';
import { SELECTION } from '../selection/service.js';
import { labelCellOf, shownLevels } from './group-rows.js';
import type { GroupSelection } from './group-selection.js';
import type { RowGrouping } from './row-grouping.js';

/** Opens, closes and selects groups by pointer, and by the keys that the ARIA treegrid pattern adds to those of a grid. */
export class GroupInput implements GridFeature {
  constructor(
    private readonly grid: GridApi,
    private readonly tag: RowGrouping,
    private readonly selection: GroupSelection,
  ) {}

  handleEvent(event: Event, { row, cell, column, inControl }: CellContext): boolean {
    if (!row || !cell || inControl || !shownLevels(this.grid).length) return false;
    if (event.type === 'click' && row.kind === 'group') this.#click(event as MouseEvent, row, !!column?.live);
    if (event.type !== 'keydown' || !this.#actOn(event as KeyboardEvent, row, cell)) return false;
    event.preventDefault();
    return true;
  }

  #click({ ctrlKey, metaKey, detail }: MouseEvent, row: DrawnRow, isBesideCheckbox: boolean): void {
    const selects = ctrlKey || metaKey || isBesideCheckbox;
    if (selects && this.grid.get(SELECTION)?.mouseSupport) void this.selection.toggle(row);
    // The second click of a double click would undo the first, and a drag over a total is meant to copy it.
    else if (detail !== 2 && !selectsTextIn(row.tr)) void this.#toggle(row, !row.expanded);
  }

  /** Returns true if the key has a meaning for the groups in this cell. */
  #actOn({ key, altKey, ctrlKey, metaKey }: KeyboardEvent, row: DrawnRow, cell: HTMLTableCellElement): boolean {
    if (altKey || ctrlKey || metaKey) return false;
    const { grid } = this;
    const [forward, back] = directionOf(grid.table) > 0 ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
    const isFirst = cell === cellsOf(row)[0];
    const isLabel = isFirst || cell === labelCellOf(row);
    const opens = row.expanded === false && (key === '+' || key === 'Enter' || (key === forward && isLabel));
    const closes = row.expanded === true && (key === '-' || key === 'Enter' || (key === back && isLabel));

    if (opens || closes) void this.#toggle(row, opens);
    else if (key === ' ' && row.kind === 'group' && grid.get(SELECTION)?.keyboardSupport)
      void this.selection.toggle(row);
    else if (key === back && isFirst && row.level) void this.#moveToParent(row);
    else return false;
    return true;
  }

  /** A group that sticks to the top may start far above the view, so closing it brings its row back. */
  async #toggle(row: DrawnRow, expanded: boolean): Promise<void> {
    if (row.expanded === undefined) return;
    const { view, cursor } = this.grid;
    const isAway = view.pinnedRows.includes(row) || flowTop(row.tr) < row.tr.getBoundingClientRect().top - 1;
    const column = Math.max([...row.cells.keys()].indexOf(cursor.columnId ?? ''), 0);
    this.tag.toggle(row, expanded);
    if (isAway) await this.#moveTo(row.position, column);
  }

  async #moveToParent({ level, position }: DrawnRow): Promise<void> {
    const { view } = this.grid;
    const parent = [...view.pinnedRows, ...view.rows].findLast(
      (each) => each.kind === 'group' && each.level === level - 1 && each.position < position,
    );
    if (parent) await this.#moveTo(parent.position, 0);
  }

  /** Moves the cursor to a row on whichever page it is. */
  async #moveTo(position: number, column: number): Promise<void> {
    const { grid } = this;
    await grid.reveal(position);
    await grid.cursor.moveTo(position - grid.paging.start, column);
  }
}

function selectsTextIn(tr: HTMLElement): boolean {
  const selection = getSelection();
  return !!selection && !selection.isCollapsed && tr.contains(selection.anchorNode);
}
