import { html, nothing, type PropertyValues } from 'lit';
import { native } from '../../../core/dom/native.js';
import { attr } from '../../../core/element/attributes.js';
import { observeChildren } from '../../../core/element/children.js';
import { drawNow } from '../../../core/element/draw-now.js';
import { setState } from '../../../core/element/element.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import { report } from '../../../core/element/report.js';
import { trapFocus } from '../../../core/input/focus.js';
import { tether } from '../../../core/overlay/anchor.js';
import { openLayer } from '../../../core/overlay/layers.js';
import { part } from '../../../core/styles/parts.js';
import { spinnerStyles } from '../../../core/styles/spinner.js';
import { icon } from '../../../core/styles/view.js';
import { accessibleName } from '../accessible-name.js';
import { boxStyles, fieldStyles } from '../styles.js';
import type { InputAttributes } from '../typed-field.js';
import { isoDate, monthNames, weekdayNames } from './coercions.js';
import { DateField } from './date-field.js';
import { DayContent } from './day-content.js';
import { editorStyles } from './editor-styles.js';
import { MonthEditor, TimeEditor, type Editor } from './editors.js';
import { CALENDAR } from './icons.js';
import { panelContent } from './panel.js';
import { Picker } from './picker.js';
import { calendarStyles } from './styles.js';
import { text } from './text.js';

/**
 * A field for a date, and also for a time if the pattern has hours. It shows a month or, with `popup`, a text field and
 * a button.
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
 * @csspart day - A day. Where they apply, it also has the parts `selected`, `disabled`, `marked`, `weekend` and `boundary`.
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
  @attr.custom(isoDate) currentDate?: string;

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

  #open = false;
  #closePopup?: () => void;
  readonly #content = new DayContent(this);
  readonly #picker = new Picker(this, {
    isLocked: () => this.isLocked,
    isOpen: () => this.#open,
    setValue: (iso) => {
      this.dropDraft();
      this.enter(iso);
    },
    draw: () => drawNow(this),
  });

  constructor() {
    super();
    observeChildren(this, 'x-date-range,template', () => {
      this.#content.invalidate();
      this.daysChanged();
    });
    whileConnected(this, () => () => this.hidePopup());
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
    const { day } = this.read(isoDate.read(date) as string | undefined);
    if (day) this.#picker.moveTo(day);
    else report(this, `changeCurrentDate() cannot read "${String(date)}". Use ${isoDate.allowed}.`);
  }

  /** Shows the month of the chosen day. */
  showSelectedDate(): void {
    if (this.#picker.chosen) this.changeCurrentDate(this.#picker.chosen);
  }

  /** Opens the popup, and moves the focus there. */
  showPopup(): void {
    if (this.#open || !this.popup || this.isLocked || !this.isConnected) return;
    const opener = this.input?.matches(':focus') ? this.input : this.#find('.opener');
    this.#open = true;
    setState(this, 'open', true);
    drawNow(this);
    const [element, invoker] = [this.#find('.panel')!, this.#find('.box')!];
    const close = openLayer({ element, opener, invoker, dismiss: () => this.hidePopup() });
    // With a virtual anchor, the popup covers the field instead of scrolling when there is little room.
    const anchor = { contextElement: invoker, getBoundingClientRect: () => native(invoker).getBoundingClientRect() };
    const { stop } = tether(element, anchor, 'bottom-start');
    this.#closePopup = () => {
      stop();
      close();
    };
    this.#picker.focus();
  }

  /** Closes the popup. */
  hidePopup(): void {
    if (!this.#open) return;
    this.#open = false;
    setState(this, 'open', false);
    this.#closePopup?.();
    this.#picker.reset();
    this.requestUpdate();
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
    if (!this.isLocked && this.formatter.hasTime) this.#edit(new TimeEditor(this.#picker));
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
    const size = Math.max(this.formatter.example.length + 2, this.promptText?.length ?? 0);
    return { size, spellcheck: 'false', readonly: this.readonly || !this.typingAllowed };
  }

  protected override controlView(): unknown {
    const content = this.popup && !this.#open ? undefined : panelContent(this.#picker, this.#content);
    if (!this.popup)
      return html`<div class="panel named" part="panel" role="group" @keydown=${this.#onPanelKey}>${content}</div>`;
    const name = this.value ? text(this, 'calendar.change', this.format(this.value)) : text(this, 'calendar.choose');
    return html`<div
        class="box ${this.showInput ? '' : 'bare'}"
        part="box"
        @keydown=${this.#onBoxKey}
        @click=${this.#onBoxClick}
      >
        ${this.showInput ? this.inputView() : nothing}
        <button
          class="opener ${this.showInput ? '' : 'control'}"
          aria-haspopup="dialog"
          aria-expanded=${this.#open}
          ?disabled=${this.isLocked}
          ${part(this, 'button', { disabled: this.isLocked })}
        >
          ${icon(CALENDAR)}<span class="unseen">${name}</span>
        </button>
      </div>
      <div
        class="panel"
        part="panel"
        popover="manual"
        role="dialog"
        tabindex="-1"
        aria-modal="true"
        aria-label=${(this.#open && accessibleName(this)) || text(this, 'calendar.choose')}
        @keydown=${this.#onPanelKey}
        @click=${this.#keepInside}
        @dblclick=${this.#keepInside}
        @focusout=${this.#onFocusOut}
      >
        ${content ? trapFocus(content) : nothing}
      </div>`;
  }

  protected override update(changed: PropertyValues): void {
    if (this.isLocked || !this.popup) this.hidePopup();
    if (this.isDisabled || (this.readonly && this.#picker.editor instanceof TimeEditor))
      this.#picker.editor = undefined;
    this.loadDays(this.popup && !this.#open ? undefined : this.#picker.cursor);
    const onDay = !!this.#find('td:focus');
    super.update(changed);
    if (onDay) this.#find('td.cursor')?.focus();
  }

  #find(selector: string): HTMLElement | null {
    return this.shadowRoot?.querySelector(selector) ?? null;
  }

  #edit(editor: Editor): void {
    this.showPopup();
    if (this.#open || !this.popup) this.#picker.edit(editor);
  }

  #onBoxClick({ target }: Event): void {
    const toggles = !this.typingAllowed || !!native(target as Element).closest('.opener');
    if (toggles && !this.#open) this.showPopup();
    else this.hidePopup();
  }

  #onBoxKey(event: KeyboardEvent): void {
    const opens =
      event.key === 'ArrowDown' || (event.key === ' ' && !this.typingAllowed && event.target === this.input);
    if (!opens || event.isComposing || this.isLocked) return;
    event.preventDefault();
    this.showPopup();
  }

  /**
   * Escape closes the editor or else the popup. The key is then cancelled, so that a table or a dialog around the field
   * ignores it.
   */
  #onPanelKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing || event.defaultPrevented) return;
    if (this.#picker.editor || this.#open) event.preventDefault();
    if (this.#picker.editor) this.#picker.edit();
    else this.hidePopup();
  }

  /**
   * Keeps a click in the popup from reaching a row or a label around the field. Clicks on the author's slotted content
   * still bubble.
   */
  #keepInside(event: Event): void {
    if (this.contains(event.target as Node)) return;
    event.stopPropagation();
    if (this.closest('label')) event.preventDefault();
  }

  #onFocusOut({ relatedTarget: next }: FocusEvent): void {
    const within = this.contains(next as Node | null) || this.shadowRoot!.contains(next as Node | null);
    if (next && !within) this.hidePopup();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-calendar': Calendar;
  }
}
