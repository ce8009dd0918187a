import { live } from 'lit/directives/live.js';
import { filtersOf } from './service.js';
import { css, html, nothing } from 'lit';
import { rootOf } from '../../../../core/dom/dom.js';
import { selectArrow } from '../../../../core/styles/native-select.js';
import { parts } from '../../../../core/styles/parts.js';
import { adopt } from '../../../../core/styles/styles.js';
import { listed, toChoice } from './filter-choices.js';
import { controlLabel, controlParts } from './filter-parts.js';
import { takeValue } from '../../api/cells.js';
import type { Filter } from '../../api/filter.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridColumn } from '../../api/columns.js';

/** A list with more choices than this is too long to pick from. */
const MAX_CHOICES = 1000;

/** These styles serve both the light DOM of a table and the shadow root of a filter outside the columns. */
const styles = css`
  div:where(.x-skinned) select:where(.x-filter),
  :host > select:where([part~='control']) {
    ${selectArrow}
  }
`;

/** Draws the `<select>` of a combo-box filter. */
export function comboBoxControl(grid: GridApi, filter: Filter, column?: GridColumn): unknown {
  const { predefined, values, walk } = listed(grid, filter, column, MAX_CHOICES);
  adopt(!column && filter instanceof Element ? filter.shadowRoot! : rootOf(grid.table), styles);
  const choices = [...predefined];
  const optionParts = (at: number): unknown =>
    parts(at < predefined.length && filter instanceof Element ? [[filter, 'predefined-criterion']] : [], {}, !column);
  choices.push(...values.map(toChoice).map(({ value, label }) => ({ value: value.replace(/^@/, '@@'), label })));
  if (!choices.some(({ value }) => value === filter.value)) choices.push(toChoice(filter.value));
  return html`<select
    form=""
    aria-label=${controlLabel(grid, filter, column)}
    ${controlParts(filter, column)}
    @pointerenter=${walk}
    @focus=${walk}
    @input=${takeValue}
    @change=${(event: Event) => filtersOf(grid).commit(filter, takeValue(event))}
  >
    ${choices.map(({ value, label }, at) => html`<option value=${value} ${optionParts(at)} .selected=${live(value === filter.value)}>${label || nothing}</option>`)}
  </select>`;
}
