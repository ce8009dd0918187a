import { css } from 'lit';
import { attr } from '../../../../core/element/attributes.js';
import { FacetryElement } from '../../../../core/element/element.js';
import { VALUE_TYPES, type ValueType } from '../../../../data/values.js';

/** Something that the `x-composite-filter` around it offers to filter by. */
export class FilterProperty extends FacetryElement {
  static override tag = 'x-filter-property';
  static override kind = 'widget' as const;
  static override misplaced = '*';
  static override styles = css`
    :host {
      display: none !important;
    }
  `;

  /** The `expression` of its criteria: a column's id, a field, or any name that the server knows. */
  @attr.string({ evaluated: true }) name?: string;

  /** What the user sees it as. By default its name. */
  @attr.string() titleText?: string;

  /** Decides its conditions and the kind of field for its value. By default its column's type, else text. */
  @attr.oneOf(VALUE_TYPES) type?: ValueType;

  /** Values to pick from, as they are or as `{ value, label }`. */
  @attr.data() options?: string | readonly unknown[];

  protected override updated(): void {
    if (this.parentElement instanceof FacetryElement) this.parentElement.requestUpdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-filter-property': FilterProperty;
  }
}
