import { filtersOf } from './service.js';
import { html, nothing } from 'lit';
import { hintFor, hintView } from './filter-hint.js';
import { controlLabel, controlParts } from './filter-parts.js';
import { takeValue } from '../../api/cells.js';
import type { Filter } from '../../api/filter.js';
import type { GridApi } from '../../api/grid-api.js';
import { text } from '../../api/text.js';
import type { GridColumn } from '../../api/columns.js';

/** Draws the field of a text filter. Its empty `form` keeps it out of the form around it, which Enter would submit. */
export function textControl(grid: GridApi, filter: Filter, column?: GridColumn): unknown {
  const { table } = grid;
  const filters = filtersOf(grid);
  const delay = filter.autoFilterDelay ?? table.autoFilterDelay;
  const typed = (event: InputEvent): void => {
    const value = takeValue(event);
    if (delay >= 0 && !event.isComposing) filters.commit(filter, value, delay);
  };
  const done = (event: Event): void => filters.commit(filter, takeValue(event));
  const pressed = (event: KeyboardEvent): void => {
    const input = event.target as HTMLInputElement;
    if (event.isComposing) return;
    if (event.key === 'Enter') done(event);
    if (event.key !== 'Escape' || !input.value) return;
    // Some browsers clear the field themselves, but a dialog around the table would not know that the key is used.
    event.preventDefault();
    input.value = '';
    filters.commit(filter, '');
  };
  const hint = hintFor(grid, filter, column);
  return html`<input
      type="search"
      form=""
      size=${column ? 1 : 24}
      autocomplete="off"
      aria-label=${controlLabel(grid, filter, column)}
      aria-invalid=${hint ? 'true' : nothing}
      aria-description=${hint ?? nothing}
      placeholder=${filter.promptText ?? text(table, column ? 'table.filter' : 'table.search')}
      maxlength=${filter.maxlength ?? nothing}
      .value=${filter.value}
      ${controlParts(filter, column)}
      @input=${typed}
      @compositionend=${typed}
      @change=${done}
      @keydown=${pressed}
    />${hintView(hint)}`;
}
