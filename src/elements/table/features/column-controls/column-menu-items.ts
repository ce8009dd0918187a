import { COLUMN_MENU } from './column-menu-button.js';
import { ancestry } from '../../../../core/dom/dom.js';
import { translator } from '../../../../core/i18n/messages.js';
import { MenuItem } from '../../../menus/menu-item.js';
import { grids } from '../../api/feature-element.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridColumn } from '../../api/columns.js';

export const text = translator({
  'table.sort-ascending': 'Sort ascending',
  'table.sort-descending': 'Sort descending',
  'table.hide-column': 'Hide column',
  'table.columns': 'Columns',
});

/** Returns the grid of the table that a menu or a menu item is in. */
export const gridAround = (node: Node): GridApi | undefined =>
  grids.get(ancestry(node).find((each) => grids.has(each))!);

const currentColumnOf = (grid: GridApi): GridColumn | undefined =>
  grid.column(grid.get(COLUMN_MENU)?.currentColumn?.id ?? '');

/** Whether a column can be hidden. Another data column must stay, so that its header can still open the menu. */
export const mayHide = ({ columns }: GridApi, id: string): boolean =>
  columns.some((each) => each.id !== id && !each.live);

/** Shows or hides a column as the user does. */
export function setColumnVisible(grid: GridApi, id: string, visible: boolean): void {
  grid.layout.visibility = { ...grid.layout.visibility, [id]: visible };
  grid.invalidate('layout');
  void grid.table.updateComplete.then(() => grid.layout.emitChange());
}

/** An item that acts on the column whose menu is open. */
export abstract class ColumnItem extends MenuItem {
  /** The label of an item that has no `value`. */
  protected abstract get standardLabel(): string;

  /** @internal */
  override get usable(): boolean {
    const grid = gridAround(this);
    const column = grid && currentColumnOf(grid);
    return !this.disabled && !!grid && !!column && this.fits(grid, column);
  }

  protected abstract fits(grid: GridApi, column: GridColumn): boolean;

  protected abstract act(grid: GridApi, id: string): void;

  protected override labelText(): string {
    return this.value ? super.labelText() : this.standardLabel;
  }

  protected override perform(event: MouseEvent): void {
    const grid = gridAround(this);
    const column = grid && currentColumnOf(grid);
    if (column) this.act(grid, column.id);
    super.perform(event);
  }
}

abstract class SortItem extends ColumnItem {
  protected abstract readonly direction: 'ascending' | 'descending';

  protected get standardLabel(): string {
    return text(this, `table.sort-${this.direction}`);
  }

  protected fits(_grid: GridApi, { sort }: GridColumn): boolean {
    return !!sort;
  }

  protected act({ sorting }: GridApi, id: string): void {
    sorting.sortBy(id, this.direction === 'ascending', true);
  }
}

/** In a table's column menu, sorts by that column, upward. */
export class SortAscendingMenuItem extends SortItem {
  static override tag = 'x-sort-ascending-menu-item';

  protected override readonly iconPath = 'M8 13V3M4 7l4-4 4 4';
  protected readonly direction = 'ascending';
}

/** In a table's column menu, sorts by that column, downward. */
export class SortDescendingMenuItem extends SortItem {
  static override tag = 'x-sort-descending-menu-item';

  protected override readonly iconPath = 'M8 3v10M4 9l4 4 4-4';
  protected readonly direction = 'descending';
}

/** In a table's column menu, hides that column, unless it is the last. */
export class HideColumnMenuItem extends ColumnItem {
  static override tag = 'x-hide-column-menu-item';

  protected override readonly iconPath = 'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8M2.5 13.5l11-11';

  protected get standardLabel(): string {
    return text(this, 'table.hide-column');
  }

  protected fits(grid: GridApi, { id }: GridColumn): boolean {
    return mayHide(grid, id);
  }

  protected act(grid: GridApi, id: string): void {
    setColumnVisible(grid, id, false);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-sort-ascending-menu-item': SortAscendingMenuItem;
    'x-sort-descending-menu-item': SortDescendingMenuItem;
    'x-hide-column-menu-item': HideColumnMenuItem;
  }
}
