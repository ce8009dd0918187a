// What the model knows of edits. The edits feature implements it.
import type { Dataset } from '../../../data/files/dataset.js';
import type { RowModel } from '../../../data/rows/row-model.js';
import { Service } from './service.js';

/** A table's rows: those that are in the browser, and the model that answers queries for them. */
export interface Rows {
  readonly dataset?: Dataset | undefined;
  readonly model?: RowModel | undefined;
}

/** Lays the user's edits over the rows of whichever source is in use. */
export interface RowOverlay {
  /** The rows with the edits. It is absent where the source's rows cannot be edited. */
  readonly rows?: Rows | undefined;
}

/** A table has an overlay once it has had an `x-cell-editing` or an `x-row-reordering`. */
export const OVERLAY = new Service<RowOverlay>();

/** A table has this once the rows of its server have been edited, or changed from outside. */
export const SERVER_CHANGES = new Service<RowOverlay>();
