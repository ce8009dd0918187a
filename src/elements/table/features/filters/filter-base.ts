import { attr } from '../../../../core/element/attributes.js';
import { CONDITION } from './coercions.js';
import { FilterElement } from './filter-element.js';

/**
 * A filter whose value is text.
 *
 * @fires {CustomEvent<{ value: string }>} change - The user changed its value.
 */
export abstract class FilterBase extends FilterElement {
  /** How to match, such as `begins-with` or `not equals`. By default text contains the value, and a number equals it. */
  @attr.custom(CONDITION) condition?: string;

  /** Makes case and accents count. */
  @attr.boolean() caseSensitive = false;

  /** The value to filter by. */
  @attr.string() value = '';
}
