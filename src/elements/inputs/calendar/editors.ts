import { CalendarDate, Time } from '@internationalized/date';
import { html, nothing, type TemplateResult } from 'lit';
import { inlineStep } from '../../../core/input/roving.js';
import { localeNames } from '../../../data/formats/date-words.js';
import type { DateHost } from './date-rules.js';
import type { GridPicker } from './grid-picker.js';
import { BACK, DOWN, FORWARD, UP } from './icons.js';
import type { Picker } from './picker.js';
import { SpinButton } from './spin-button.js';
import { text } from './text.js';

/** An editor that temporarily covers the days. Enter confirms it, and Escape discards its changes. */
export abstract class Editor<OwnPicker extends GridPicker = GridPicker> {
  /** Selects the element that takes the focus. */
  abstract readonly stop: string;
  /** Selects the button that gets the focus back. Without it, the cursor's cell does. */
  readonly opener?: string;
  protected readonly picker: OwnPicker;
  protected readonly host: DateHost;
  protected showsErrors = false;
  protected abstract readonly spins: SpinButton[];
  protected abstract readonly label: string;

  constructor(picker: OwnPicker) {
    this.picker = picker;
    this.host = picker.host;
  }

  view(): TemplateResult {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' || event.isComposing || event.target instanceof HTMLButtonElement) return;
      // This also stops Enter from submitting the form.
      event.preventDefault();
      this.confirm();
    };
    return html`<div class="editor" role="group" aria-label=${this.label} @keydown=${onKey}>
      ${this.content()}
      <div class="fault" role="alert">${this.showsErrors ? this.fault() : nothing}</div>
      <div class="actions">
        <button class="quiet" @click=${() => this.picker.edit()}>${text(this.host, 'calendar.cancel')}</button>
        <button class="main" @click=${() => this.confirm()}>${text(this.host, 'calendar.ok')}</button>
      </div>
    </div>`;
  }

  protected abstract content(): unknown;

  protected abstract apply(): void;

  protected fault(): string | undefined {
    return this.spins.find(({ fault }) => fault)?.fault;
  }

  protected confirm(): void {
    this.showsErrors = true;
    if (this.fault()) this.host.requestUpdate();
    else this.apply();
  }
}

const MONTHS_IN_ROW = 3;

/** Chooses the month on display or, where the grid has months or years, only the year. */
export class MonthEditor extends Editor {
  /** The place of the edited page among the pages on display. */
  readonly index: number;
  readonly #hasMonths = this.host.precision === 'day';
  readonly stop = this.#hasMonths ? '.editor .cursor' : '.editor input';
  protected readonly label = MonthEditor.labelFor(this.host);
  protected readonly spins: SpinButton[];
  readonly #page: CalendarDate;
  readonly #year: SpinButton;
  #month: number;

