import { html, nothing } from 'lit';
import { controlLabel, controlParts, valueOf } from './filter-parts.js';
import type { Filter } from './filters.js';
import type { Grid } from './grid.js';
import { text } from './text.js';
import type { GridColumn } from './types.js';

/** The field of a text filter. An empty `form` keeps it out of the form around it, which Enter would submit. */
export function control(grid: Grid, filter: Filter, column?: GridColumn): unknown {
  const { table, filters } = grid;
  const delay = filter.autoFilterDelay ?? table.autoFilterDelay;
  const typed = (event: InputEvent): void => {
    const value = valueOf(event);
    if (delay >= 0 && !event.isComposing) filters.commit(filter, value, delay);
  };
  const done = (event: Event): void => filters.commit(filter, valueOf(event));
  return html`<input
    type="search"
    form=""
    size=${column ? 1 : 24}
    autocomplete="off"
    aria-label=${controlLabel(grid, filter, column)}
    placeholder=${filter.promptText ?? text(table, column ? 'table.filter' : 'table.search')}
    maxlength=${filter.maxlength ?? nothing}
    .value=${filter.value}
    ${controlParts(filter, column)}
    @input=${typed}
    @compositionend=${typed}
    @change=${done}
    @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && !event.isComposing && done(event)}
  />`;
}
