import { nothing } from 'lit';
import { lazy } from '../../core/element/lazy.js';
import { dataOf } from '../../core/template/expression/interpolate.js';
import type { Column } from './column.js';
import { control as comboBoxControl } from './combo-box-filter-control.js';
import { isPredefined, readChoice } from './filter-choices.js';
import type { Filter } from './filters.js';
import type { Grid } from './grid.js';
import { control as textControl } from './text-filter-control.js';
import type { Plugin } from './types.js';

/** The attributes of a filter tag that are for the control which the table draws. */
const COPIED = ['title', 'tabindex', 'accesskey', 'dir', 'lang'];

const dropDown = lazy(() => import('./drop-down-filter-control.js'));

const CONTROLS: Record<NonNullable<Column['filterKind']>, typeof textControl> = {
  'search-field': textControl,
  'combo-box': comboBoxControl,
  'drop-down-field': (grid, filter, column) => dropDown(grid.table)?.control(grid, filter, column) ?? nothing,
};

/** Applies a column's `filter-kind`, `filter-value` and `filter-values`, and a filter tag's attributes of HTML. */
export class ColumnFilters implements Plugin {
  /** What `filter-value` said last. Only a change of it overrules the user. */
  readonly #declared = new WeakMap<Filter, string | undefined>();

  constructor(private readonly grid: Grid) {}

  columnsBuilt(): void {
    for (const column of this.grid.allColumns) {
      if (column.filter || !column.element) continue;
      const filter = this.grid.filters.of(column);
      const { filterValue, filterKind, filterValues } = column.element as Column;
      if (filterValue !== this.#declared.get(filter)) filter.value = filterValue ?? '';
      this.#declared.set(filter, filterValue);
      const picked = (): boolean =>
        filterKind === 'combo-box' || (filterKind === 'drop-down-field' && isPredefined(filter.value));
      Object.defineProperty(filter, 'readChoice', {
        configurable: true,
        get: () => (picked() ? readChoice : undefined),
      });
      filter.control = filterKind && ((grid, each) => CONTROLS[filterKind](grid, filter, each));
      filter.options = dataOf(column.element, 'filter-values', filterValues);
    }
  }

  afterDraw(): void {
    const { columns, view } = this.grid;
    const cells = view.scroller.querySelector(':scope>table>thead>.x-sub-header-row')?.children;
    columns.forEach(({ filter }, at) => {
      const control = cells?.[at]?.querySelector('.x-filter');
      if (!control || !(filter instanceof Element)) return;
      for (const name of COPIED) {
        const value = filter.getAttribute(name);
        if (value === null) control.removeAttribute(name);
        else if (value !== control.getAttribute(name)) control.setAttribute(name, value);
      }
    });
  }
}
