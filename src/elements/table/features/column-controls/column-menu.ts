import { html } from 'lit';
import { MenuItem } from '../../../menus/menu-item.js';
import { MenuSeparator } from '../../../menus/menu-separator.js';
import { PopupMenu } from '../../../menus/popup-menu.js';
import { HideColumnMenuItem, SortAscendingMenuItem, SortDescendingMenuItem, text } from './column-menu-items.js';
import { ColumnVisibilityMenu } from './column-visibility-menu.js';

/** The menu for a table's `column-menu` slot. It sorts, hides and shows columns. Items inside it replace all of that. */
export class ColumnMenu extends PopupMenu {
  static override tag = 'x-column-menu';
  static override uses: typeof PopupMenu.uses = [
    MenuItem,
    MenuSeparator,
    SortAscendingMenuItem,
    SortDescendingMenuItem,
    HideColumnMenuItem,
    ColumnVisibilityMenu,
  ];

  protected override items(): unknown {
    if (this.firstElementChild) return super.items();
    return html`<x-sort-ascending-menu-item></x-sort-ascending-menu-item>
      <x-sort-descending-menu-item></x-sort-descending-menu-item>
      <x-hide-column-menu-item></x-hide-column-menu-item>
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
