import type { Invalidation } from '../../api/grid-feature.js';
import type { PropertyValues } from 'lit';
import { attr } from '../../../../core/element/attributes.js';
import { translator } from '../../../../core/i18n/messages.js';
import type { RowKeySet } from '../../../../data/rows/row-key-set.js';
import { detailOf } from './detail.js';
import { SELECTION_OWNER, SelectionModel, type AllScope } from './selection-model.js';
import { ColumnBase } from '../../api/column-base.js';
import { SelectionField } from './form-field.js';
import { rowTest } from '../../api/row-test.js';
import type { GridApi } from '../../api/grid-api.js';
import { WithRowKeys } from './row-key-attributes.js';
import type { RowExpression } from '../../api/public-types.js';
import { styleLightDom } from '../../api/light-dom.js';
import { checkbox, checkboxColumnBase, checkboxStyles } from './checkbox.js';
import type { DrawnRow, GridColumn } from '../../api/columns.js';

const text = translator({ 'table.row': 'row {0}' });

/**
 * A column of checkboxes whose ticks are apart from the selection and from the rows' data. They are held by row key,
 * and submitted with the form.
 *
 * @fires {CustomEvent<SelectionDetail>} change - The user changed the ticks.
 */
export class CheckboxColumn extends WithRowKeys(ColumnBase) {
  static override tag = 'x-checkbox-column';
  static override events = ['change'];

  /** The field name under which the key of each ticked row is submitted. */
  @attr.string() name?: string;

  /** True, or an expression that tells for each row, to make checkboxes unchangeable. Their ticks are still submitted. */
  @attr.expression() disabled?: RowExpression | boolean;

  /** False, or an expression that tells for each row, to leave checkboxes out. */
  @attr.expression() visible?: RowExpression | boolean;

  /** @internal */
  readonly choice = new SelectionModel(
    this,
    () => this.name,
    new SelectionField(this, () => this.choice.reset(['row-indexes', 'row-keys', 'row-datas'])).element,
  );

  /** @internal */
  readonly changeable = true;

  constructor() {
    super();
    SELECTION_OWNER.register(this);
    styleLightDom(this, checkboxStyles);
  }

  /** @internal */
  setAll(marked: boolean, scope: AllScope = 'all'): void {
    this.#change(this.choice.withAll(marked, scope));
  }

  /** @internal */
  beforeDraw(): void {
    this.choice.sync();
  }

  /** @internal */
  protected override invalidation(changed?: PropertyValues): Invalidation {
    // `row-keys`, `row-datas` and `row-indexes` change only which checkboxes are ticked.
    const onlyTicks = changed && [...changed.keys()].every((name) => /^@?row/.test(String(name)));
    return onlyTicks ? 'view' : 'columns';
  }

  /** @internal */
  protected columnsFor(grid: GridApi): GridColumn[] {
    const disabled = rowTest(grid, this, 'disabled', this.disabled ?? false);
    const visible = rowTest(grid, this, 'visible', this.visible ?? true);
    this.choice.skips = (entry) => disabled(entry) || !visible(entry);
    const content = (row: DrawnRow): unknown => {
      const checked = this.choice.has(row);
      const label = `${column.label} ${text(this, 'table.row', row.position + 1)}`.trim();
      const onClick = (): void => this.#change(this.choice.with([row], !checked));
      return visible(row) ? checkbox({ label, checked, disabled: disabled(row), onClick }) : undefined;
    };
    const column = this.complete({ ...checkboxColumnBase(grid, this.sortable, () => this), id: this.name, content });
    return [{ ...column, width: column.label && !this.width ? undefined : column.width }];
  }

  #change(marks: RowKeySet): void {
    const changed = !marks.equals(this.choice.marks);
    this.choice.set(marks);
    if (changed) this.emit('change', { detail: detailOf(marks) });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-checkbox-column': CheckboxColumn;
  }
}
