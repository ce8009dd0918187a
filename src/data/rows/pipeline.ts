import type { CompositeCriterion } from '../criteria.js';
import type { PausableWork } from '../slices.js';
import type { Field } from '../values.js';
import { entriesOf } from './entries.js';
import { compileFilter, filterRows, type FilterProgress, type RowTest } from './filter.js';
import type { EditState, Query, RowSet, RowWindow } from './row-model.js';
import { sortLevels, sortRows, type RowOrder, type SortField, type SortLevel } from './sort.js';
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

/** Does the work of the filter and the sort. The last arguments identify what is asked for, apart from the rows. */
export interface Stages {
  filterRows(
    all: RowSet,
    test: RowTest | undefined,
    progress: FilterProgress | undefined,
    inputs: readonly unknown[],
  ): PausableWork<RowSet>;
  sortRows(set: RowSet, levels: readonly SortLevel[], locale: string, sort: string): PausableWork<RowOrder>;
}

/** Says what the names in a query mean. */
export interface Schema {
  readonly locale: string;
  /** Changes whenever a name may have come to mean another field, comparator or summary. */
  readonly version?: number;
  /** Without it, a query's groups and summaries are ignored. */
  readonly reporter?: Reporter | undefined;
  /** By default, each pipeline filters and sorts from the start. */
  readonly stages?: Stages | undefined;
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
  readonly filterStage = new Stage<RowSet>();
  readonly sortStage = new Stage<RowOrder | undefined>();

  constructor(rows: readonly unknown[], schema: Schema, edits?: EditState) {
    this.#all = { rows, edits };
    this.#schema = schema;
  }

  /** Whether the rows that pass a filter are known already. */
  hasFiltered(filter: CompositeCriterion): boolean {
    return this.filterStage.isCurrent(this.#filterInputs(filter));
  }

  filter(filter: CompositeCriterion, progress?: FilterProgress): PausableWork<RowSet> {
    const schema = this.#schema;
    const inputs = this.#filterInputs(filter);
    return this.filterStage.run(inputs, () => {
      const test = filter.criteria.length ? compileFilter(filter, schema.filterField, schema.locale) : undefined;
      return this.#stages.filterRows(this.#all, test, progress, inputs);
    });
  }

  /** Runs the stages that are out of date, and returns a range of the visible rows. */
  *window(query: Query, start: number, size: number, progress?: FilterProgress): PausableWork<RowWindow> {
    const set = yield* this.filter(query.filter, progress);
    const ungrouped = this.#ungrouped(set, query, start, size);
    return yield* this.#schema.reporter?.window(set, query, start, size, ungrouped) ?? ungrouped;
  }

  /** Returns the position of the row at an index of the data among the ungrouped rows, or -1 if it is filtered out. */
  *rankOf(query: Query, index: number): PausableWork<number> {
    const set = yield* this.filter(query.filter);
    const inSet = set.indexes?.indexOf(index) ?? index;
    return inSet < 0 ? -1 : ((yield* this.#order(set, query))?.rankOf(inSet) ?? inSet);
  }

  get #stages(): Stages {
    return this.#schema.stages ?? { filterRows, sortRows };
  }

  #filterInputs(filter: CompositeCriterion): unknown[] {
    return [JSON.stringify(filter), this.#schema.version, this.#schema.locale];
  }

  #order(set: RowSet, { sort }: Query): PausableWork<RowOrder | undefined> {
    const { sortField, locale } = this.#schema;
    const stages = this.#stages;
    const key = JSON.stringify(sort);
    return this.sortStage.run([set, key], function* () {
      const levels = sortLevels(sort, sortField);
      return levels.length ? yield* stages.sortRows(set, levels, locale, key) : undefined;
    });
  }

  *#ungrouped(set: RowSet, query: Query, start: number, size: number): PausableWork<RowWindow> {
    const order = yield* this.#order(set, query);
    const entries = yield* entriesOf(set, order, start, start + size);
    return { start, entries, count: (set.indexes ?? set.rows).length };
  }
}
