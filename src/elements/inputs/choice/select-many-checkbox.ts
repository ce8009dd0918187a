import { attr } from '../../../core/element/attributes.js';
import type { Choice } from '../choices.js';
import { valueList } from '../coercions.js';
import { TickGroup } from './tick-group.js';

/** Checkboxes, one for each `<option>` or `x-select-item` inside it, and for each item of an `x-select-items`. */
export class SelectManyCheckbox extends TickGroup<readonly string[]> {
  static override tag = 'x-select-many-checkbox';
  static override misplaced = 'label,input,button,x-select-many-checkbox';

  /** The values of the ticked boxes, each submitted as a field. The attribute is a JSON array or a list. */
  @attr.custom(valueList) value: readonly string[] = [];

  protected valueAfter(pressed: Choice): string[] {
    const chosen = new Set(this.chosen);
    return this.choices.filter((choice) => chosen.has(choice) !== (choice === pressed)).map(({ value }) => value);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-select-many-checkbox': SelectManyCheckbox;
  }
}
