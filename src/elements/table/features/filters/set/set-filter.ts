import { attr } from '../../../../../core/element/attributes.js';
import type { GridColumn } from '../../../api/columns.js';
import type { FilterEditor } from '../../../api/filter.js';
import type { GridApi } from '../../../api/grid-api.js';
import type { SetFilterItem } from '../../../api/public-types.js';
import { FilterElement } from '../filter-element.js';
import { readDeclared } from '../popup/read-declared.js';
import { SetEditor } from './set-editor.js';

/**
 * Filters a table by several of a column's values, which the user ticks in a searchable list. Each value shows how many
 * rows have it under the other filters.
 *
 * @fires {CustomEvent<{ value: SetFilterItem[] }>} change - The user changed its value.
 */
export class SetFilter extends FilterElement {
  static override tag = 'x-set-filter';

  /** The choices, as values or as `{ value, label }`, in place of the column's values. `null` is the choice for blanks. */
  @attr.data() options?: string | readonly unknown[];

  /** The values of which a row must have one, up to 1,000. `null` stands for a blank. An empty array filters nothing. */
  @attr.data()
  get value(): SetFilterItem[] {
    return this.#value;
  }

  set value(value: SetFilterItem[]) {
    this.#value = readDeclared(this, 'value', this.editor, value) ?? this.#value;
  }

  /** @internal */
  readonly editor: FilterEditor<SetFilterItem[]> = new SetEditor(this);

  #value: SetFilterItem[] = [];

  /** @internal */
  control(grid: GridApi, column?: GridColumn): unknown {
    return this.editor.control(grid, column);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-set-filter': SetFilter;
  }
}
