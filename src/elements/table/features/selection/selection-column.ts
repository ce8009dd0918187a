import { CLICK_TOGGLES, SELECTION } from './service.js';
import { report } from '../../../../core/element/report.js';
import { ColumnBase } from '../../api/column-base.js';
import type { GridApi } from '../../api/grid-api.js';
import { styleLightDom } from '../../api/light-dom.js';
import { text } from '../../api/text.js';
import { checkbox, selectAllCheckbox, checkboxColumnBase, checkboxStyles } from './checkbox.js';
import type { DrawnRow, GridColumn } from '../../api/columns.js';

/** Shows a table's selection as checkboxes or, for a single selection, radio buttons. Its header selects all rows. */
export class SelectionColumn extends ColumnBase {
  static override tag = 'x-selection-column';

  /** @internal */
  readonly togglesOnClick = true;

  constructor() {
    super();
    CLICK_TOGGLES.register(this);
    styleLightDom(this, checkboxStyles);
  }

  /** @internal */
  headerExtra({ element, header }: GridColumn): unknown {
    const { grid } = this;
    const selection = grid?.get(SELECTION);
    if (!grid || element !== this || header || selection?.selects !== 'many') return undefined;
    return selectAllCheckbox(grid, selection, 'all');
  }

  /** @internal */
  protected columnsFor(grid: GridApi): GridColumn[] {
    const content = (row: DrawnRow): unknown => {
      const { table } = grid;
      const selection = grid.get(SELECTION);
      if (!selection) {
        // A tag that is not defined yet may turn out to be the selection.
        if (!table.querySelector(':not(:defined)'))
          report(this, 'its table has no selection to show. Add an <x-multiple-row-selection>.');
        return undefined;
      }
      const many = selection.selects === 'many';
      return checkbox({
        type: many ? 'checkbox' : 'radio',
        label: text(table, 'table.select-row', row.rowIndex + 1),
        checked: selection.choice.has(row),
        disabled: !selection.changeable,
        tabbable: false,
        onClick: ({ shiftKey }) => selection.pick(row, { toggle: many, range: shiftKey }),
      });
    };
    const label = text(this, 'table.selection');
    return [
      {
        ...this.complete({
          ...checkboxColumnBase(grid, this.sortable, () => grid.get(SELECTION)),
          id: 'selection',
          label,
          content,
        }),
        resizable: false,
      },
    ];
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-selection-column': SelectionColumn;
  }
}
