import type { GridColumn } from '../../api/columns.js';
import type { Filter, FilterKind, FilterSettings, ReadChoice } from '../../api/filter.js';
import type { GridApi } from '../../api/grid-api.js';
import { onDemand } from '../../api/on-demand.js';
import { isPredefined, readChoice } from './read-choice.js';
import { textControl } from './text-filter-control.js';

/** Few tables use a list, so its code is fetched on first use. */
const comboBox = onDemand('a list filter', () => import('./combo-box-filter-control.js'), 'view');
const dropDown = onDemand('a drop-down filter', () => import('./drop-down-filter-control.js'), 'view');

/** The filter of a column that has no filter tag. The column's `filter-kind` chooses its control. */
export class ImplicitFilter implements Filter {
  value = '';
  options?: unknown;
  kind?: FilterKind;

  /** The column's `filter-value` as it was last read. Only a change of it replaces what the user has entered. */
  #declaredValue?: string;

  configure({ kind, value, options }: FilterSettings): void {
    if (value !== this.#declaredValue) this.value = value ?? '';
    this.#declaredValue = value;
    this.kind = kind;
    this.options = options;
  }

  get readChoice(): ReadChoice | undefined {
    const picked = this.kind === 'combo-box' || (this.kind === 'drop-down-field' && isPredefined(this.value));
    return picked ? readChoice : undefined;
  }

  /** A text filter stands in for a list whose code has not arrived. */
  control(grid: GridApi, column?: GridColumn): unknown {
    const list =
      this.kind === 'combo-box'
        ? comboBox(grid)?.comboBoxControl
        : this.kind === 'drop-down-field' && dropDown(grid)?.dropDownControl;
    return (list || textControl)(grid, this, column);
  }
}
