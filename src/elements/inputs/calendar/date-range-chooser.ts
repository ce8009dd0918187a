import { html, type PropertyDeclaration, type PropertyValues } from 'lit';
import { listen } from '../../../core/dom/dom.js';
import { kebab } from '../../../core/dom/names.js';
import { native } from '../../../core/dom/native.js';
import { attr, callback } from '../../../core/element/attributes.js';
import { observeChildren } from '../../../core/element/children.js';
import { drawNow } from '../../../core/element/draw-now.js';
import { locale } from '../../../core/i18n/locale.js';
import { presetList, type PresetName } from '../../shared/date-presets.js';
import { Field, type Fault, type FieldState } from '../field.js';
import { sameValue } from '../same-value.js';
import { boxStyles, fieldStyles } from '../styles.js';
import { isoInterval, isoPeriod, timeZone, weekday } from './coercions.js';
import { DateRange } from './date-range.js';
import { DATE_STYLES, DateRules, PRECISIONS } from './date-rules.js';
import type { CalendarDay } from './days.js';
import { editorStyles } from './editor-styles.js';
import { PickerPopup } from './picker-popup.js';
import { RangeInputs, type Drafts } from './range-inputs.js';
import { rangePanelContent } from './range-panel.js';
import { RangePicker } from './range-picker.js';
import { rangeStyles } from './range-styles.js';
import { rangeText } from './range-text.js';
import { ENDS, rangeOf, writeInterval, type DateRangeValue } from './range-value.js';
import { calendarStyles } from './styles.js';

/**
 * A field for a period. The user types its start and its end, picks them in two months side by side, or picks a preset
 * such as this month.
 *
 * @csspart box - The frame around the inputs.
 * @csspart input - Each of the two text inputs.
 * @csspart button - The button that opens the popup.
 * @csspart panel - The popup.
 * @csspart preset - The button of a preset.
 * @csspart day - A day, or with a `precision` a month or a year. Where they apply, it also has the parts `in-range`, `range-start`, `range-end`, `selected`, `disabled`, `marked` and `weekend`.
 * @csspart today - The cell of today's date.
 * @cssstate open - The popup is open.
 */
export class DateRangeChooser extends Field<DateRangeValue | null> {
  static override tag = 'x-date-range-chooser';
  static override uses = [DateRange];
  static override parts = ['input', 'day', 'today', 'button'];
  static override styles = [fieldStyles, boxStyles, calendarStyles, editorStyles, rangeStyles];

  /** @internal */
  readonly dates: DateRules = new DateRules(this);

  /** The ends as they were given. They may be finer than the precision, which can be set after them. */
  #given: DateRangeValue = { start: '', end: '' };
  /** The object that `value` last returned. A framework takes another object for a change. */
  #value: DateRangeValue | null = null;

