// What the model knows of groups and totals. The reports feature implements it.
import type { Reporter } from '../../../data/rows/pipeline.js';
import type { RowModel } from '../../../data/rows/row-model.js';
import { Service } from './service.js';

export interface ReportProvider {
  /** Groups and sums up rows in memory. */
  readonly reporter: Reporter;
  /** Returns a model that also asks the server for groups and totals. A model without a server is returned as it is. */
  extend(model: RowModel): RowModel;
}

/** A table has this feature once it has had a column with a `summary`, or an `x-row-grouping`. */
export const REPORTS = new Service<ReportProvider>();
