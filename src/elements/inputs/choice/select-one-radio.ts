import { attr } from '../../../core/element/attributes.js';
import type { Choice } from '../choices.js';
import { TickGroup } from './tick-group.js';

/** Radio buttons, one for each `<option>` or `x-select-item` inside it, and for each item of an `x-select-items`. */
export class SelectOneRadio extends TickGroup<string> {
  static override tag = 'x-select-one-radio';
  static override misplaced = 'label,input,button,x-select-one-radio';

  /** The value of the chosen button, or `''`. A reset restores the attribute, or else the `<option selected>`. */
  @attr.string() value = '';

  protected valueAfter({ value }: Choice): string {
    return value;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-select-one-radio': SelectOneRadio;
  }
}
