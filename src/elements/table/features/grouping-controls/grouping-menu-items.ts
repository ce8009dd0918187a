import type { GridColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import { ColumnItem } from '../column-controls/column-menu-items.js';
import { GROUPING, type GroupingApi } from '../grouping/service.js';
import { isLevelOf, levelToAdd, withLevel } from './choices.js';
import { text } from './text.js';

/** An item that acts on the table's `x-row-grouping`. It is disabled in a table without one. */
abstract class GroupingItem extends ColumnItem {
  protected abstract readonly message: Parameters<typeof text>[1];

  protected get standardLabel(): string {
    return text(this, this.message);
  }

  protected fits(grid: GridApi, column: GridColumn): boolean {
    const grouping = grid.get(GROUPING);
    return !!grouping && this.appliesTo(grouping, column);
  }

  protected act(grid: GridApi, id: string): void {
    const grouping = grid.get(GROUPING);
    if (grouping) this.change(grouping, grid.column(id)!);
  }

  protected appliesTo({ choice }: GroupingApi, _column: GridColumn): boolean {
    return choice.groupBy.length > 0;
  }

  protected abstract change(grouping: GroupingApi, column: GridColumn): void;
}

const isGroupedBy = ({ choice }: GroupingApi, { id }: GridColumn): boolean =>
  choice.groupBy.some((level) => isLevelOf(level, id));

/** In a table's column menu, adds that column to the grouping. Dates are grouped by month. */
export class GroupByColumnMenuItem extends GroupingItem {
  static override tag = 'x-group-by-column-menu-item';

  protected readonly message = 'grouping.group-by-column';
  protected override readonly iconPath = 'M2.5 3.5h11M6.5 8h7M6.5 12.5h7M3.5 6.5v6';

  protected override appliesTo(grouping: GroupingApi, column: GridColumn): boolean {
    const isPossible = grouping.canGroupBy(column) && !!levelToAdd(grouping.choice, 'groupBy', column);
    return isPossible && !isGroupedBy(grouping, column);
  }

  protected change(grouping: GroupingApi, column: GridColumn): void {
    const level = levelToAdd(grouping.choice, 'groupBy', column);
    if (level) grouping.choose(withLevel(grouping.choice, 'groupBy', level));
  }
}

/** In a table's column menu, takes that column out of the grouping. */
export class RemoveFromGroupingMenuItem extends GroupingItem {
  static override tag = 'x-remove-from-grouping-menu-item';

  protected readonly message = 'grouping.remove-column';

  protected override appliesTo(grouping: GroupingApi, column: GridColumn): boolean {
    return isGroupedBy(grouping, column);
  }

  protected change(grouping: GroupingApi, { id }: GridColumn): void {
    grouping.choose({ groupBy: grouping.choice.groupBy.filter((level) => !isLevelOf(level, id)) });
  }
}

/** In a table's column menu, ends the grouping by all columns, and any pivot. */
export class CancelGroupingMenuItem extends GroupingItem {
  static override tag = 'x-cancel-grouping-menu-item';

  protected readonly message = 'grouping.cancel';

  protected override appliesTo({ choice }: GroupingApi): boolean {
    return choice.groupBy.length + choice.pivotBy.length > 0;
  }

  protected change(grouping: GroupingApi): void {
    grouping.choose({ groupBy: [], pivotBy: [] });
  }
}

/** In a table's column menu, opens every group. */
export class ExpandGroupsMenuItem extends GroupingItem {
  static override tag = 'x-expand-groups-menu-item';

  protected readonly message = 'grouping.expand-all';
  protected override readonly iconPath = 'm4.5 6 3.5-3.5L11.5 6m-7 4L8 13.5l3.5-3.5';

  protected change(grouping: GroupingApi): void {
    grouping.expandAll();
  }
}

/** In a table's column menu, closes every group. */
export class CollapseGroupsMenuItem extends GroupingItem {
  static override tag = 'x-collapse-groups-menu-item';

  protected readonly message = 'grouping.collapse-all';
  protected override readonly iconPath = 'm4.5 2.5 3.5 3.5 3.5-3.5m-7 11L8 10l3.5 3.5';

  protected change(grouping: GroupingApi): void {
    grouping.collapseAll();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-group-by-column-menu-item': GroupByColumnMenuItem;
    'x-remove-from-grouping-menu-item': RemoveFromGroupingMenuItem;
    'x-cancel-grouping-menu-item': CancelGroupingMenuItem;
    'x-expand-groups-menu-item': ExpandGroupsMenuItem;
    'x-collapse-groups-menu-item': CollapseGroupsMenuItem;
  }
}
