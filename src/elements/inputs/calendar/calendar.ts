import { html, nothing, type PropertyValues } from 'lit';
import { native } from '../../../core/dom/native.js';
import { attr } from '../../../core/element/attributes.js';
import { observeChildren } from '../../../core/element/children.js';
import { report } from '../../../core/element/report.js';
import { spinnerStyles } from '../../../core/styles/spinner.js';
import { boxStyles, fieldStyles } from '../styles.js';
import type { InputAttributes } from '../typed-field.js';
import { isoPeriod, monthNames, weekdayNames } from './coercions.js';
import { DateField } from './date-field.js';
import { DayContent } from './day-content.js';
import { editorStyles } from './editor-styles.js';
import { MonthEditor, TimeEditor, type Editor } from './editors.js';
import { panelContent } from './panel.js';
import { PickerPopup } from './picker-popup.js';
import { Picker } from './picker.js';
import { calendarStyles } from './styles.js';
import { textFor } from './text.js';

/**
 * A field for a date, and also for a time if the pattern has hours. It shows a month or, with `popup`, a text field and
 * a button. With a `precision`, it is a field for a month or a year.
 *
 * @fires {CustomEvent<CalendarDetail>} beforedateselect - The user is choosing a day in the calendar. Cancel the event to reject the day.
 * @fires {CustomEvent<CalendarDetail>} dateselect - The user has chosen a day in the calendar.
 * @fires {CustomEvent<CalendarDetail>} currentdateselect - The calendar has moved to another month.
 * @fires {CustomEvent<CalendarDetail>} timeselect - The user has confirmed a time for the chosen day.
 * @fires {CustomEvent<CalendarDetail>} clean - The user has cleared the date in the calendar.
 * @slot header - Replaces the month's name and the buttons that change the month.
 * @slot footer - Replaces the buttons Today and Clear.
 * @slot optional-header - Content above the header.
 * @slot optional-footer - Content below the footer.
 * @slot day - A `<template>` for the content of each day, with the variable `day`.
 * @csspart day - A day, or with a `precision` a month or a year. Where they apply, it also has the parts `selected`, `disabled`, `marked`, `weekend` and `boundary`.
 * @csspart today - The cell of today's date.
 * @csspart button - The button that opens the popup.
 * @csspart panel - The frame around the month.
 * @cssstate open - The popup is open.
 */
export class Calendar extends DateField {
  static override tag = 'x-calendar';
  static override parts = ['day', 'today', 'button'];
  static override events = [
    ...DateField.events,
    ...['beforedateselect', 'dateselect', 'currentdateselect', 'timeselect', 'clean'],
  ];
  static override styles = [fieldStyles, boxStyles, spinnerStyles, calendarStyles, editorStyles];
  static override misplaced = ':is(label,input,textarea,select,button,x-calendar,x-date-chooser):not([slot])';

  /** Shows a text field with a button that opens the month. */
  @attr.boolean() popup = false;

  /** A date whose month is shown at first, and whenever this attribute changes. It does not change the value. */
  @attr.custom(isoPeriod) currentDate?: string;

  /** Whether a date can be typed. If not, a click on the text opens the popup. */
  @attr.boolean({ alias: 'enable-manual-input' }) typingAllowed = true;

  /** Whether a popup calendar has a text field beside its button. */
  @attr.boolean() showInput = true;

  /** Whether to show the month's name and the buttons that change the month. */
  @attr.boolean() showHeader = true;

  /** Whether the buttons Today and Clear show. */
  @attr.boolean() showFooter = true;

  /** Shows the number of each week. */
  @attr.boolean() showWeeksBar = false;

  /** Whether the names of the weekdays show. */
  @attr.boolean() showWeekDaysBar = true;

  /**
   * Makes a choice in the popup wait for an Apply button. Closing the popup in any other way leaves the value
   * unchanged.
   */
  @attr.boolean() showApplyButton = false;

  /** What a click on a day of a neighbouring month does: `select` it, only `scroll` to its month, or nothing. */
  @attr.oneOf(['select', 'scroll', 'inactive']) boundaryDatesMode: 'select' | 'scroll' | 'inactive' = 'select';

  /** What the button Today does: `select` today, or only `scroll` to it. With `hidden`, there is no such button. */
  @attr.oneOf(['select', 'scroll', 'hidden']) todayControlMode: 'select' | 'scroll' | 'hidden' = 'select';

  /** The text of the button Today. */
  @attr.string() todayText?: string;

  /** The text of the button Clear. */
  @attr.string() noneText?: string;

  /** The twelve names of the months for the header, in place of the locale's. */
  @attr.custom(monthNames) monthLabels?: string[];

  /** The twelve names of the months for the month editor. */
  @attr.custom(monthNames) monthLabelsShort?: string[];

  /** The seven names of the weekdays for screen readers, from Sunday. */
  @attr.custom(weekdayNames) weekDayLabels?: string[];

