import type { SelectQueryBuilder } from 'kysely';
import type { ReportAnswer } from '../data/reports/report-query.js';
import type { TableQuery } from '../data/rows/row-model.js';
import { answerReport } from './reports/answer.js';
import { planReport } from './reports/plan.js';
import { allowed, offersReports, type TableColumns } from './table-columns.js';
import { createContext, ordered, sortValue } from './table-context.js';
import type { Select } from './table-dialects.js';
import { readTableQuery, TableQueryError } from './table-query.js';
import { whereOf } from './table-sql.js';

export interface TableOptions {
  /** The columns that clients may sort and filter by, and what else each offers. Any other is refused. */
  columns: TableColumns;
  /** A unique column. It breaks ties, so that no row is on two pages or on none. */
  key: string;
}

/** Narrows a Kysely select to the rows that pass a table's filter, as for their sums. Rejects with a `TableQueryError`. */
export async function filterTable<Database, Table extends keyof Database, Row>(
  select: SelectQueryBuilder<Database, Table, Row>,
  { filterCriteria, timeZone }: Pick<TableQuery, 'filterCriteria' | 'timeZone'>,
  { columns }: Pick<TableOptions, 'columns'>,
): Promise<SelectQueryBuilder<Database, Table, Row>> {
  const context = await createContext(select as unknown as Select, columns, timeZone);
  return select.where(whereOf(context, filterCriteria));
}

/**
 * Runs a table's query on a Kysely select, which has no order or limit of its own. The answer also has the summaries,
 * groups, pivot or values that the query asks for, if `columns` offers any. Rejects with a `TableQueryError`.
 */
export async function queryTable<Database, Table extends keyof Database, Row>(
  select: SelectQueryBuilder<Database, Table, Row>,
  query: TableQuery,
  { columns, key }: TableOptions,
): Promise<{ rows: Row[]; totalRowCount: number } & ReportAnswer> {
  const all = select as unknown as Select;
  const context = await createContext(all, columns, query.timeZone);
  const plan = planReport(offersReports(columns) ? query : {}, columns);
  const order = query.sort.map(({ columnId, ascending }) =>
    ordered(context, sortValue(context, allowed(columns, columnId)), ascending),
  );
  const readRows = (matching: Select): Promise<Row[]> =>
    order
      .reduce<Select>((sorted, each) => sorted.orderBy(each), matching)
      .orderBy(key)
      .limit(query.pageSize)
      .offset(query.pageStart)
      .execute() as Promise<Row[]>;
  return answerReport(context, all.where(whereOf(context, query.filterCriteria)), plan, query, readRows);
}

/** Answers a table's request with JSON. A bad or oversized query gets a 400 whose `error` names the cause. */
export async function tableResponse<Database, Table extends keyof Database, Row>(
  request: Request,
  select: SelectQueryBuilder<Database, Table, Row>,
  options: TableOptions,
): Promise<Response> {
  const answer = (body: object, status: number): Response =>
    new Response(
      JSON.stringify(body, (_, value) => (typeof value === 'bigint' ? String(value) : value)),
      {
        status,
        headers: { 'Content-Type': 'application/json' },
      },
    );
  try {
    return answer(await queryTable(select, readTableQuery(request), options), 200);
  } catch (error) {
    if (error instanceof TableQueryError) return answer({ error: error.message }, error.status);
    throw error;
  }
}
