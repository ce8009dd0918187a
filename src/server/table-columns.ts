import type { SummaryName } from '../data/reports/report-query.js';
import type { ValueType } from '../data/values.js';
import { TableQueryError } from './table-query.js';

/** A column that clients may sort and filter by. */
export interface TableColumn {
  /** Its name in the query, such as `cities.name`. By default the id that it is listed under. */
  column?: string;
  /** By default `text`. */
  type?: ValueType;
  /** A column that holds `foldText()` of this one. With it, text is matched and sorted without regard to accents. */
  folded?: string;
  /** The functions that clients may sum up the column with. By default there are none. */
  summaries?: readonly SummaryName[];
  /** Lets clients group and pivot by the column, and list its values for a set filter. */
  groupable?: boolean;
  /**
   * Says that a column of the type `date` holds instants: `timestamptz`, or times in UTC. The query's `timeZone` then
   * decides on which day each of them falls.
   */
  instants?: boolean;
}

/** The allow-list: by the id that the table sends. */
export type TableColumns = Readonly<Record<string, TableColumn>>;

/** An entry of the allow-list, with its defaults filled in. */
export type AllowedColumn = TableColumn & { column: string; type: ValueType };

/** Quotes a client's value for an error message. */
export const quoted = (value: unknown): string =>
  JSON.stringify(typeof value === 'string' ? value.slice(0, 60) : value);

/** The things that a query may do with a column, each with a test of whether the allow-list permits it. */
const PURPOSES = {
  'sort or filter by': () => true,
  'sum up': ({ summaries }) => !!summaries?.length,
  'group by': ({ groupable }) => !!groupable,
  'pivot by': ({ groupable }) => !!groupable,
  'list the values of': ({ groupable }) => !!groupable,
} satisfies Record<string, (column: TableColumn) => boolean>;

export type Purpose = keyof typeof PURPOSES;

/** Looks up a column that a query names. Throws a `TableQueryError` unless the allow-list offers it for that purpose. */
export function allowed(columns: TableColumns, id: string, purpose: Purpose = 'sort or filter by'): AllowedColumn {
  const isOffered = (each: string): boolean => PURPOSES[purpose](columns[each]!);
  if (Object.hasOwn(columns, id) && isOffered(id)) return { column: id, type: 'text', ...columns[id] };
  const offered = Object.keys(columns).filter(isOffered);
  const advice = offered.length ? `Use one of ${offered.join(', ')}.` : 'The server offers none.';
  throw new TableQueryError(`${quoted(id)} is not a column to ${purpose}. ${advice}`);
}

/** Whether the author has opted in to summaries or groups. If not, their parameters may well be the program's own. */
export const offersReports = (columns: TableColumns): boolean =>
  Object.values(columns).some((column) => PURPOSES['sum up'](column) || PURPOSES['group by'](column));
