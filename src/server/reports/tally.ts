// The one statement behind totals, groups, pivots and lists of values.
import type { GroupValue, Summaries } from '../../data/reports/report-query.js';
import type { QueryContext } from '../table-context.js';
import type { Select, Value } from '../table-dialects.js';
import type { Aggregate } from './aggregates.js';
import { readValue, valueOrder, type GroupKey } from './group-keys.js';

/** The rows that have one combination of values. */
export interface Tally {
  values: GroupValue[];
  count: number;
  summaries: Summaries;
}

export interface TallyOptions {
  /** Without keys there is one tally, of all rows. */
  keys?: readonly GroupKey[];
  aggregates?: readonly Aggregate[];
  /** Entries of `order by` that come before the ascending order of the keys. */
  order?: readonly Value[];
  page?: { pageStart: number; pageSize: number };
}

/** Refers to a key by its place in the select. PostgreSQL would not see that two expressions with parameters are one. */
export const keyAt = ({ sql }: QueryContext, at: number): Value => sql.lit(at + 1);

/** Counts and sums up the rows of a select, for each combination of the keys' values. */
export async function tally(context: QueryContext, select: Select, options: TallyOptions): Promise<Tally[]> {
  const { sql } = context;
  const { keys = [], aggregates = [], order = [], page } = options;
  const selected = [...keys.map(({ value }) => value), sql`count(*)`, ...aggregates.flatMap(({ parts }) => parts)];
  const nameAt = (at: number): string => `facetry${at}`;

  let statement: Select = select.clearSelect().select(selected.map((each, at) => sql`${each}`.as(nameAt(at))));
  for (const at of keys.keys()) statement = statement.groupBy(keyAt(context, at));
  for (const each of [...order, ...keys.flatMap((key, at) => valueOrder(context, key, keyAt(context, at)))])
    statement = statement.orderBy(each);
  if (page) statement = statement.limit(page.pageSize).offset(page.pageStart);

  const rows = (await statement.execute()) as Record<string, unknown>[];
  return rows.map((row) => {
    const results = selected.map((_, at) => row[nameAt(at)]);
    return {
      values: keys.map(({ spec }) => readValue(spec, results.shift())),
      count: Number(results.shift()),
      summaries: Object.fromEntries(
        aggregates.map(({ id, parts, read }) => [id, read(results.splice(0, parts.length))]),
      ),
    };
  });
}

/** Counts the groups that a key divides a select into. The blanks are one of them. */
export async function countGroups({ sql }: QueryContext, select: Select, { value }: GroupKey): Promise<number> {
  const { count } = await select
    .clearSelect()
    .select(sql`count(distinct ${value}) + case when count(${value}) < count(*) then 1 else 0 end`.as('count'))
    .executeTakeFirstOrThrow();
  return Number(count);
}
