import { readSaved, save } from '../../core/element/storage.js';
import { useColumnWidths } from './column-widths.js';
import type { Grid } from './grid.js';
import { readWidths } from './layout-changes.js';
import type { TableState } from './public-types.js';
import { namedFilters } from './state.js';
import type { Plugin } from './types.js';

const PREFIX = 'table:';

const listOf = <T>(value: unknown, fits: (item: T) => boolean): T[] => (Array.isArray(value) ? value.filter(fits) : []);
const entriesOf = (value: unknown): [string, unknown][] => Object.entries(Object(value));

/** Applies a table's `state`, and keeps its copy in `localStorage`. */
export class SavedState implements Plugin {
  readonly #grid: Grid;
  #key?: string;
  /** The state as last read or written. Only a change of it is saved, so that the markup's defaults are never frozen. */
  #stored?: string;

  constructor(grid: Grid) {
    this.#grid = grid;
    useColumnWidths(grid);
  }

  /** Applies waiting state, and that of a new `state-key`. It is merged by column id, and what does not fit is skipped. */
  beforeRead(): void {
    const grid = this.#grid;
    const { table, layout, source } = grid;
    if (table.stateKey !== this.#key) {
      this.#key = table.stateKey;
      this.#stored = undefined;
      const stored = this.#key && readSaved(PREFIX + this.#key);
      if (stored) grid.pendingState = stored;
    }
    const state = this.#grid.pendingState;
    if (!state) return;
    if (Number.isInteger(state.pageSize) && state.pageSize! >= 0) table.pageSize = state.pageSize!;
    // Columns that come from the data are not known until it is in.
    if (!source.sample.length && !grid.allColumns.some(({ field }) => field)) return;
    this.#grid.pendingState = undefined;
    const known = (id: unknown): boolean => !!grid.column(id as string);
    layout.order = state.order && listOf<string>(state.order, known);
    const choices = entriesOf(state.visibility).filter(([id, shown]) => known(id) && typeof shown === 'boolean');
    layout.visibility = choices.length ? (Object.fromEntries(choices) as Record<string, boolean>) : undefined;
    if (state.widths) layout.widths = new Map([...readWidths(state.widths)].filter(([id]) => known(id)));
    const sort = listOf<TableState['sort'][0]>(state.sort, (key) => !!grid.column(key?.columnId)?.sort);
    grid.sorting.set(sort.map(({ columnId, ascending }) => ({ columnId, ascending: !!ascending })));
    const values = new Map(entriesOf(state.filters));
    for (const [name, filter] of namedFilters(grid)) {
      const value = values.get(name);
      filter.value = typeof filter.value !== 'string' ? value : typeof value === 'string' ? value : '';
    }
    for (const plugin of grid.plugins) plugin.restore?.(state);
    grid.invalidate(true);
  }

  afterDraw(): void {
    if (!this.#key || this.#grid.pendingState) return;
    const keepsWidths = this.#grid.plugins.every((plugin) => Reflect.get(plugin, 'autoSaveState') !== false);
    const state = { ...this.#grid.table.state, ...(!keepsWidths && { widths: undefined }) };
    const json = JSON.stringify(state);
    if (json !== (this.#stored ?? json)) save(PREFIX + this.#key, state);
    this.#stored = json;
  }
}
