import { attr } from '../../../core/element/attributes.js';
import { Calendar } from './calendar.js';

/** A text field for a date, with a button that opens a calendar. */
export class DateChooser extends Calendar {
  static override tag = 'x-date-chooser';

  /** Shows a text field with a button that opens the month. With `false`, the month is always shown instead. */
  @attr.boolean() override popup = true;
}

declare global {
  interface HTMLElementTagNameMap {
    'x-date-chooser': DateChooser;
  }
}
