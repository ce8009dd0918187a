import type { CompositeCriterion } from '../criteria.js';
import type { ReportQuery, Summaries } from '../reports/report-query.js';
import type { SortKey } from './sort.js';

export type { Summaries };

/** Says which rows are wanted, and in which order. */
export interface Query extends ReportQuery {
  sort: readonly SortKey[];
  filter: CompositeCriterion;
  /** The ids of the columns that the author's own function sums up. */
  customSummaries?: readonly string[];
  /** Every group is open, whatever the user has chosen. */
  allOpen?: boolean;
}

/** Returns a query for the same records with no groups or totals. */
export const ungrouped = ({ sort, filter, timeZone }: Query): Query => ({ sort, filter, timeZone });

/** Only a `data` row shows a record. A `loading` row stands in for rows that are on their way. */
export type RowKind = 'data' | 'group' | 'total' | 'loading';

/** One row of a result. A plain data row has only `data` and `index`, because a result may hold a million of them. */
export interface RowEntry {
  /** The record or, for a group, the value that its rows share. */
  data: unknown;
  /** The record's position in the data, or in the result if the rows are on a server. Other kinds of row have -1. */
  index: number;
  /** The default is `data`. */
  kind?: RowKind;
  /** The key of a row that is not a data row. The widget works out the key of a data row from its record. */
  key?: string;
  /** The number of groups or tree nodes around the row. The default is 0. */
  level?: number;
  /** Whether a group or a branch is open. Other rows do not have it. */
  expanded?: boolean;
  /** The number of data rows in a group, or of loaded children of a branch. */
  childCount?: number;
  /** A grouped data row's position among the data rows of the result, those of closed groups included. */
  dataPosition?: number;
  summaries?: Summaries;
}

export const isDataRow = ({ kind = 'data' }: RowEntry): boolean => kind === 'data';

/** A range of a query's result. */
export interface RowWindow {
  start: number;
  entries: RowEntry[];
  /** The rows of the groups around the first entry, outermost first. They come before `start`. */
  ancestors?: readonly (RowEntry & { position: number })[] | undefined;
  /** The number of visible rows of all kinds in the whole result. */
  count: number;
  /** The number of data rows in the whole result, those of closed groups included. The default is `count`. */
  dataCount?: number;
  /** The grand totals. */
  summaries?: Summaries;
}

/** Keeps edited rows in their places among rows in memory. All of its indexes are those of the data. */
export interface EditState {
  /** The rows as filters, sorting and grouping see them. An edited row is there as it was before. */
  readonly placed: readonly unknown[];
  /** The indexes of the rows that pass every filter, because the user has just put them there. */
  readonly kept: ReadonlySet<number>;
  /** The rows that have been replaced in the data itself, in the order in which that happened. */
  readonly replaced: { index: number; old: unknown; row: unknown }[];
}

/** Some of the rows in an array. `indexes` lists their positions in it; without `indexes`, the set holds all rows. */
export interface RowSet {
  rows: readonly unknown[];
  indexes?: Uint32Array | undefined;
  edits?: EditState | undefined;
}

/** Returns the rows by whose values a set is filtered, sorted and grouped. */
export const placedRows = ({ rows, edits }: RowSet): readonly unknown[] => edits?.placed ?? rows;

/** Draws the first rows of a read that is still counting the others. The read waits for the promise that it returns. */
export type Preview = (start: number, entries: RowEntry[]) => Promise<unknown> | undefined;

/** Lets the caller follow and cancel a long read. */
export interface ReadWatcher {
  signal?: AbortSignal;
  /** Is called with the share of the work that is done, from 0 to 1. */
  progress?(share: number): void;
}

/**
 * Answers a widget's queries for rows, which may be in memory or on a server. A page and the rows near a viewport are
 * both just a window on the result.
 */
export interface RowModel {
  /** Changes whenever the same query may have another result, so that the widget knows to read again. */
  readonly version?: number | string;
  /** Returns a range of the result, at once if it can. `size` may be `Infinity`. */
  read(query: Query, start: number, size: number, signal?: AbortSignal): RowWindow | Promise<RowWindow>;
  /** Returns a range of any length for an export or a selection. A model whose `read` can do that leaves this out. */
  readAll?(query: Query, start: number, size: number, watcher?: ReadWatcher): Promise<RowWindow>;
  /** Returns a range to a caller that cannot wait. It blocks, and stops at the first row that is not loaded. */
  readNow(query: Query, start: number, size: number): RowWindow;
  /** Returns the position of the row with a key, or -1, in a model that remembers where it has seen its rows. */
  positionOf?(key: string): number;
  /** Returns the position of the row at an index of the data, or -1. It returns nothing if only reading can tell. */
  rankOf?(query: Query, index: number): number | undefined;
  /** Returns the rows that pass a filter, in the order of the data. Only a model that has all its rows can. */
  matching?(filter: CompositeCriterion): Iterable<RowEntry>;
  /** Returns the rows that the present filter leaves in the list, where those are more than the matching ones. */
  listed?(): Iterable<RowEntry>;
}

/** Resolves to a range of any length, which is by default the whole result. Rows on a server are fetched. */
export const readWhole = async (
  model: RowModel,
  query: Query,
  watcher?: ReadWatcher,
  start = 0,
  size = Infinity,
): Promise<RowWindow> => model.readAll?.(query, start, size, watcher) ?? model.read(query, start, size);

/** What a table asks of its server. */
export interface TableQuery extends ReportQuery {
  pageStart: number;
  pageSize: number;
  sort: readonly SortKey[];
  filterCriteria: CompositeCriterion;
}
