import { attr } from '../../../../../core/element/attributes.js';
import { presetList, type PresetName } from '../../../../shared/date-presets.js';
import type { GridColumn } from '../../../api/columns.js';
import type { FilterEditor } from '../../../api/filter.js';
import type { GridApi } from '../../../api/grid-api.js';
import type { FilterRange } from '../../../api/public-types.js';
import { FilterElement } from '../filter-element.js';
import { readDeclared } from '../popup/read-declared.js';
import { RangeEditor } from './range-editor.js';

/**
 * Filters a table by a range of numbers or of days, as the column's type has it. The user types them as the column shows
 * them, or picks a period such as this month.
 *
 * @fires {CustomEvent<{ value: FilterRange }>} change - The user changed its value.
 */
export class RangeFilter extends FilterElement {
  static override tag = 'x-range-filter';

  /** The periods to offer for dates, such as `today this-month last-30-days`, or `none`. */
  @attr.custom(presetList) presets?: (PresetName | 'none')[];

  /** `{ from, to }`, with numbers or with days as ISO text. Both ends are included, and either may be absent. */
  @attr.data()
  get value(): FilterRange {
    return this.#value;
  }

  set value(value: FilterRange) {
    this.#value = readDeclared(this, 'value', this.editor, value) ?? this.#value;
  }

  /** @internal */
  readonly editor: FilterEditor<FilterRange> = new RangeEditor(this);

  #value: FilterRange = {};

  /** @internal */
  control(grid: GridApi, column?: GridColumn): unknown {
    return this.editor.control(grid, column);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-range-filter': RangeFilter;
  }
}
