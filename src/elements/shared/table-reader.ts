import type { CompositeCriterion } from '../../data/criteria.js';
import type { RowEntry } from '../../data/rows/row-model.js';

/** What another element, such as a chart, may read of a table beyond its public members. */
export interface TableReader {
  /** Returns all that the rows are filtered by: the table's `filterCriteria` and its `extraCriteria`. */
  filter(): CompositeCriterion;
  /** Returns the user's time zone, if a server needs it to apply that filter. */
  timeZone(): string | undefined;
  /** Returns an object that stays the same until the table has new data. */
  dataIdentity(): unknown;
  /** Returns a range of the filtered and sorted rows of all pages, as far as they are loaded. */
  read(start: number, size: number): RowEntry[];
}

/** Each table registers its reader here, so that an element which reads tables need not load their code. */
export const tableReaders = new WeakMap<Element, TableReader>();
