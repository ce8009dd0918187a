import { isParsing } from '../../../../core/element/lifetime.js';
import { readSaved, save } from '../../../../core/element/storage.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import type { TableState } from '../../api/public-types.js';

const STORAGE_PREFIX = 'table:';

const listOf = <T>(value: unknown, fits: (item: T) => boolean): T[] => (Array.isArray(value) ? value.filter(fits) : []);

/** Reads and applies a table's `state`, and keeps a copy of it in `localStorage` under the table's `state-key`. */
export class SavedState implements GridFeature {
  readonly #grid: GridApi;
  /** A state from script or storage. It waits here until the columns that it names are known. */
  #pending?: Partial<TableState>;
  /**
   * The state that was applied while the table's markup was incomplete. It is applied again as columns and tags
   * arrive, until the user changes something.
   */
  #provisional?: Partial<TableState>;
  /** Describes the columns and the tags that the table had when its markup was last seen to be incomplete. */
  #incompleteMarkup?: string;
  /** A state has been applied since the last drawing, so the change is not the user's. */
  #isRestoring = false;
  #hasReadPrintedRows = false;
  #key?: string;
  /** The state as it was last read or written. Only a change is saved, so the markup's defaults are never stored. */
  #storedJson?: string;

  constructor(grid: GridApi) {
    this.#grid = grid;
  }

  get state(): TableState {
    const { layout, sorting, table, features } = this.#grid;
    const state: TableState = {
      version: 1,
      ...(layout.order && { order: layout.order }),
      ...(layout.visibility && { visibility: layout.visibility }),
      widths: Object.fromEntries(layout.widths),
      sort: sorting.keys,
      filters: {},
      pageSize: table.pageSize,
    };
    for (const feature of features) Object.assign(state, feature.saveState?.());
    // A pending state may be a framework's proxy, which `structuredClone` refuses.
    return structuredClone({ ...state, ...JSON.parse(JSON.stringify(this.#pending ?? {})) });
  }

  set state(state: TableState | undefined) {
    this.#pending = state?.version === 1 ? state : undefined;
    this.#provisional = undefined;
    this.#grid.invalidate();
  }

  beforeRead(): void {
    const { table, source, allColumns } = this.#grid;
    if (table.stateKey !== this.#key) {
      this.#key = table.stateKey;
      this.#storedJson = undefined;
      this.#provisional = undefined;
      const stored = this.#key && readSaved(STORAGE_PREFIX + this.#key);
      if (stored) this.#pending = stored;
    }
    if (this.#key || this.#pending || this.#provisional) this.#followMarkup();
    const state = this.#pending;
    if (this.#waitsForPrintedRows()) return;
    for (const feature of this.#grid.features) feature.beforeRestore?.();
    if (!state) return;
    if (Number.isInteger(state.pageSize) && state.pageSize! >= 0) table.pageSize = state.pageSize!;
    // Inferred columns are not known until the first rows have arrived.
    if (!source.sample.length && !allColumns.some(({ field }) => field)) return;
    this.#pending = undefined;
    this.#provisional = this.#incompleteMarkup ? state : undefined;
    this.#isRestoring = true;
    this.#apply(state);
  }

  afterDraw(): void {
    if (!(this.#key || this.#provisional) || this.#pending) return;
    const state: Partial<TableState> = this.state;
    for (const name of this.#grid.features.flatMap((feature) => feature.omitFromStorage?.() ?? [])) delete state[name];
    const json = JSON.stringify(state);
    if (json !== (this.#storedJson ?? json)) {
      if (!this.#isRestoring) this.#provisional = undefined;
      if (this.#key) save(STORAGE_PREFIX + this.#key, state);
    }
    this.#storedJson = json;
    this.#isRestoring = false;
  }

  /** Starts again from the provisional state when the parser or the loader has added a column or a tag. */
  #followMarkup(): void {
    const { table, features, allColumns } = this.#grid;
    const markup = (): string =>
      JSON.stringify([features.filter((each) => each instanceof Element).length, allColumns.map(({ id }) => id)]);
    if (this.#incompleteMarkup && this.#incompleteMarkup !== markup()) {
      this.#pending ??= this.#provisional;
      this.#storedJson = undefined;
    }
    const isIncomplete =
      isParsing() || table.querySelector(':scope>:not([slot=x-view]):is(:not(:defined),:has(:not(:defined)))');
    this.#incompleteMarkup = isIncomplete ? markup() : undefined;
  }

  /**
   * The rows that a server has printed into the page answer the query of the markup. The table must read them with
   * that query first, or it would take them for the answer to the saved one, and never ask for that.
   */
  #waitsForPrintedRows(): boolean {
    const { table, source } = this.#grid;
    const isPrinted = table.customDataProviding && table.useAjax && !table.src && !table.dataProvider;
    if (!isPrinted || this.#hasReadPrintedRows) return false;
    this.#hasReadPrintedRows = !!source.markup;
    if (source.markup && this.#pending) this.#grid.invalidate('layout');
    return true;
  }

  /** Applies a state by column id. Whatever is malformed or names an unknown column is skipped. */
  #apply(state: Partial<TableState>): void {
    const grid = this.#grid;
    const { layout } = grid;
    const isColumn = (id: string): boolean => !!grid.column(id);
    const byColumn = (value: unknown): [string, unknown][] =>
      Object.entries(Object(value)).filter(([id]) => isColumn(id));

    layout.order = state.order && listOf(state.order, isColumn);
    const choices = byColumn(state.visibility).filter(([, shown]) => typeof shown === 'boolean');
    layout.visibility = choices.length ? (Object.fromEntries(choices) as Record<string, boolean>) : undefined;
    if (state.widths) layout.setWidths(Object.fromEntries(byColumn(state.widths)));
    const sort = listOf<TableState['sort'][0]>(state.sort, (key) => !!grid.column(key?.columnId)?.sort);
    grid.sorting.set(sort.map(({ columnId, ascending }) => ({ columnId, ascending: !!ascending })));
    for (const feature of grid.features) feature.restoreState?.(state);
    grid.invalidate('layout');
  }
}
