import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import { recordParts } from '../../../../core/template/text-parts.js';
import { PopupMenu } from '../../../menus/popup-menu.js';
import { gridAround, mayHide, setColumnVisible } from './column-menu-items.js';

/** Lists the columns of the table around it, each with a tick that shows or hides it. Put it in an `x-menu-item`. */
export class ColumnVisibilityMenu extends PopupMenu {
  static override tag = 'x-column-visibility-menu';

  protected override items(): unknown {
    const grid = gridAround(this);
    const item = ({ id, label }: { id: string; label: string }): unknown => {
      const shown = grid!.columns.some((column) => column.id === id);
      const toggle = (): void => {
        setColumnVisible(grid!, id, !shown);
        void grid!.table.updateComplete.then(() => this.requestUpdate());
      };
      // A header may come from a file, so it is not searched for macros.
      const markAsData = (element?: Element): void =>
        element && recordParts(element, 'value', [{ text: label || id, isData: true }]);
      return html`<x-menu-item
        ${ref(markAsData)}
        keep-open
        submit-mode="client"
        .value=${label || id}
        .checked=${live(shown)}
        .disabled=${shown && !mayHide(grid!, id)}
        @click=${toggle}
      ></x-menu-item>`;
    };
    return html`${grid?.allColumns.filter(({ live }) => !live).map(item)}<slot></slot>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-column-visibility-menu': ColumnVisibilityMenu;
  }
}
