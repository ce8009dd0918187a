import type { CompositeCriterion } from '../criteria.js';
import type { SortKey } from './sort.js';

/** Which rows, in which order. */
export interface Query {
  sort: readonly SortKey[];
  filter: CompositeCriterion;
}

export interface RowEntry {
  data: unknown;
  /** Its place in the data, which sorting and filtering do not change. For a server's rows, its place in the result. */
  index: number;
}

/** A stretch of a query's result. */
export interface RowWindow {
  start: number;
  entries: RowEntry[];
  /** The rows in the whole result. */
  count: number;
}

/**
 * Where a widget gets its rows. A page and the rows near a viewport are both just a window, and the rows may be in
 * memory or on a server.
 */
export interface RowModel {
  /** Changes whenever the same query may have another result, so that the widget knows to read again. */
  readonly version?: number;
  /** Answers at once when it can. `size` may be `Infinity`. */
  read(query: Query, start: number, size: number, signal?: AbortSignal): RowWindow | Promise<RowWindow>;
  /** A stretch of any length that is not for the screen, where `read` is not the way to get one. */
  readAll?(query: Query, start: number, size: number): Promise<RowWindow>;
  /** As `read`, for a caller that cannot wait: it blocks, and stops at the first row that is not loaded. */
  readNow(query: Query, start: number, size: number): RowWindow;
  /** Returns the rows that pass a filter, in the order of the data. Only a model that has all its rows can. */
  matching?(filter: CompositeCriterion): Iterable<RowEntry>;
}

/** What a table asks of its server. */
export interface TableQuery {
  pageStart: number;
  pageSize: number;
  sort: readonly SortKey[];
  filterCriteria: CompositeCriterion;
}
