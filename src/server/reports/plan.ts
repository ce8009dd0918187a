// Checks the report that a query asks for against the allow-list, before any SQL runs.
import { MAX_LEVELS, parseLevel, type DateUnit } from '../../data/reports/levels.js';
import type { GroupValue, SummaryName } from '../../data/reports/report-query.js';
import { ISO_DAY } from '../../data/values.js';
import { allowed, quoted, type AllowedColumn, type Purpose, type TableColumns } from '../table-columns.js';
import { TableQueryError } from '../table-query.js';
import { isDate } from '../table-sql.js';
import { FAULT, type ReadReportQuery } from './read-parameters.js';

const MAX_SEARCH_LENGTH = 1000;

/** A column that divides rows into groups. */
export interface Level {
  id: string;
  spec: AllowedColumn;
  /** It applies only to dates. */
  unit: DateUnit;
}

export interface Summary {
  id: string;
  spec: AllowedColumn;
  name: SummaryName;
}

export interface ReportPlan {
  summaries?: Summary[];
  groupBy?: Level[];
  groupPath: readonly GroupValue[];
  pivotBy: Level[];
  distinct?: { level: Level; search: string };
}

function planSummary(columns: TableColumns, id: string, name: SummaryName): Summary {
  const needsNumbers = name === 'sum' || name === 'avg';
  const type = Object.hasOwn(columns, id) ? allowed(columns, id).type : undefined;
  if (needsNumbers && type && type !== 'number')
    throw new TableQueryError(`The summary ${name} needs numbers, but ${quoted(id)} is a ${type} column.`);
  const spec = allowed(columns, id, 'sum up');
  if (spec.summaries!.includes(name)) return { id, spec, name };
  throw new TableQueryError(
    `The summary ${name} is not offered for ${quoted(id)}. Use one of ${spec.summaries!.join(', ')}.`,
  );
}

function planLevels(columns: TableColumns, entries: readonly string[], purpose: Purpose): Level[] {
  if (entries.length > MAX_LEVELS)
    throw new TableQueryError(`There are more levels to ${purpose} than the limit of ${MAX_LEVELS}.`);
  return entries.map((entry) => {
    const { columnId: id, unit } = parseLevel(entry);
    const spec = allowed(columns, id, purpose);
    if (unit && spec.type !== 'date')
      throw new TableQueryError(`The unit :${unit} needs dates, but ${quoted(id)} is a ${spec.type} column.`);
    return { id, spec, unit: unit ?? 'day' };
  });
}

const PATH_VALUES = {
  text: { wanted: 'text', fits: (value: GroupValue) => typeof value === 'string' },
  number: { wanted: 'a number', fits: Number.isFinite },
  boolean: { wanted: 'a boolean', fits: (value: GroupValue) => typeof value === 'boolean' },
  date: {
    wanted: 'an ISO day',
    fits: (value: GroupValue) => typeof value === 'string' && ISO_DAY.test(value) && isDate(value),
  },
};

function checkPath(path: readonly GroupValue[], levels: readonly Level[]): void {
  if (path.length > levels.length)
    throw new TableQueryError(`groupPath is longer than groupBy: it has ${path.length} values for ${levels.length}.`);
  for (const [at, value] of path.entries()) {
    const { id, spec } = levels[at]!;
    const { wanted, fits } = PATH_VALUES[spec.type];
    if (value !== null && !fits(value))
      throw new TableQueryError(`groupPath needs ${wanted} or null for ${quoted(id)}, but has ${quoted(value)}.`);
  }
}

function planDistinct(columns: TableColumns, id: string, search: string): ReportPlan['distinct'] {
  if (search.length > MAX_SEARCH_LENGTH)
    throw new TableQueryError(`The query in distinct is longer than the limit of ${MAX_SEARCH_LENGTH} characters.`);
  return { level: { id, spec: allowed(columns, id, 'list the values of'), unit: 'day' }, search };
}

/** Throws a `TableQueryError` if the query is malformed, too large, or asks for what the allow-list does not offer. */
export function planReport(query: ReadReportQuery, columns: TableColumns): ReportPlan {
  const { summaries, groupPath = [], pivotBy = [], distinct, [FAULT]: fault } = query;
  if (fault) throw new TableQueryError(fault);
  const groupBy = query.groupBy && planLevels(columns, query.groupBy, 'group by');
  checkPath(groupPath, groupBy ?? []);
  return {
    summaries: summaries && Object.entries(summaries).map(([id, name]) => planSummary(columns, id, name)),
    groupBy,
    groupPath,
    pivotBy: planLevels(columns, pivotBy, 'pivot by'),
    distinct: distinct && planDistinct(columns, distinct.columnId, distinct.query ?? ''),
  };
}
