import { report } from '../../core/element/report.js';
import type { SortKey } from '../../data/rows/sort.js';
import type { Grid } from './grid.js';

/** What a table is sorted by. The attributes set it whenever they change, and the user does in between. */
export class Sorting {
  keys: SortKey[] = [];

  readonly #grid: Grid;
  /** What the table's attributes and those of its columns said when they were last read. */
  readonly #seen = ['[]', '[]'];

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  /** The level of the sort that a column is. */
  of({ id }: { id: string }): SortKey | undefined {
    return this.keys.find(({ columnId }) => columnId === id);
  }

  sync(): void {
    const { table, installed } = this.#grid;
    const byColumns = installed?.declaredSort(this.#grid) ?? [];
    const changed = [this.#byTable(), byColumns].filter(
      (keys, at) => this.#seen[at] !== (this.#seen[at] = JSON.stringify(keys)),
    );
    if (changed.length) this.set(changed.find((keys) => keys.length) ?? []);
    const { sortColumnId: id } = table;
    const known = !id || !this.#grid.source.sample.length || this.#grid.column(id)?.sort;
    if (!known) report(table, `sort-column-id="${id}" names no sortable column.`);
  }

  set(keys: SortKey[]): void {
    const { table } = this.#grid;
    this.keys = keys;
    table.sortColumnId = keys[0]?.columnId;
    table.sortAscending = keys[0]?.ascending ?? true;
    this.#seen[0] = JSON.stringify(this.#byTable());
  }

  /** Sorts as the user does. With no direction it starts ascending, reverses and, where that is allowed, stops. */
  by(columnId: string, ascending: boolean | undefined, clearOthers: boolean): void {
    const old = this.of({ id: columnId });
    const key = { columnId, ascending: ascending ?? !old?.ascending };
    const stops = ascending === undefined && old?.ascending === false && this.#grid.table.unsortedStateAllowed;
    const keys = clearOthers ? [key] : old ? this.keys.map((each) => (each === old ? key : each)) : [...this.keys, key];
    this.change(stops ? keys.filter((each) => each !== key) : keys);
  }

  change(keys: SortKey[]): void {
    this.set(keys);
    this.#grid.restart('sort', { sort: structuredClone(keys) });
  }

  #byTable(): SortKey[] {
    const { sortColumnId, sortAscending } = this.#grid.table;
    return sortColumnId ? [{ columnId: sortColumnId, ascending: sortAscending }] : [];
  }
}
