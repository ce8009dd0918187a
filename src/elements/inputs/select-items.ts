import type { PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { choicesChanged } from './child-choices.js';
import { dataChoices, type Choices, type ItemData, type ItemExpression } from './choices.js';

/** Supplies choices from data to the field around it. */
export class SelectItems extends NonVisualElement {
  static override tag = 'x-select-items';

  /**
   * The items: an array or a set of plain values or of objects such as `{ value, label, disabled }`; or a map or an
   * object from labels to values.
   */
  @attr.data() value?: ItemData;

  /** The name of an item in the expressions. The default is `item`. */
  @attr.string() var?: string;

  /**
   * The value to submit for an item: a field, an expression or a function. The default is the item's `value` or `id`.
   */
  @attr.expression() itemValue?: ItemExpression;

  /** The text that the user sees for an item. The default is the item's `label` or `name`. */
  @attr.expression() itemLabel?: ItemExpression;

  /** Whether an item cannot be chosen. The default is the item's `disabled`. */
  @attr.expression() itemDisabled?: ItemExpression;

  /** @internal */
  choices(): Choices {
    return dataChoices(this, 'value', this.value);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    choicesChanged(this);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-select-items': SelectItems;
  }
}
