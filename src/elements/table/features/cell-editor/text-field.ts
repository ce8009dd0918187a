import { create } from '../../../../core/dom/dom.js';
import { fetchModule } from '../../../../core/element/fetch-module.js';
import { messageOf, report } from '../../../../core/element/report.js';
import type { EditableColumn } from '../editing/editable-column.js';
import type { EditorField, Entered } from './editor-field.js';

/** Edits a cell as text, which the column's codec writes and reads. A date also gets a button for a calendar. */
export class TextField implements EditorField {
  readonly element: HTMLInputElement | HTMLTextAreaElement;
  readonly isPlainText = true;

  readonly #column: EditableColumn;
  readonly #firstText: string;
  #calendar?: Promise<{ showPopup(): void } | undefined>;

  constructor(box: HTMLElement, column: EditableColumn, value: unknown) {
    const { type, codec } = column;
    this.#column = column;
    const element = type === 'text' ? create('textarea', { rows: 1 }) : create('input', { spellcheck: false });
    this.element = element;
    Object.assign(element, { value: codec.write(value), autocomplete: 'off', enterKeyHint: 'next' });
    // The browser may have changed the line breaks.
    this.#firstText = element.value;
    // A phone's keypad for decimals may have no minus sign.
    const isSigned = Number(column.element.min) < 0 || Number(value) < 0;
    if (type === 'number' && !isSigned) element.inputMode = 'decimal';
    element.classList.add('x-editor-text');
    element.setAttribute('form', '');
    element.addEventListener('input', () => this.fit());
    box.append(element);
  }

  read(): Entered | undefined {
    const { value } = this.element;
    return value === this.#firstText ? undefined : { value: this.#column.codec.read(value) };
  }

  handleKey({ key, altKey }: KeyboardEvent): boolean {
    if (!altKey || key !== 'ArrowDown' || !this.#calendar) return false;
    void this.#calendar.then((calendar) => calendar?.showPopup());
    return true;
  }

  /** Makes the field as high as its lines. */
  fit(): void {
    const { element } = this;
    element.style.height = '';
    if (element.scrollHeight > element.clientHeight + 1) element.style.height = `${element.scrollHeight}px`;
  }

  /** Adds the button that opens a calendar. `picked` is called once the text is that of the chosen day. */
  addCalendar(locale: string, picked: () => void): void {
    const { element } = this;
    this.#calendar = fetchModule(() => import('./calendar-button.js')).then(
      ({ addCalendarButton }) => addCalendarButton(element, this.#column, locale, picked),
      (error) => {
        report(this.#column.element, `the calendar did not load, so a date can only be typed. ${messageOf(error)}`);
        return undefined;
      },
    );
  }
}
