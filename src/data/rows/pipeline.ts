import type { CompositeCriterion } from '../criteria.js';
import type { PausableWork } from '../slices.js';
import type { Field } from '../values.js';
import { entriesOf } from './entries.js';
import { compileFilter, filterRows, type FilterProgress } from './filter.js';
import type { LazyOrder } from './order.js';
import type { EditState, Query, RowSet, RowWindow } from './row-model.js';
import { sortLevels, sortRows, type SortField } from './sort.js';
import { Stage } from './stage.js';

/** Groups and sums up the rows that pass the filter. Its code is in `data/reports`, which few tables need. */
export interface Reporter {
  /** Changes whenever the same query may have another result, as when a group is opened. */
  readonly version: number | string;
  /** @param ungrouped - The work that gives the range without groups or totals. It has not been started. */
  window(
    set: RowSet,
    query: Query,
    start: number,
    size: number,
    ungrouped: PausableWork<RowWindow>,
  ): PausableWork<RowWindow>;
}

/** Says what the names in a query mean. */
export interface Schema {
  readonly locale: string;
  /** Changes whenever a name may have come to mean another field, comparator or summary. */
  readonly version?: number;
  /** Without it, a query's groups and summaries are ignored. */
  readonly reporter?: Reporter | undefined;
  filterField(expression: string): Field;
  sortField(columnId: string): SortField | undefined;
}

/**
 * Filters and sorts rows. The stages work on indexes, so the rows are never changed or copied. Each stage lists its
 * inputs, and runs again only when one of them has changed.
 */
export class RowPipeline {
  readonly #all: RowSet;
  readonly #schema: Schema;
  readonly #filterStage = new Stage<RowSet>();
  readonly #sortStage = new Stage<LazyOrder | undefined>();

  constructor(rows: readonly unknown[], schema: Schema, edits?: EditState) {
    this.#all = { rows, edits };
    this.#schema = schema;
  }

  /** Whether the rows that pass a filter are known already. */
  hasFiltered(filter: CompositeCriterion): boolean {
    return this.#filterStage.isCurrent(this.#filterInputs(filter));
  }

  filter(filter: CompositeCriterion, progress?: FilterProgress): PausableWork<RowSet> {
    const schema = this.#schema;
    return this.#filterStage.run(this.#filterInputs(filter), () => {
      const test = filter.criteria.length ? compileFilter(filter, schema.filterField, schema.locale) : undefined;
      return filterRows(this.#all, test, progress);
    });
  }

  /** Runs the stages that are out of date, and returns a range of the visible rows. */
  *window(query: Query, start: number, size: number, progress?: FilterProgress): PausableWork<RowWindow> {
    const set = yield* this.filter(query.filter, progress);
    const ungrouped = this.#ungrouped(set, query, start, size);
    return yield* this.#schema.reporter?.window(set, query, start, size, ungrouped) ?? ungrouped;
  }

  #filterInputs(filter: CompositeCriterion): unknown[] {
    return [JSON.stringify(filter), this.#schema.version, this.#schema.locale];
  }

  *#ungrouped(set: RowSet, { sort }: Query, start: number, size: number): PausableWork<RowWindow> {
    const { sortField, locale } = this.#schema;
    const order = yield* this.#sortStage.run([set, JSON.stringify(sort)], function* () {
      const levels = sortLevels(sort, sortField);
      return levels.length ? yield* sortRows(set, levels, locale) : undefined;
    });
    const entries = yield* entriesOf(set, order, start, start + size);
    return { start, entries, count: (set.indexes ?? set.rows).length };
  }
}