  constructor(picker: GridPicker, index = 0) {
    super(picker);
    const [first, last] = this.host.dates.limits;
    this.index = index;
    this.#page = picker.pages[index]!;
    this.#month = this.#page.month;
    this.#year = new SpinButton(this.host, this.#page.year, {
      label: text(this.host, 'calendar.year'),
      min: first.year,
      max: last.year,
      icons: [BACK, FORWARD],
    });
    this.spins = [this.#year];
  }

  static labelFor(host: DateHost): string {
    return text(host, host.precision === 'day' ? 'calendar.edit-month' : 'calendar.choose-year');
  }

  protected content(): TemplateResult {
    if (!this.#hasMonths) return html`<div class="year alone">${this.#year.view(this.showsErrors)}</div>`;
    const { months } = localeNames(this.host.dates.language);
    const { monthLabelsShort = months.short } = this.host;
    const option = (name: string, month: number): TemplateResult =>
      html`<div
        role="option"
        class=${month === this.#month ? 'cursor' : nothing}
        tabindex=${month === this.#month ? 0 : -1}
        aria-selected=${month === this.#month}
        aria-disabled=${!this.#allows(month)}
        @click=${() => this.#choose(month)}
      >
        ${name}
      </div>`;
    return html`<div class="year">${this.#year.view(this.showsErrors)}</div>
      <div
        class="months"
        role="listbox"
        aria-label=${text(this.host, 'calendar.month')}
        @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
      >
        ${monthLabelsShort.map((name, at) => option(name, at + 1))}
      </div>`;
  }

  protected apply(): void {
    this.picker.showAt(this.#page.set({ year: this.#year.value, month: this.#month }), this.index);
    this.picker.edit();
  }

  #allows(month: number): boolean {
    return this.picker.allowsMonth(new CalendarDate(this.#year.value, month, 1));
  }

  #choose(month: number): void {
    if (!this.#allows(month)) return;
    this.#month = month;
    this.confirm();
  }

  #onKey(event: KeyboardEvent): void {
    const month = this.#month;
    const steps = { ArrowUp: -MONTHS_IN_ROW, ArrowDown: MONTHS_IN_ROW, Home: 1 - month, End: 12 - month, ' ': 0 };
    const step = inlineStep(event) || (steps as Record<string, number>)[event.key];
    if (step === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (event.key === ' ') return this.#choose(month);
    if (month + step >= 1 && month + step <= 12) this.#month += step;
    this.picker.focus();
  }
}

/** Chooses the time of day. */
export class TimeEditor extends Editor<Picker> {
  readonly stop = '.editor input';
  override readonly opener = '.time';
  protected readonly label = text(this.host, 'calendar.time');
  readonly #hour12 = this.host.dates.formatter.hour12;
  #afternoon = this.picker.time.hour > 11;
  protected readonly spins = [
    this.#hour12
      ? this.#spin('hour', this.picker.time.hour % 12 || 12, 1, 12)
      : this.#spin('hour', this.picker.time.hour, 0, 23),
    this.#spin('minute', this.picker.time.minute, 0, 59),
    ...(this.host.dates.formatter.precision === 'minute' ? [] : [this.#spin('second', this.picker.time.second, 0, 59)]),
  ];

  protected content(): TemplateResult {
    const period = (name: string, at: number): TemplateResult =>
      html`<button aria-pressed=${this.#afternoon === !!at} @click=${() => this.#setAfternoon(!!at)}>${name}</button>`;
    return html`<div class="clock">
      <div class="digits" dir="ltr">
        ${this.spins.map((spin, at) => [at ? html`<span aria-hidden="true">:</span>` : nothing, spin.view(this.showsErrors)])}
      </div>
      ${
        this.#hour12
          ? html`<div class="periods" role="group" aria-label=${text(this.host, 'calendar.period')}>
              ${localeNames(this.host.dates.language).periods.map(period)}
            </div>`
          : nothing
      }
    </div>`;
  }

  protected override fault(): string | undefined {
    const { day } = this.host.dates.read(this.picker.chosen);
    const [flag, message] = (day && this.host.dates.faultOf(`${day}T${this.#time}`)) ?? [];
    return super.fault() ?? (flag === 'stepMismatch' ? undefined : message);
  }

  protected apply(): void {
    this.picker.edit();
    this.picker.chooseTime(this.#time);
  }

  get #time(): Time {
    const [hour = 0, minute, second] = this.spins.map(({ value }) => value);
    return new Time(this.#hour12 ? (hour % 12) + (this.#afternoon ? 12 : 0) : hour, minute, second);
  }

  #setAfternoon(afternoon: boolean): void {
    this.#afternoon = afternoon;
    this.host.requestUpdate();
  }

  #spin(unit: 'hour' | 'minute' | 'second', value: number, min: number, max: number): SpinButton {
    const label = text(this.host, `calendar.${unit}`);
    return new SpinButton(this.host, value, { label, min, max, wraps: true, icons: [DOWN, UP] });
  }
}
