// What lets changes be laid over a server's rows, with groups or without.
import type { GroupValue } from '../reports/report-query.js';
import type { RemoteRows } from '../rows/remote-rows.js';
import type { RowModel } from '../rows/row-model.js';

/** The records of a result without groups, or those of one innermost group. */
export type RowList = Pick<RowModel, 'read' | 'readNow'>;

/** Shows the lists of a result with other rows than the server has sent. */
export interface ListLens {
  readonly version: string;
  listOf(path: readonly GroupValue[], rows: RemoteRows): RowList;
  /** Returns how many more rows a group of any level shows than the server has counted. */
  growthOf(path: readonly GroupValue[]): number;
}

export interface RemoteModel extends RowModel {
  readAll: NonNullable<RowModel['readAll']>;
  /** Returns a model of the same rows that has loaded nothing yet. */
  fork(): RemoteModel;
  /** A model with groups reads its lists through this. It is set before each read. */
  lens?: ListLens;
  /** Returns the position of an innermost group's first row, or -1 if that row is not among the visible ones. */
  startOf?(path: readonly GroupValue[]): number;
  /** Opens a group and those around it. */
  open?(path: readonly GroupValue[]): void;
}
