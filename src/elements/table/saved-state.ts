import type { Grid } from './grid.js';
import type { TableState } from './public-types.js';

const PREFIX = 'facetry:table:';

const listOf = <T>(value: unknown, fits: (item: T) => boolean): T[] => (Array.isArray(value) ? value.filter(fits) : []);
const entriesOf = (value: unknown): [string, unknown][] => Object.entries(Object(value));

/** What the user has changed of a table, and its copy in `localStorage`. */
export class SavedState {
  readonly #grid: Grid;
  /** State that waits for the columns that it names. */
  #pending?: Partial<TableState>;
  #key?: string;
  /** The state as last read or written. Only a change of it is saved, so that the markup's defaults are never frozen. */
  #stored?: string;

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  get(): TableState {
    const { layout, sorting, table } = this.#grid;
    const filters = this.#filters().flatMap(([name, { value }]) => (value ? [[name, value]] : []));
    return {
      version: 1,
      ...(layout.order && { order: [...layout.order] }),
      widths: Object.fromEntries(layout.widths),
      sort: structuredClone(sorting.keys),
      filters: Object.fromEntries(filters),
      pageSize: table.pageSize,
      ...this.#pending,
    };
  }

  set(state?: Partial<TableState>): void {
    if (state?.version !== 1) return;
    this.#pending = state;
    this.#grid.invalidate();
  }

  /** Applies waiting state, and that of a new `state-key`. It is merged by column id, and what does not fit is skipped. */
  restore(): void {
    const grid = this.#grid;
    const { table, layout, source } = grid;
    if (table.stateKey !== this.#key) {
      this.#key = table.stateKey;
      this.#stored = undefined;
      this.set(this.#storage((key) => JSON.parse(localStorage.getItem(key) ?? '{}')));
    }
    const state = this.#pending;
    if (!state) return;
    if (Number.isInteger(state.pageSize) && state.pageSize! >= 0) table.pageSize = state.pageSize!;
    // Columns that come from the data are not known until it is in.
    if (!source.sample.length && !grid.allColumns.some(({ field }) => field)) return;
    this.#pending = undefined;
    const known = (id: unknown): boolean => !!grid.column(id as string);
    layout.order = state.order && listOf<string>(state.order, known);
    if (state.widths) layout.setWidths(Object.fromEntries(entriesOf(state.widths).filter(([id]) => known(id))));
    const sort = listOf<TableState['sort'][0]>(state.sort, (key) => !!grid.column(key?.columnId)?.sort);
    grid.sorting.set(sort.map(({ columnId, ascending }) => ({ columnId, ascending: !!ascending })));
    const values = new Map(entriesOf(state.filters));
    for (const [name, filter] of this.#filters()) {
      const value = values.get(name);
      filter.value = typeof filter.value !== 'string' ? value : typeof value === 'string' ? value : '';
    }
    grid.invalidate(true);
  }

  save(): void {
    if (!this.#key || this.#pending) return;
    const keepsWidths = this.#grid.plugins.every((plugin) => Reflect.get(plugin, 'autoSaveState') !== false);
    const json = JSON.stringify({ ...this.get(), ...(!keepsWidths && { widths: undefined }) });
    if (json !== (this.#stored ??= json)) this.#storage((key) => localStorage.setItem(key, (this.#stored = json)));
  }

  /** Each filter under its column's id or, outside a column, under its own id or expression. */
  #filters(): [name: string, filter: { value: unknown }][] {
    const { filters, plugins } = this.#grid;
    const own = (filter: object): string => `#${(filter as Element).id || (Reflect.get(filter, 'expression') ?? (filter as Element).localName)}`;
    const composite = plugins.filter((plugin) => plugin.criterion) as { value: unknown }[];
    return [
      ...filters.all.map(([filter, column]): [string, { value: unknown }] => [column?.id ?? own(filter), filter]),
      ...composite.map((filter): [string, { value: unknown }] => [own(filter), filter]),
    ];
  }

  /** Storage may be off, full or corrupt, and the table works all the same. */
  #storage<T>(use: (key: string) => T): T | undefined {
    try {
      return this.#key ? use(PREFIX + this.#key) : undefined;
    } catch {
      return undefined;
    }
  }
}
