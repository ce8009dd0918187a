import { report } from '../../core/element/report.js';
import { ColumnBase } from './column-base.js';
import type { Grid } from './grid.js';
import { styleLightDom } from './styles.js';
import { text } from './text.js';
import { tick, tickAll, tickColumn, tickStyles } from './tick.js';
import type { DrawnRow, GridColumn } from './types.js';

/** Shows a table's selection as checkboxes or, for a single selection, radio buttons. Its header selects all rows. */
export class SelectionColumn extends ColumnBase {
  static override tag = 'x-selection-column';

  constructor() {
    super();
    styleLightDom(this, tickStyles);
  }

  /** @internal */
  togglesRows(): boolean {
    return true;
  }

  /** @internal */
  headerExtra({ element, header }: GridColumn): unknown {
    const { grid } = this;
    return element === this && !header && grid?.selection?.selects === 'many'
      ? tickAll(grid, grid.selection, 'all')
      : undefined;
  }

  /** @internal */
  protected columnsFor(grid: Grid): GridColumn[] {
    const content = (row: DrawnRow): unknown => {
      const { selection, table } = grid;
      if (!selection)
        return void (
          table.querySelector(':not(:defined)') ??
          report(this, 'its table has no selection to show. Add an <x-multiple-row-selection>.')
        );
      const many = selection.selects === 'many';
      return tick({
        type: many ? 'checkbox' : 'radio',
        label: text(table, 'table.select-row', row.position + 1),
        checked: selection.choice.has(row.key),
        disabled: !selection.changeable,
        tabbable: false,
        onClick: ({ shiftKey }) => selection.pick(row, { toggle: many, range: shiftKey }),
      });
    };
    const label = text(this, 'table.selection');
    return [
      {
        ...this.complete(grid, {
          ...tickColumn(grid, this.sortable, () => grid.selection),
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
