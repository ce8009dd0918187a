import type { Reporter } from '../rows/pipeline.js';
import type { Query, RowEntry, RowSet, RowWindow } from '../rows/row-model.js';
import { sortLevels, type SortField, type SortLevel } from '../rows/sort.js';
import { Stage } from '../rows/stage.js';
import { inStrides, nextTask, type PausableWork } from '../slices.js';
import type { Field } from '../values.js';
import { aggregateRows, type SummedColumn, type Totals } from './aggregate.js';
import { Arrangement, byValue, sortedLeaves } from './arrange.js';
import { EditedTotals } from './edited-totals.js';
import { GroupExpansion } from './expansion.js';
import { groupReader, type GroupReader } from './group-value.js';
import { collectMembers, countRows, groupAt, groupRows, type Grouping, type RowGroup } from './group.js';
import { MAX_PIVOT_COLUMNS, parseLevel } from './levels.js';
import { Outline, type GroupSource, type ReportWindow } from './outline.js';
import type { GroupValue, SummaryFunction } from './report-query.js';

/** Says what the names in a report's query mean, and how its groups are shown. */
export interface ReportSchema {
  readonly locale: string;
  readonly expansion: GroupExpansion;
  /** Each open group ends with a row of its totals. */
  readonly footers: boolean;
  field(columnId: string): Field;
  sortField(columnId: string): SortField | undefined;
  /** Returns the author's function for a column that `customSummaries` names. */
  summaryFunction(columnId: string): SummaryFunction;
}

const SLOW_MS = 6;

const ALL_OPEN = new GroupExpansion(Infinity);

/** Returns the options of an outline that depend on the schema. */
export const displayOptions = (
  { expansion, footers }: ReportSchema,
  { allOpen }: Query,
): { expansion: GroupExpansion; footers: boolean } =>
  allOpen ? { expansion: ALL_OPEN, footers: false } : { expansion, footers };

/** Returns a function for each level that gives a row's value there. */
export const readersOf = (schema: ReportSchema, levels: readonly string[]): GroupReader[] =>
  levels.map(parseLevel).map(({ columnId, unit }) => groupReader(schema.field(columnId), unit));

/** Passes one set of rows through the stages that group, aggregate, sort and flatten. */
class LocalReport {
  readonly #set: RowSet;
  readonly #schema: ReportSchema;
  readonly #groupStage = new Stage<Grouping>();
  readonly #aggregateStage = new Stage<EditedTotals>();
  readonly #memberStage = new Stage<(leaf: RowGroup) => Uint32Array>();
  readonly #sortStage = new Stage<GroupSource<RowGroup>>();
  readonly #flattenStage = new Stage<Outline<RowGroup>>();

  constructor(set: RowSet, schema: ReportSchema) {
    this.#set = set;
    this.#schema = schema;
  }

  *window(query: Query, start: number, size: number, ungrouped: PausableWork<RowWindow>): PausableWork<ReportWindow> {
    const { groupBy = [], pivotBy, groupPath } = query;
    const set = this.#set;
    const grouping = yield* this.#groupStage.run([JSON.stringify(groupBy)], () =>
      groupRows(set, readersOf(this.#schema, groupBy)),
    );
    if (groupPath) return yield* this.#rowsWithin(grouping, groupPath, start, size);
    const started = performance.now();
    const edited = yield* this.#aggregate(query, grouping);
    const totals = yield* edited.update();
    const common = { summaries: totals.grand, isPivotTooWide: !!pivotBy && !totals.pivot };
    if (!groupBy.length && !totals.pivot) return { ...(yield* ungrouped), ...common };

    const root = grouping.groups[0]!;
    const source = yield* this.#sortStage.run([edited, JSON.stringify(query.sort)], () =>
      this.#arrange(query, grouping, edited),
    );
    const { expansion, footers } = displayOptions(this.#schema, query);
    const outline = yield* this.#flattenStage.run([source, expansion, expansion.version, footers], () =>
      Outline.of(root, source, { depth: groupBy.length, showsRows: !totals.pivot, expansion, footers }),
    );
    const window = yield* outline.window(start, size);
    // Drawing new groups is a long task by itself, so it does not join the last slice of a slow read.
    if (performance.now() - started > SLOW_MS) yield nextTask();
    return {
      ...window,
      ...common,
      dataCount: root.rowCount,
      groupBy,
      pivot: totals.pivot && { by: pivotBy!, cells: totals.pivot },
      countRows(test) {
        const counts = countRows(set, grouping, test);
        return (path) => counts[groupAt(grouping, path)?.id ?? -1] ?? 0;
      },
    };
  }

