import { report } from '../../../core/element/report.js';
import type { SortKey } from '../../../data/rows/sort.js';
import { columnIdsIn } from '../api/column-ids.js';
import type { GridApi, SortingApi } from '../api/grid-api.js';

/** Holds what a table is sorted by. The attributes set the sort whenever they change, and the user does in between. */
export class Sorting implements SortingApi {
  keys: SortKey[] = [];

  readonly #grid: GridApi;
  /** The sort that the table's attributes and its columns' attributes declared when they were last read, as JSON. */
  readonly #lastDeclared = { byTable: '[]', byColumns: '[]' };

  constructor(grid: GridApi) {
    this.#grid = grid;
  }

  keyFor(columnId: string): SortKey | undefined {
    return this.keys.find((key) => key.columnId === columnId);
  }

  /** Applies the attributes that have changed. If both kinds have, the table's win over the columns'. */
  sync(): void {
    const changed: SortKey[][] = [];
    for (const by of ['byTable', 'byColumns'] as const) {
      const keys = by === 'byTable' ? this.#declaredByTable() : this.#declaredByColumns();
      const json = JSON.stringify(keys);
      if (json !== this.#lastDeclared[by]) changed.push(keys);
      this.#lastDeclared[by] = json;
    }
    if (changed.length) this.set(changed.find((keys) => keys.length) ?? []);

    const { table, source } = this.#grid;
    const id = table.sortColumnId;
    if (id && source.sample.length && !this.#grid.column(id)?.sort)
      report(table, `sort-column-id="${id}" names no sortable column.`);
  }

  set(keys: SortKey[]): void {
    const { table } = this.#grid;
    this.keys = keys;
    table.sortColumnId = keys[0]?.columnId;
    table.sortAscending = keys[0]?.ascending ?? true;
    this.#lastDeclared.byTable = JSON.stringify(this.#declaredByTable());
  }

  sortBy(columnId: string, ascending: boolean | undefined, clearOthers: boolean): void {
    const old = this.keyFor(columnId);
    const key = { columnId, ascending: ascending ?? !old?.ascending };
    let keys = [key];
    if (!clearOthers) keys = old ? this.keys.with(this.keys.indexOf(old), key) : [...this.keys, key];
    const unsorts = ascending === undefined && old?.ascending === false && this.#grid.table.unsortedStateAllowed;
    this.change(unsorts ? keys.filter((each) => each !== key) : keys);
  }

  change(keys: SortKey[]): void {
    this.set(keys);
    this.#grid.paging.restart('sort', { sort: structuredClone(keys) });
  }

  #declaredByTable(): SortKey[] {
    const { sortColumnId, sortAscending } = this.#grid.table;
    return sortColumnId ? [{ columnId: sortColumnId, ascending: sortAscending }] : [];
  }

  /** Returns the sort that the columns' `sort-order` declares. Columns that `sort-priority` does not list come last. */
  #declaredByColumns(): SortKey[] {
    const { table, allColumns } = this.#grid;
    const sortPriority = columnIdsIn(table.sortPriority, allColumns);
    const rank = (id: string): number => (sortPriority.includes(id) ? sortPriority.indexOf(id) : sortPriority.length);
    return allColumns
      .filter(({ sortOrder = 'unsorted' }) => sortOrder !== 'unsorted')
      .map(({ id, sortOrder }) => ({ columnId: id, ascending: sortOrder === 'ascending' }))
      .sort((a, b) => rank(a.columnId) - rank(b.columnId));
  }
}
