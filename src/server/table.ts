import type { SelectQueryBuilder } from 'kysely';
import type { TableQuery } from '../data/rows/row-model.js';
import { readTableQuery, TableQueryError } from './table-query.js';
import { allowed, isBlank, whereOf, type Builder, type TableColumns } from './table-sql.js';

export interface TableOptions {
  /** The columns that clients may sort and filter by. Any other is refused. */
  columns: TableColumns;
  /** A unique column. It breaks ties, so that no row is on two pages or on none. */
  key: string;
}

type Select = SelectQueryBuilder<Record<string, Record<string, unknown>>, string, object>;

/** Narrows a Kysely select to the rows that pass a table's filter, as for their sums. Rejects with a `TableQueryError`. */
export async function filterTable<Database, Table extends keyof Database, Row>(
  select: SelectQueryBuilder<Database, Table, Row>,
  { filterCriteria }: Pick<TableQuery, 'filterCriteria'>,
  { columns }: Pick<TableOptions, 'columns'>,
): Promise<SelectQueryBuilder<Database, Table, Row>> {
  const { sql } = await import('kysely');
  return select.where((eb) => whereOf(eb as unknown as Builder, sql, columns, filterCriteria));
}

/** Runs a table's query on a Kysely select, which has no order or limit of its own. Rejects with a `TableQueryError`. */
export async function queryTable<Database, Table extends keyof Database, Row>(
  select: SelectQueryBuilder<Database, Table, Row>,
  { pageStart, pageSize, sort, filterCriteria }: TableQuery,
  { columns, key }: TableOptions,
): Promise<{ rows: Row[]; totalRowCount: number }> {
  const { sql } = await import('kysely');
  const filtered = await filterTable(select as unknown as Select, { filterCriteria }, { columns });
  let ordered = filtered;
  for (const { columnId, ascending } of sort) {
    const spec = allowed(columns, columnId);
    const value = (eb: Builder): ReturnType<Builder['fn']> =>
      spec.folded || spec.type !== 'text'
        ? (eb.ref(spec.folded ?? spec.column) as never)
        : eb.fn('lower', [eb.ref(spec.column)]);
    // Blanks come last in both directions, and tie with each other.
    ordered = ordered.orderBy(
      (eb) => (spec.type === 'text' ? sql`case when ${isBlank(eb, spec)} then null else ${value(eb)} end` : value(eb)),
      (order) => order[ascending ? 'asc' : 'desc']().nullsLast(),
    );
  }
  const [rows, total] = await Promise.all([
    ordered.orderBy(key).limit(pageSize).offset(pageStart).execute(),
    filtered
      .clearSelect()
      .select((eb) => eb.fn.countAll().as('count'))
      .executeTakeFirstOrThrow(),
  ]);
  return { rows: rows as Row[], totalRowCount: Number(total.count) };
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
