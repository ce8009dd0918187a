import type { PropertyDeclaration } from 'lit';
import { native } from '../../../core/dom/native.js';
import { attr } from '../../../core/element/attributes.js';
import { NonVisualElement } from '../../../core/element/non-visual-element.js';
import { isoDate } from './coercions.js';
import type { DateField } from './date-field.js';

/**
 * Marks or disables some days of the calendar around it. Its `class` and `style` apply to those days.
 *
 * @attr title - Says what is special about the days. It is their tooltip, and the reason given if they cannot be chosen.
 */
export class DateRange extends NonVisualElement {
  static override tag = 'x-date-range';
  static override parts = ['day'];

  /** The first day, as ISO text. Without it, the range has no start. */
  @attr.custom(isoDate) fromDate?: string;

  /** The last day, as ISO text. Without it, the range has no end. */
  @attr.custom(isoDate) toDate?: string;

  /** Stops the user from choosing the days. */
  @attr.boolean() disabled = false;

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    if (typeof name === 'string') native(this.parentElement as Partial<DateField> | null)?.daysChanged?.();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-date-range': DateRange;
  }
}
