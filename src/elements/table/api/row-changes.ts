// What the table knows of changing rows. The live-changes feature implements it.
import type { Stages } from '../../../data/rows/pipeline.js';
import type { RowKeySet } from '../../../data/rows/row-key-set.js';
import { Service } from './service.js';

/** Carries what has been worked out for a store's rows over to the rows after a change. */
export interface ChangeFollower {
  readonly stages: Stages;
  /** Returns a set of rows as they are now, without those that have gone. Returns nothing if too much has changed. */
  follow(marks: RowKeySet): RowKeySet | undefined;
}

/** A table has this once its rows can be edited, or have been changed. */
export const CHANGES = new Service<ChangeFollower>();
