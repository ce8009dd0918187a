import { nothing } from 'lit';
import { fetchModule } from '../../../../core/element/fetch-module.js';
import { messageOf, report } from '../../../../core/element/report.js';
import type { GridColumn } from '../../api/columns.js';
import type { Filter, FilterKind, FilterSettings, ReadChoice } from '../../api/filter.js';
import type { GridApi } from '../../api/grid-api.js';
import { comboBoxControl } from './combo-box-filter-control.js';
import { isPredefined, readChoice } from './read-choice.js';
import { textControl } from './text-filter-control.js';

/** The drop-down field is large and few tables use it, so its code is fetched on first use. */
let dropDownControl: typeof textControl | undefined;

/** The filter of a column that has no filter tag. The column's `filter-kind` chooses its control. */
export class ImplicitFilter implements Filter {
  value = '';
  options?: unknown;
  kind?: FilterKind;

  /** The column's `filter-value` as it was last read. Only a change of it replaces what the user has entered. */
  #declaredValue?: string;
  #dropDown?: 'loading' | 'failed';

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

  control(grid: GridApi, column?: GridColumn): unknown {
    if (this.kind === 'combo-box') return comboBoxControl(grid, this, column);
    if (this.kind !== 'drop-down-field' || this.#dropDown === 'failed') return textControl(grid, this, column);
    if (dropDownControl) return dropDownControl(grid, this, column);
    if (!this.#dropDown) grid.waitFor(this.#loadDropDown(grid));
    return nothing;
  }

  async #loadDropDown({ table }: GridApi): Promise<void> {
    this.#dropDown = 'loading';
    try {
      dropDownControl = (await fetchModule(() => import('./drop-down-filter-control.js'))).dropDownControl;
    } catch (error) {
      this.#dropDown = 'failed';
      report(table, `the code for a drop-down filter did not load, so a text filter stands in. ${messageOf(error)}`);
    }
  }
}
