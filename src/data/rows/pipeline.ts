import type { CompositeCriterion } from '../criteria.js';
import { inStrides, type PausableWork } from '../slices.js';
import type { Field } from '../values.js';
import { aggregateRows, type Aggregator } from './aggregate.js';
import { arrangeRows, type Arrangement } from './arrange.js';
import { compileFilter, filterRows, type FilterProgress } from './filter.js';
import { endOf, flattenRows, segmentsIn, type GroupExpansion, type Segment } from './flatten.js';
import { groupRows, type Grouping } from './group.js';
import type { Query, RowEntry, RowSet, RowWindow, Summaries } from './row-model.js';
import type { SortField, SortLevel } from './sort.js';
import { Stage } from './stage.js';

/** Says what the names in a query mean. */
export interface Schema {
  readonly locale: string;
  /** Changes whenever a name may have come to mean another field, comparator or aggregator. */
  readonly version?: number;
  /** Without it, every group is open. */
  readonly expansion?: GroupExpansion;
  filterField(expression: string): Field;
  sortField(columnId: string): SortField | undefined;
  /** Returns the value that a column groups by. Its type and comparator decide the order of the groups. */
  groupField?(columnId: string): SortField | undefined;
  aggregator?(columnId: string): Aggregator | undefined;
}

/**
 * Passes rows through five stages: filter, group, aggregate, sort and flatten. The stages work on indexes, so the rows
 * are never changed or copied. Each stage lists its inputs, and runs again only when one of them has changed.
 */
export class RowPipeline {
  readonly #rows: readonly unknown[];
  readonly #schema: Schema;
  readonly #filterStage = new Stage<RowSet>();
  readonly #groupStage = new Stage<Grouping>();
  readonly #aggregateStage = new Stage<Summaries[]>();
  readonly #sortStage = new Stage<Arrangement>();
  readonly #flattenStage = new Stage<Segment[]>();

  constructor(rows: readonly unknown[], schema: Schema) {
    this.#rows = rows;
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
      return filterRows(this.#rows, test, progress);
    });
  }

  /** Runs the stages that are out of date, and returns a range of the visible rows. */
  *window(query: Query, start: number, size: number, progress?: FilterProgress): PausableWork<RowWindow> {
    const set = yield* this.filter(query.filter, progress);
    const dataCount = (set.indexes ?? set.rows).length;
    const grouping = yield* this.#group(query, set);
    const summaries = yield* this.#aggregate(query, set, grouping);
    const arrangement = yield* this.#sort(query, set, grouping);
    const segments = yield* this.#flatten(query, arrangement, dataCount);

    const entries: RowEntry[] = [];
    for (const segment of segmentsIn(segments, start, start + size)) {
      if (segment.kind === 'data') yield* addDataRows(entries, set, arrangement, segment, start, start + size);
      else if (size > 0) entries.push(summaryRow(segment, summaries));
    }
    return { start, entries, count: endOf(segments), dataCount, summaries: summaries[0] };
  }

  #filterInputs(filter: CompositeCriterion): unknown[] {
    return [JSON.stringify(filter), this.#schema.version, this.#schema.locale];
  }

  /** Returns how each level of groups is ordered. Groups ascend, unless the query sorts by their column. */
  #groupLevels({ groupBy = [], sort }: Query): SortLevel[] {
    return groupBy.flatMap((id) => {
      const field = this.#schema.groupField?.(id);
      return field ? [[field, sort.find(({ columnId }) => columnId === id)?.ascending ?? true] as const] : [];
    });
  }

  #group(query: Query, set: RowSet): PausableWork<Grouping> {
    const fields = (): Field[] => this.#groupLevels(query).map(([field]) => field);
    return this.#groupStage.run([set, JSON.stringify(query.groupBy)], () => groupRows(set, fields()));
  }

  #aggregate({ summaries = {} }: Query, set: RowSet, grouping: Grouping): PausableWork<Summaries[]> {
    return this.#aggregateStage.run([grouping, JSON.stringify(summaries)], () => {
      const aggregators = Object.keys(summaries).flatMap((id) => {
        const aggregator = this.#schema.aggregator?.(id);
        return aggregator ? [[id, aggregator] as const] : [];
      });
      return aggregateRows(set, grouping, new Map(aggregators));
    });
  }

  #sort(query: Query, set: RowSet, grouping: Grouping): PausableWork<Arrangement> {
    return this.#sortStage.run([grouping, JSON.stringify(query.sort)], () => {
      const rowOrder = query.sort.flatMap(({ columnId, ascending }) => {
        const field = this.#schema.sortField(columnId);
        return field ? [[field, ascending] as const] : [];
      });
      return arrangeRows(set, grouping, this.#groupLevels(query), rowOrder, this.#schema.locale);
    });
  }

  #flatten({ totalRow = false }: Query, arrangement: Arrangement, dataCount: number): PausableWork<Segment[]> {
    const { expansion } = this.#schema;
    return this.#flattenStage.run([arrangement, expansion, expansion?.version, totalRow], () =>
      flattenRows(arrangement, dataCount, expansion, totalRow),
    );
  }
}

/** Adds a segment's rows at the visible positions from `from` up to `to`. Only those rows are put in order. */
function* addDataRows(
  entries: RowEntry[],
  { rows, indexes }: RowSet,
  { order }: Arrangement,
  { start, length, firstRow, level }: Segment & { kind: 'data' },
  from: number,
  to: number,
): PausableWork {
  const first = firstRow + Math.max(from - start, 0);
  const end = firstRow + Math.min(to - start, length);
  if (order) yield* order.settle(first, end);
  yield* inStrides(first, end, (strideStart, strideEnd) => {
    for (let dataPosition = strideStart; dataPosition < strideEnd; dataPosition++) {
      const inSet = order ? order.items[dataPosition]! : dataPosition;
      const index = indexes ? indexes[inSet]! : inSet;
      entries.push(level ? { data: rows[index], index, level, dataPosition } : { data: rows[index], index });
    }
  });
}

function summaryRow(segment: Exclude<Segment, { kind: 'data' }>, summaries: readonly Summaries[]): RowEntry {
  if (segment.kind === 'total')
    return { kind: 'total', key: 'group:total', index: -1, data: undefined, summaries: summaries[0] };
  const { group, key, expanded } = segment;
  const { id, level, value, rowCount: childCount } = group;
  return { kind: 'group', key, index: -1, data: value, level, expanded, childCount, summaries: summaries[id] };
}
