import type { PropertyValues } from 'lit';
import { attr } from '../../core/attributes.js';
import { dataOf } from '../../core/expression/interpolate.js';
import { report } from '../../core/report.js';
import { Unseen } from '../../core/unseen.js';
import { choicesChanged } from './child-choices.js';
import { itemChoices, type Choices, type ItemExpression } from './choices.js';

/** Choices for the field around it, from data. */
export class SelectItems extends Unseen {
  static override tag = 'x-select-items';

  /**
   * The items: an array or a set of plain values or of objects such as `{ value, label, disabled }`; or a map or an
   * object from labels to values.
   */
  @attr.data() value?: string | Iterable<unknown> | Readonly<Record<string, unknown>>;

  /** The name of an item in the expressions. By default `item`. */
  @attr.string() var?: string;

  /** What is submitted for an item: a field, an expression or a function. By default its `value` or `id`. */
  @attr.expression() itemValue?: ItemExpression;

  /** What the user sees of an item. By default its `label` or `name`. */
  @attr.expression() itemLabel?: ItemExpression;

  /** Whether an item cannot be chosen. By default its `disabled`. */
  @attr.expression() itemDisabled?: ItemExpression;

  /** @internal */
  choices(): Choices {
    const data = dataOf(this, 'value', this.value) ?? [];
    if (Array.isArray(data) || data instanceof Set) return itemChoices(this, data instanceof Set ? [...data] : data);
    if (typeof data !== 'object') {
      report(this, `its value is a ${typeof data}. Give it an array, or an object from labels to values.`);
      return [];
    }
    const entries = data instanceof Map ? [...data] : Object.entries(data);
    return itemChoices(
      this,
      entries.map(([label, value]) => ({ label, value })),
    );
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