  #aggregate({ summaries = {}, customSummaries = [], pivotBy }: Query, grouping: Grouping): PausableWork<EditedTotals> {
    const schema = this.#schema;
    const inputs = [grouping, JSON.stringify([summaries, customSummaries, pivotBy])];
    return this.#aggregateStage.run(inputs, () => {
      const custom = customSummaries.map((id) => [id, schema.summaryFunction(id)] as const);
      const columns = [...Object.entries(summaries), ...custom].map(([id, summary]) => ({
        id,
        summary,
        field: schema.field(id),
      }));
      return EditedTotals.of(this.#set, grouping, () =>
        pivotBy ? this.#pivot(grouping, columns, pivotBy) : aggregateRows(this.#set, grouping, columns, schema.locale),
      );
    });
  }

  /** Leaves the pivot out if it would have too many columns. */
  *#pivot(grouping: Grouping, columns: SummedColumn[], pivotBy: readonly string[]): PausableWork<Totals> {
    const { locale } = this.#schema;
    const limit = MAX_PIVOT_COLUMNS / columns.length;
    const across = yield* groupRows(this.#set, readersOf(this.#schema, pivotBy), limit);
    if (across.leafCount > limit) return yield* aggregateRows(this.#set, grouping, columns, locale);
    const orders = pivotBy.map((level) => this.#byValue(level, true));
    const combinations = yield* sortedLeaves(across.groups[0]!, orders, locale);
    return yield* aggregateRows(this.#set, grouping, columns, locale, { grouping: across, combinations });
  }

  #byValue(level: string, ascending: boolean): SortLevel[] {
    const { columnId } = parseLevel(level);
    return byValue(this.#set, this.#schema.field(columnId), this.#schema.sortField(columnId), ascending);
  }

  /** A column that is grouped by orders its own level. Any other column orders every level by its summary, if it has one. */
  #groupOrder(level: string, { sort, groupBy = [] }: Query, { readers }: Totals): SortLevel[] {
    const keys = sort.flatMap(({ columnId, ascending }): SortLevel[] => {
      const isOwn = (each: string): boolean => parseLevel(each).columnId === columnId;
      if (isOwn(level)) return this.#byValue(level, ascending);
      const read = groupBy.some(isOwn) ? undefined : readers.get(columnId);
      return read ? [[{ type: 'number', value: (group) => read(group as RowGroup) }, ascending]] : [];
    });
    return [...keys, ...this.#byValue(level, true)];
  }

  *#arrange(query: Query, grouping: Grouping, edited: EditedTotals): PausableWork<GroupSource<RowGroup>> {
    const { sortField, locale } = this.#schema;
    const set = this.#set;
    const groupOrders = (query.groupBy ?? []).map((level) => this.#groupOrder(level, query, edited.totals));
    const arrangement = new Arrangement(groupOrders, sortLevels(query.sort, sortField), locale);
    const members = (): PausableWork<(leaf: RowGroup) => Uint32Array> => this.#members(grouping);
    yield;
    return {
      childrenOf: (group) => arrangement.childrenOf(group),
      *rowsOf(group, from, to) {
        const indexes = (yield* members())(group);
        return yield* arrangement.rowsOf(group, { ...set, indexes }, from, to);
      },
      summariesOf: (group) => edited.totals.summariesOf(group),
    };
  }

  #members(grouping: Grouping): PausableWork<(leaf: RowGroup) => Uint32Array> {
    return this.#memberStage.run([grouping], () => collectMembers(this.#set, grouping));
  }

  /** Returns the rows of a group at any depth, in no particular order. */
  *#rowsWithin(grouping: Grouping, path: readonly GroupValue[], start: number, size: number): PausableWork<RowWindow> {
    const { rows } = this.#set;
    const membersOf = yield* this.#members(grouping);
    const entries: RowEntry[] = [];
    function* add(group: RowGroup): PausableWork {
      for (const child of group.children?.values() ?? []) yield* add(child);
      if (group.children) return;
      const indexes = membersOf(group);
      yield* inStrides(0, indexes.length, (from, to) => {
        for (const index of indexes.subarray(from, to)) entries.push({ data: rows[index], index });
      });
    }
    const group = groupAt(grouping, path);
    if (group) yield* add(group);
    return { start, entries: entries.slice(start, start + size), count: entries.length };
  }
}

export const isReport = ({ groupBy, pivotBy, summaries, customSummaries }: Query): boolean =>
  !!(groupBy ?? pivotBy ?? summaries ?? customSummaries);

/** Returns what answers the groups, summaries and pivots of queries for rows in memory. */
export function createReporter(schema: ReportSchema): Reporter {
  // Another filter or other columns give another set, which then starts with empty stages.
  const reports = new WeakMap<RowSet, LocalReport>();
  return {
    get version() {
      return `${schema.expansion.version} ${schema.footers}`;
    },
    window(set, query, start, size, ungrouped) {
      if (!isReport(query)) return ungrouped;
      if (!reports.has(set)) reports.set(set, new LocalReport(set, schema));
      return reports.get(set)!.window(query, start, size, ungrouped);
    },
  };
}
