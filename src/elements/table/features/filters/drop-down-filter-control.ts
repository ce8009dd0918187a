import { filtersOf } from './service.js';
import { html, nothing } from 'lit';
import { defineElements } from '../../../../core/element/define.js';
import { parts } from '../../../../core/styles/parts.js';
import { hasDecimalComma } from '../../../../data/typed-text.js';
import { DropDownField } from '../../../inputs/combobox/drop-down-field.js';
import { listed, toChoice, type Choice, type Listed } from './filter-choices.js';
import { hintFor, hintView } from './filter-hint.js';
import { controlLabel } from './filter-parts.js';
import { takeValue } from '../../api/cells.js';
import type { Filter } from '../../api/filter.js';
import type { GridApi } from '../../api/grid-api.js';
import { text } from '../../api/text.js';
import type { GridColumn } from '../../api/columns.js';

/** Sorting more choices than this would block the page. The user can still filter by the others by typing them. */
const MAX_CHOICES = 10_000;

type Suggesting = 'suggestionMode' | 'suggestionDelay' | 'suggestionMinChars' | 'autoCompleteText';
type Settings = Filter & Partial<Pick<DropDownField, Suggesting | 'customValueAllowed'>>;

const made = new WeakMap<Filter, { values: unknown; predefined: string; items: Choice[] }>();

/**
 * Returns the same array while the choices stay the same. Otherwise each drawing of the table would refill the open
 * list.
 */
function itemsOf(grid: GridApi, filter: Filter, list: Listed, column?: GridColumn): Choice[] {
  const { values } = list;
  const predefined = JSON.stringify(list.predefined);
  const old = made.get(filter);
  if (old?.values === values && old.predefined === predefined) return old.items;
  const expression = filter.expression ?? column?.id;
  const numeric = !!values.length && expression !== undefined && grid.filterField(expression).type === 'number';
  // A choice is read as if it had been typed, so it needs the locale's decimal mark. In German, 1.125 is above a
  // thousand.
  const point = numeric && hasDecimalComma(grid.locale) ? ',' : '.';
  const typed = ({ value, label }: Choice): Choice => {
    const local = value.replace('.', point);
    return { value: local, label: label === value ? local : label };
  };
  const items = [...list.predefined, ...values.map(toChoice).map(typed)];
  made.set(filter, { values, predefined, items });
  return items;
}

/**
 * Draws the field of a drop-down filter. Its empty `form` keeps it out of the form around it, which Enter would submit.
 */
export function dropDownControl(grid: GridApi, filter: Settings, column?: GridColumn): unknown {
  const { table } = grid;
  const filters = filtersOf(grid);
  // With a column's `filter-kind` there is no filter tag whose definition would also define the field.
  if (!customElements.get(DropDownField.tag)) defineElements([DropDownField]);
  const list = listed(grid, filter, column, MAX_CHOICES);
  const delay = filter.autoFilterDelay ?? table.autoFilterDelay;
  const typed = (event: InputEvent): void => {
    const value = takeValue(event);
    if (delay >= 0 && !event.isComposing) filters.commit(filter, value, delay);
  };
  const hint = hintFor(grid, filter, column);
  const own = filter instanceof Element ? [[filter, ''] as const] : [];
  return html`<x-drop-down-field
      form=""
      aria-invalid=${hint ? 'true' : nothing}
      .label=${controlLabel(grid, filter, column)}
      .promptText=${filter.promptText ?? text(table, column ? 'table.filter' : 'table.search')}
      .maxlength=${filter.maxlength}
      .suggestionMode=${filter.suggestionMode ?? 'substring'}
      .suggestionDelay=${filter.suggestionDelay}
      .suggestionMinChars=${filter.suggestionMinChars}
      .autoCompleteText=${filter.autoCompleteText ?? true}
      .customValueAllowed=${filter.customValueAllowed}
      .inputStyle=${column && 'width:0'}
      .items=${itemsOf(grid, filter, list, column)}
      .value=${filter.value}
      ${column ? parts(['filter', { style: 'width:100%;min-width:6em' }, ...own]) : parts(['control'], {}, true)}
      @pointerenter=${list.walk}
      @focus=${list.walk}
      @input=${typed}
      @compositionend=${typed}
      @change=${(event: Event) => filters.commit(filter, takeValue(event))}
    ></x-drop-down-field
    >${hintView(hint)}`;
}
