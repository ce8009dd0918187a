import type { RowKeySet } from '../../../../data/rows/row-key-set.js';
import { isDataRow, type RowModel } from '../../../../data/rows/row-model.js';
import type { PausableWork } from '../../../../data/slices.js';
import type { GridApi } from '../../api/grid-api.js';
import { scopeOfAll } from '../selection/server-selection.js';
import { predictFilter } from './predict-filter.js';
import { ROWS_PER_STEP, type Tally } from './tally.js';

/** Counts a selection among a server's rows, of which the browser has seen only some. */
export class ServerTally {
  /** The keys of the rows that the server has listed under the present address and filter. */
  readonly listed = new Set<string>();

  #scope?: string;
  #address?: string;
  /** The keys that were selected under another address. Its own parameters may hide them as a filter does. */
  #foreign = new Set<string>();
  #model?: RowModel;
  /** The keys that were selected before a refresh. An action on those rows may have changed their data. */
  #outdated = new Set<string>();
  #marks?: RowKeySet;
  /** The address and filter under which each row was selected. The rows of a group need never have been on display. */
  readonly #selectedUnder = new Map<string, string>();

  /** Notes the rows on display. Call it after each drawing. */
  follow(grid: GridApi, marks: RowKeySet): void {
    const { source, paging } = grid;
    const scope = scopeOfAll(grid);
    const address = source.address?.split('#')[0];
    if (scope !== this.#scope || source.model !== this.#model) this.listed.clear();
    if (source.model !== this.#model) this.#outdated = new Set(marks.rows.keys());
    if (this.#scope && address !== this.#address) this.#foreign = new Set(marks.rows.keys());
    if (source.model !== this.#model || !marks.size) this.#selectedUnder.clear();
    this.#marks = marks;
    this.#scope = scope;
    this.#address = address;
    this.#model = source.model;
    // Until the answer has come, the rows on display are those of the query before.
    if (paging.busy || source.error) return;
    for (const entry of paging.window.entries) {
      if (!isDataRow(entry)) continue;
      const key = grid.keyOf(entry);
      this.listed.add(key);
      this.#foreign.delete(key);
      this.#outdated.delete(key);
    }
  }

  /** Notes the rows that the user has added to the selection since the last drawing. */
  noteSelected(grid: GridApi, marks: RowKeySet): void {
    const scope = scopeOfAll(grid);
    // Until the answer has come, the user picks from the rows of the query before.
    if (grid.paging.busy || grid.source.error) return;
    for (const [key, row] of marks.rows) if (row !== this.#marks?.rows.get(key)) this.#selectedUnder.set(key, scope);
  }

  *count(grid: GridApi, marks: RowKeySet): PausableWork<Tally> {
    const { dataCount: selectable, query } = grid.paging;
    if (marks.all) return { selectable, isComplete: !marks.size, hidden: 0, uncertain: 0 };
    const predict = predictFilter(grid, query.filter);
    const hasSeenAll = !grid.source.error && this.listed.size >= selectable;
    const passes = (key: string, row: unknown): boolean | undefined => {
      if (this.#selectedUnder.get(key) === this.#scope) return true;
      const isForeign = this.#foreign.has(key);
      if (this.listed.has(key) || (!query.filter.criteria.length && !isForeign)) return true;
      if (hasSeenAll) return false;
      const predicted = row === undefined || this.#outdated.has(key) ? undefined : predict(row);
      return predicted && isForeign ? undefined : predicted;
    };
    let [hidden, uncertain, seen] = [0, 0, 0];
    for (const [key, row] of marks.rows) {
      const result = passes(key, row);
      if (result === undefined) uncertain++;
      else if (!result) hidden++;
      if (++seen % ROWS_PER_STEP === 0) yield;
    }
    return { selectable, isComplete: marks.size - hidden - uncertain >= selectable, hidden, uncertain };
  }
}
