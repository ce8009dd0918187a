import { MAX_PIVOT_COLUMNS } from '../../data/reports/levels.js';
import type { GroupValue, PivotCell } from '../../data/reports/report-query.js';
import { joinTests, type QueryContext } from '../table-context.js';
import type { Select, Test } from '../table-dialects.js';
import { TableQueryError } from '../table-query.js';
import { isListed } from '../table-sql.js';
import type { Aggregate } from './aggregates.js';
import type { GroupKey } from './group-keys.js';
import { tally, type Tally } from './tally.js';

/** The most summaries that the pivot cells of one page of groups may hold. */
const MAX_PIVOT_VALUES = 250_000;

export interface Pivot {
  keys: readonly GroupKey[];
  aggregates: readonly Aggregate[];
}

/** Reads a pivot's cells, or throws `refusal` if they hold more than `limit` summaries. */
async function readCells(
  context: QueryContext,
  select: Select,
  pivot: Pivot,
  limit: number,
  refusal: string,
): Promise<Tally[]> {
  const most = Math.floor(limit / Math.max(pivot.aggregates.length, 1));
  const cells = await tally(context, select, { ...pivot, page: { pageStart: 0, pageSize: most + 1 } });
  if (cells.length > most) throw new TableQueryError(refusal);
  return cells;
}

/** Returns the totals of each of the pivot's combinations. */
export async function pivotTotals(context: QueryContext, select: Select, pivot: Pivot): Promise<PivotCell[]> {
  const ids = pivot.keys.map(({ id }) => id).join(', ');
  const refusal = `The pivot by ${ids} has more columns than the limit of ${MAX_PIVOT_COLUMNS}. Filter the rows, or pivot by a column with fewer values.`;
  const cells = await readCells(context, select, pivot, MAX_PIVOT_COLUMNS, refusal);
  return cells.map(({ values, summaries }) => ({ values, summaries }));
}

function isInGroups(context: QueryContext, { spec, value }: GroupKey, groups: readonly GroupValue[]): Test {
  const { sql } = context;
  if (spec.type !== 'date') return isListed(context, spec, groups, true);
  const days = groups.filter((day) => day !== null);
  const tests: Test[] = days.length ? [sql`${value} in (${sql.join(days)})`] : [];
  if (groups.includes(null)) tests.push(sql`${value} is null`);
  return joinTests(context, 'or', tests);
}

/** Returns the pivot's cells for a page of groups, by the value of the group. */
export async function pivotOfGroups(
  context: QueryContext,
  select: Select,
  { keys, aggregates }: Pivot,
  key: GroupKey,
  groups: readonly GroupValue[],
): Promise<Map<GroupValue, PivotCell[]>> {
  const onPage = select.where(isInGroups(context, key, groups));
  const refusal = `The pivot has more values for this page of groups than the limit of ${MAX_PIVOT_VALUES}. Ask for a smaller pageSize.`;
  const cells = await readCells(context, onPage, { keys: [key, ...keys], aggregates }, MAX_PIVOT_VALUES, refusal);
  const byGroup = new Map(groups.map((group): [GroupValue, PivotCell[]] => [group, []]));
  for (const { values, summaries } of cells) byGroup.get(values[0]!)?.push({ values: values.slice(1), summaries });
  return byGroup;
}