  /**
   * `{ start, end }` with ISO text, or null if both are empty. The attribute is an ISO interval such as
   * `2026-01-01/2026-01-31`, with `..` for an open end. That interval is also what is submitted under `name`.
   */
  @attr.custom(isoInterval)
  get value(): DateRangeValue | null {
    const range = rangeOf(this.start, this.end);
    if (!sameValue(range, this.#value)) this.#value = range;
    return this.#value;
  }

  set value(range: DateRangeValue | null) {
    this.#given = range ?? { start: '', end: '' };
  }

  /** The first date, as ISO text. Empty text means that the range has no start. */
  @attr.custom(isoPeriod)
  get start(): string {
    return this.dates.write(this.dates.read(this.#given.start).day);
  }

  set start(start: string) {
    this.value = { ...this.#given, start };
  }

  /** The last date, as ISO text. Empty text means that the range has no end. */
  @attr.custom(isoPeriod)
  get end(): string {
    return this.dates.write(this.dates.read(this.#given.end).day);
  }

  set end(end: string) {
    this.value = { ...this.#given, end };
  }

  /** The name under which the start is submitted. */
  @attr.string() startName?: string;

  /** The name under which the end is submitted. */
  @attr.string() endName?: string;

  /** The text to show while the start is empty. */
  @attr.string() startPromptText?: string;

  /** The text to show while the end is empty. */
  @attr.string() endPromptText?: string;

  /** The earliest date that either end may be, as ISO text. */
  @attr.custom(isoPeriod) min?: string;

  /** The latest date that either end may be, as ISO text. */
  @attr.custom(isoPeriod) max?: string;

  /** The periods to offer, such as `today this-month last-30-days`, or `none`. */
  @attr.custom(presetList) presets?: (PresetName | 'none')[];

  /** Whether each end is a `day`, a `month` such as `2026-03`, or a `year`. */
  @attr.oneOf(PRECISIONS) precision: 'day' | 'month' | 'year' = 'day';

  /** How both dates are written, as a Java pattern without a time, such as `dd.MM.yyyy`. */
  @attr.string({ alias: 'pattern' }) datePattern?: string;

  /** The locale's style in which both dates are written, if there is no pattern. */
  @attr.oneOf(DATE_STYLES) dateFormat: (typeof DATE_STYLES)[number] = 'medium';

  /** The locale in which the dates are written and typed. The default is the nearest `lang`. */
  @attr.custom(locale) locale?: string;

  /** The time zone whose today the presets count from, such as `Asia/Tokyo`. The default is the browser's. */
  @attr.custom(timeZone) timeZone?: string;

  /** The first of the hundred years that a typed year of two digits can mean. The default is 80 years ago. */
  @attr.number({ min: 100, integer: true }) twoDigitYearStart?: number;

  /** The day on which the grid's weeks and those of the presets start, such as `monday`. The default is the locale's. */
  @attr.custom(weekday) firstDayOfWeek?: number;

  /** Shows the number of each week. */
  @attr.boolean() showWeeksBar = false;

  /** Returns true for a day that cannot be the start or the end. A range may still pass over it. */
  @callback() dayDisableFunction?: (day: CalendarDay) => boolean;

  /** Returns more part names for a day, separated by spaces, to style with `::part()`. */
  @callback() dayClassFunction?: (day: CalendarDay) => string | undefined;

  readonly #inputs: RangeInputs = new RangeInputs(this, (range, events) => this.enter(range, events));
  readonly #picker: RangePicker = new RangePicker(this, {
    isLocked: () => this.isLocked,
    isOpen: () => this.#popup.isOpen,
    setValue: (range) => {
      this.dropDraft();
      this.enter(range);
    },
  });
  readonly #popup = new PickerPopup(this.#picker);

  constructor() {
    super();
    observeChildren(this, 'x-date-range', () => this.daysChanged());
    // The host hears this only when the focus leaves the whole field, so going from the start to the end is no change.
    this.addEventListener('focusout', () => this.#finishTyping());
  }

  /** Opens the popup, and moves the focus there. */
  showPopup(): void {
    this.#popup.show((dialog) => {
      this.#fit(dialog);
      return listen(window, 'resize', () => this.#fit(dialog));
    });
  }

  /** Closes the popup. If only one end has been picked, the value stays as it was. */
  hidePopup(): void {
    this.#popup.hide();
  }

  /** @internal */
  daysChanged(): void {
    this.stateChanged();
  }

  override formResetCallback(): void {
    this.hidePopup();
    super.formResetCallback();
  }

  /** Requests and messages find a field by the attributes of its names, so these follow their properties. */
  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    if ((name !== 'startName' && name !== 'endName') || this[name] === old) return;
    const [attribute, value] = [kebab(name), this[name]];
    if (value === undefined) this.removeAttribute(attribute);
    else if (value !== this.getAttribute(attribute)) this.setAttribute(attribute, value);
  }

  protected override get control(): HTMLElement | null {
    return this.#inputs.input(this.#inputs.faultyEnd ?? 'start');
  }

  protected override submitted(): readonly string[] {
    return [writeInterval(this.value)];
  }

  protected override submittedParts(): [name: string, value: string][] {
    return ENDS.flatMap((end) => {
      const name = this[`${end}Name`];
      return name ? [[name, this[end]]] : [];
    });
  }

  protected override isEmpty(): boolean {
    return !this.start || !this.end;
  }

  protected override missing(): string {
    return rangeText(this, 'date-range.required');
  }

  protected override fault(): Fault | undefined {
    return this.#inputs.problem?.fault;
  }

  protected override resetValue(): void {
    super.resetValue();
    for (const end of ENDS) if (this.hasAttribute(end)) this[end] = this.getAttribute(end)!;
  }

  protected override dropDraft(): void {
    this.#inputs.drafts = {};
    this.stateChanged();
  }

  protected override saveState(forHistory?: boolean): FieldState {
    return { ...super.saveState(forHistory), drafts: this.#inputs.drafts };
  }

  protected override restoreState(state: FieldState): void {
    this.#inputs.drafts = (state.drafts as Drafts | undefined) ?? {};
    super.restoreState(state);
  }

  protected override controlView(): unknown {
    const name = rangeText(this, 'date-range.choose');
    return html`<div class="box named" part="box" role="group" @keydown=${this.#onBoxKey} @click=${this.#onBoxClick}>
        ${this.#inputs.view()} ${this.#popup.buttonView(name)}
      </div>
      ${this.#popup.view(name, () => rangePanelContent(this.#picker))}`;
  }

  protected override update(changed: PropertyValues): void {
    if (this.isLocked) this.hidePopup();
    this.dates.reportPeriods({ ...this.#given, min: this.min, max: this.max });
    this.#picker.keepFocus(() => super.update(changed));
    this.#inputs.updateAria(this.renderRoot.querySelector('.box')!);
  }

  /** Shows two pages if the window has room for them, which depends on the skin and on the presets' texts. */
  #fit(dialog: HTMLElement): void {
    const show = (count: 1 | 2): void => {
      this.#picker.pageCount = count;
      drawNow(this);
    };
    show(2);
    if (dialog.offsetWidth >= parseFloat(getComputedStyle(dialog).maxWidth) - 1) show(1);
  }

  #finishTyping(): void {
    this.#inputs.tidy();
    this.commit();
  }

  #onBoxClick({ target }: Event): void {
    if (native(target as Element).closest('.opener') && !this.#popup.isOpen) this.showPopup();
    else this.hidePopup();
  }

  #onBoxKey(event: KeyboardEvent): void {
    if (event.isComposing || this.isLocked) return;
    if (event.key === 'Enter' && event.target instanceof HTMLInputElement) this.#finishTyping();
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    this.showPopup();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-date-range-chooser': DateRangeChooser;
  }
}
