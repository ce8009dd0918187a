import { attr } from '../../../../core/element/attributes.js';
import { FilterBase } from './filter-base.js';

/** A filter with a list to pick from. */
export abstract class ListFilterBase extends FilterBase {
  /** The choices, as values or as `{ value, label }`. By default those in the data, so give them for a server's rows. */
  @attr.data() options?: string | readonly unknown[];

  /** The text of the choice that filters nothing. */
  @attr.string() allRecordsText?: string;

  /** The text of the choice for blank values. */
  @attr.string() emptyRecordsText?: string;

  /** The text of the choice for all but blank values. */
  @attr.string() nonEmptyRecordsText?: string;
}
