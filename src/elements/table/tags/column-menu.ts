import { html, nothing } from 'lit';
import { MenuItem } from '../../menus/menu-item.js';
import { MenuSeparator } from '../../menus/menu-separator.js';
import { PopupMenu } from '../../menus/popup-menu.js';
import {
  gridAround,
  HideColumnMenuItem,
  SortAscendingMenuItem,
  SortDescendingMenuItem,
  text,
} from '../features/column-controls/column-menu-items.js';
import { ColumnVisibilityMenu } from '../features/column-controls/column-visibility-menu.js';
import {
  CancelGroupingMenuItem,
  CollapseGroupsMenuItem,
  ExpandGroupsMenuItem,
  GroupByColumnMenuItem,
  RemoveFromGroupingMenuItem,
} from '../features/grouping-controls/grouping-menu-items.js';
import { GROUPING } from '../features/grouping/service.js';

const groupingItems = html`<x-menu-separator></x-menu-separator>
  <x-group-by-column-menu-item></x-group-by-column-menu-item>
  <x-remove-from-grouping-menu-item></x-remove-from-grouping-menu-item>
  <x-cancel-grouping-menu-item></x-cancel-grouping-menu-item>
  <x-expand-groups-menu-item></x-expand-groups-menu-item>
  <x-collapse-groups-menu-item></x-collapse-groups-menu-item>`;

/**
 * The menu for a table's `column-menu` slot. It sorts, hides and shows columns, and groups by them if the table has an
 * `x-row-grouping`. Items inside it replace all of that.
 */
export class ColumnMenu extends PopupMenu {
  static override tag = 'x-column-menu';
  static override uses: typeof PopupMenu.uses = [
    MenuItem,
    MenuSeparator,
    SortAscendingMenuItem,
    SortDescendingMenuItem,
    HideColumnMenuItem,
    ColumnVisibilityMenu,
    CancelGroupingMenuItem,
    CollapseGroupsMenuItem,
    ExpandGroupsMenuItem,
    GroupByColumnMenuItem,
    RemoveFromGroupingMenuItem,
  ];

  protected override items(): unknown {
    if (this.firstElementChild) return super.items();
    return html`<x-sort-ascending-menu-item></x-sort-ascending-menu-item>
      <x-sort-descending-menu-item></x-sort-descending-menu-item>
      <x-hide-column-menu-item></x-hide-column-menu-item>
      ${gridAround(this)?.get(GROUPING) ? groupingItems : nothing}
      <x-menu-separator></x-menu-separator>
      <x-menu-item submit-mode="client" .value=${text(this, 'table.columns')}
        ><x-column-visibility-menu></x-column-visibility-menu
      ></x-menu-item>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-column-menu': ColumnMenu;
  }
}
