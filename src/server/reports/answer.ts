// Puts together the answer to a table's query: rows, groups or values, with their totals.
import type { ReportAnswer, TableGroup } from '../../data/reports/report-query.js';
import type { TableQuery } from '../../data/rows/row-model.js';
import { ordered, type QueryContext } from '../table-context.js';
import type { Select, Test, Value } from '../table-dialects.js';
import { hasText, whereOf } from '../table-sql.js';
import { aggregateOf, type Aggregate } from './aggregates.js';
import { groupKey, valueOrder, withinGroup, type GroupKey } from './group-keys.js';
import { pivotOfGroups, pivotTotals, type Pivot } from './pivot.js';
import type { Level, ReportPlan } from './plan.js';
import { countGroups, keyAt, tally } from './tally.js';

type Answer<Row> = { rows: Row[]; totalRowCount: number } & ReportAnswer;

/** Dates and booleans are searched as the answer writes them, which is not how each database stores them. */
function matchesSearch(context: QueryContext, { id, spec, value }: GroupKey, search: string): Test {
  if (spec.type === 'date') return hasText(context, value, search);
  if (spec.type === 'boolean')
    return hasText(context, context.sql`case ${value} when 1 then 'true' when 0 then 'false' end`, search);
  return whereOf(context, { expression: id, condition: 'contains', arg1: search });
}

async function listValues(
  context: QueryContext,
  select: Select,
  { level, search }: NonNullable<ReportPlan['distinct']>,
  page: TableQuery,
): Promise<Answer<never>> {
  const key = await groupKey(context, select, level);
  const matching = search ? select.where(matchesSearch(context, key, search)) : select;
  const [tallies, totalRowCount] = await Promise.all([
    tally(context, matching, { keys: [key], page }),
    countGroups(context, matching, key),
  ]);
  return { values: tallies.map(({ values, count }) => ({ value: values[0]!, count })), rows: [], totalRowCount };
}

/** A sort key orders groups by their value or by a summary. One that can do neither is skipped. */
function groupOrder(
  context: QueryContext,
  key: GroupKey,
  levels: readonly Level[],
  aggregates: readonly Aggregate[],
  { sort }: TableQuery,
): Value[] {
  return sort.flatMap(({ columnId, ascending }) => {
    if (columnId === key.id) return valueOrder(context, key, keyAt(context, 0), ascending);
    const aggregate = aggregates.find(({ id }) => id === columnId);
    return aggregate && !levels.some(({ id }) => id === columnId) ? [ordered(context, aggregate.order, ascending)] : [];
  });
}

async function listGroups(
  context: QueryContext,
  select: Select,
  { groupBy = [], groupPath, summaries: wantsSummaries }: ReportPlan,
  pivot: Pivot,
  query: TableQuery,
): Promise<ReportAnswer> {
  const { aggregates } = pivot;
  const key = await groupKey(context, select, groupBy[groupPath.length]!);
  const order = groupOrder(context, key, groupBy, aggregates, query);
  const [tallies, totalGroupCount] = await Promise.all([
    tally(context, select, { keys: [key], aggregates, order, page: query }),
    countGroups(context, select, key),
  ]);
  const groups = tallies.map(({ values, count, summaries }): TableGroup => ({
    value: values[0]!,
    count,
    ...(wantsSummaries && { summaries }),
  }));
  if (pivot.keys.length) {
    const values = groups.map(({ value }) => value);
    const cells = await pivotOfGroups(context, select, pivot, key, values);
    for (const group of groups) group.pivot = cells.get(group.value);
  }
  return { groups, totalGroupCount };
}

/**
 * Answers a query from the rows that pass its filter. With an empty plan, that is a page of rows and their number.
 *
 * @param readRows - Reads the query's page from a select.
 */
export async function answerReport<Row>(
  context: QueryContext,
  filtered: Select,
  plan: ReportPlan,
  query: TableQuery,
  readRows: (select: Select) => Promise<Row[]>,
): Promise<Answer<Row>> {
  if (plan.distinct) return listValues(context, filtered, plan.distinct, query);
  const { groupBy = [], groupPath } = plan;
  let select = filtered;
  for (const [at, value] of groupPath.entries()) select = await withinGroup(context, select, groupBy[at]!, value);

  const aggregates = (plan.summaries ?? []).map((summary) => aggregateOf(context, summary));
  const pivot = { keys: await Promise.all(plan.pivotBy.map((level) => groupKey(context, select, level))), aggregates };
  // The pivot's totals come first, so that a pivot past its limit is refused before the rest of the work is done.
  const totals = pivot.keys.length ? await pivotTotals(context, select, pivot) : undefined;
  const hasGroups = groupPath.length < groupBy.length;
  const [rows, [all], groups] = await Promise.all([
    hasGroups ? [] : readRows(select),
    tally(context, select, { aggregates }),
    hasGroups ? listGroups(context, select, plan, pivot, query) : undefined,
  ]);
  return {
    rows,
    totalRowCount: all!.count,
    ...(plan.summaries && { summaries: all!.summaries }),
    ...(plan.groupBy && { groupBy: query.groupBy }),
    ...groups,
    ...(totals && { pivot: totals }),
  };
}
