import { css, html } from 'lit';
import { attr } from '../../../core/element/attributes.js';
import { boxStyles, fieldStyles } from '../styles.js';
import type { InputAttributes } from '../typed-field.js';
import { NumberField, numberStyles } from './number-field.js';

const styles = css`
  .box > .step + .step {
    margin-inline-start: -2px;
  }
  .left > .typed {
    order: 1;
    padding-inline-start: calc(0.25 * var(--x-spacing));
  }
  .right > .typed {
    padding-inline-end: calc(0.25 * var(--x-spacing));
  }
`;

/** A field for a number, with buttons that step it up and down. By default the number has no limits. */
export class InputNumberSpinner extends NumberField {
  static override tag = 'x-input-number-spinner';
  static override styles = [fieldStyles, boxStyles, numberStyles, styles];

  /** Makes a step beyond one limit wrap around to the other. Both limits must be set. */
  @attr.boolean() cycled = false;

  /** The side that the buttons are on. In right-to-left text, left and right change places. */
  @attr.oneOf(['left', 'right']) buttonAlignment: 'left' | 'right' = 'right';

  protected override stepped(count: number): number {
    const next = super.stepped(count);
    const other = count > 0 ? this.minValue : this.maxValue;
    return this.cycled && next === this.value ? (other ?? next) : next;
  }

  protected override inputAttributes(): InputAttributes {
    return {
      ...super.inputAttributes(),
      role: 'spinbutton',
      'aria-valuenow': this.value ?? undefined,
      'aria-valuetext': this.shownText || undefined,
      'aria-valuemin': this.minValue,
      'aria-valuemax': this.maxValue,
    };
  }

  protected override controlView(): unknown {
    return html`<div
      class="box ${this.buttonAlignment}"
      part="box"
      @keydown=${(event: KeyboardEvent) => this.stepByKey(event)}
    >
      ${this.inputView()}${this.stepButton(-1)}${this.stepButton(1)}
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-input-number-spinner': InputNumberSpinner;
  }
}
