import { css } from 'lit';
import { attr } from '../../../../core/element/attributes.js';
import { DropDownField } from '../../../inputs/combobox/drop-down-field.js';
import { SUGGESTION_MODES } from '../../../inputs/combobox/editable.js';
import { dropDownControl } from './drop-down-filter-control.js';
import { isPredefined, readChoice } from './read-choice.js';
import type { ReadChoice } from '../../api/filter.js';
import type { GridApi } from '../../api/grid-api.js';
import { ListFilterBase } from './list-filter-base.js';
import type { GridColumn } from '../../api/columns.js';

/**
 * Filters a table by text that is typed, or picked from a column's values. The values `@empty` and `@non-empty` match blanks.
 */
export class DropDownFieldFilter extends ListFilterBase {
  static override tag = 'x-drop-down-field-filter';
  static override uses = [DropDownField, ...DropDownField.uses];
  static override styles = css`
    :host {
      display: inline-flex;
      max-width: 20em;
    }
    [part] {
      flex: auto;
    }
  `;

  /** Milliseconds from the last key until it applies, if not the table's. With -1 it waits for Enter. */
  @attr.number({ min: -1 }) autoFilterDelay?: number;

  /** What the field shows while it is empty. */
  @attr.string() promptText?: string;

  /** The most characters that can be typed. */
  @attr.number({ min: 1, integer: true }) maxlength?: number;

  /** Which choices are suggested: those that start with the text, hold it or end with it; `all`; or `none`. */
  @attr.oneOf(SUGGESTION_MODES) suggestionMode: DropDownField['suggestionMode'] = 'substring';

  /** Milliseconds from the last key to the suggestions. */
  @attr.number({ min: 0 }) suggestionDelay = 0;

  /** The fewest characters that bring suggestions. */
  @attr.number({ min: 0, integer: true }) suggestionMinChars = 0;

  /** Completes the text with the first suggestion. */
  @attr.boolean({ alias: 'auto-complete' }) autoCompleteText = true;

  /** Whether it filters by text that is not one of the choices. */
  @attr.boolean() customValueAllowed = true;

  /** @internal */
  get readChoice(): ReadChoice | undefined {
    return isPredefined(this.value) ? readChoice : undefined;
  }

  /** @internal */
  control(grid: GridApi, column?: GridColumn): unknown {
    return dropDownControl(grid, this, column);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-drop-down-field-filter': DropDownFieldFilter;
  }
}