  /** The seven names of the weekdays over the columns, from Sunday. */
  @attr.custom(weekdayNames) weekDayLabelsShort?: string[];

  readonly #content = new DayContent(this);
  readonly #picker: Picker = new Picker(this, {
    isLocked: () => this.isLocked,
    isOpen: () => this.#popup.isOpen,
    setValue: (iso) => {
      this.dropDraft();
      this.enter(iso);
    },
  });
  readonly #popup = new PickerPopup(this.#picker);

  constructor() {
    super();
    observeChildren(this, 'x-date-range,template', () => {
      this.#content.invalidate();
      this.daysChanged();
    });
  }

  /** Chooses today, as a click on it would. */
  today(): void {
    this.#picker.today(true);
  }

  /** Clears the date, as the button does. */
  resetSelectedDate(): void {
    this.#picker.clear();
  }

  /** Returns the month on display, from 1 for January. */
  getCurrentMonth(): number {
    return this.#picker.cursor.month;
  }

  /** Returns the year on display. */
  getCurrentYear(): number {
    return this.#picker.cursor.year;
  }

  /** Shows the month of a date, without changing the value. */
  changeCurrentDate(date: string | Date): void {
    const { day } = this.dates.read(isoPeriod.read(date) as string | undefined);
    if (day) this.#picker.moveTo(day);
    else report(this, `changeCurrentDate() cannot read "${String(date)}". Use ${isoPeriod.allowed}.`);
  }

  /** Shows the month of the chosen day. */
  showSelectedDate(): void {
    if (this.#picker.chosen) this.changeCurrentDate(this.#picker.chosen);
  }

  /** Opens the popup, and moves the focus there. */
  showPopup(): void {
    if (this.popup) this.#popup.show();
  }

  /** Closes the popup. */
  hidePopup(): void {
    this.#popup.hide();
  }

  /** Shows the editor for the month and the year. */
  showDateEditor(): void {
    if (!this.isDisabled) this.#edit(new MonthEditor(this.#picker));
  }

  /** Closes the editor for the month and the year, and changes nothing. */
  hideDateEditor(): void {
    if (this.#picker.editor instanceof MonthEditor) this.#picker.edit();
  }

  /** Shows the editor for the time, if the pattern has hours. */
  showTimeEditor(): void {
    if (!this.isLocked && this.dates.formatter.hasTime) this.#edit(new TimeEditor(this.#picker));
  }

  /** Closes the editor for the time, and changes nothing. */
  hideTimeEditor(): void {
    if (this.#picker.editor instanceof TimeEditor) this.#picker.edit();
  }

  override formResetCallback(): void {
    this.hidePopup();
    this.#picker.reset();
    super.formResetCallback();
  }

  protected override get control(): HTMLElement | null {
    return this.popup ? super.control : this.#picker.stop;
  }

  protected override inputAttributes(): InputAttributes {
    const size = Math.max(this.dates.formatter.example.length + 2, this.promptText?.length ?? 0);
    return { size, spellcheck: 'false', readonly: this.readonly || !this.typingAllowed };
  }

  protected override controlView(): unknown {
    const content = (): unknown => panelContent(this.#picker, this.#content);
    if (!this.popup)
      return html`<div class="panel named" part="panel" role="group" @keydown=${this.#popup.onKey}>${content()}</div>`;
    const name = this.value ? textFor(this, 'change', this.format(this.value)) : textFor(this, 'choose');
    return html`<div
        class="box ${this.showInput ? '' : 'bare'}"
        part="box"
        @keydown=${this.#onBoxKey}
        @click=${this.#onBoxClick}
      >
        ${this.showInput ? this.inputView() : nothing} ${this.#popup.buttonView(name, !this.showInput)}
      </div>
      ${this.#popup.view(textFor(this, 'choose'), content)}`;
  }

  protected override update(changed: PropertyValues): void {
    if (this.isLocked || !this.popup) this.hidePopup();
    if (this.isDisabled || (this.readonly && this.#picker.editor instanceof TimeEditor))
      this.#picker.editor = undefined;
    this.loadDays(this.popup && !this.#popup.isOpen ? undefined : this.#picker.cursor);
    this.dates.reportPeriods({ currentDate: this.currentDate });
    this.#picker.keepFocus(() => super.update(changed));
  }

  #edit(editor: Editor): void {
    this.showPopup();
    if (this.#popup.isOpen || !this.popup) this.#picker.edit(editor);
  }

  #onBoxClick({ target }: Event): void {
    const toggles = !this.typingAllowed || !!native(target as Element).closest('.opener');
    if (toggles && !this.#popup.isOpen) this.showPopup();
    else this.hidePopup();
  }

  #onBoxKey(event: KeyboardEvent): void {
    const opens =
      event.key === 'ArrowDown' || (event.key === ' ' && !this.typingAllowed && event.target === this.input);
    if (!opens || event.isComposing || this.isLocked) return;
    event.preventDefault();
    this.showPopup();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-calendar': Calendar;
  }
}
