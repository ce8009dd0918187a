import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { icon } from '../../../core/styles/view.js';
import { localeNames } from '../../../data/formats/date-words.js';
import { pad } from '../../../data/formats/iso.js';
import type { DateHost } from './date-rules.js';
import { text } from './text.js';

export interface SpinButtonOptions {
  label: string;
  min: number;
  max: number;
  /** Whether the value wraps around at its limits, as on a clock. */
  wraps?: boolean;
  /** The icons of the buttons for a step down and a step up. */
  icons: [down: string, up: string];
}

/** A whole number in one of the calendar's editors. It affects the field's value only when the editor is confirmed. */
export class SpinButton {
  readonly #field: DateHost;
  readonly #options: SpinButtonOptions;
  #draft?: string;
  #unreadable = false;
  value: number;

  constructor(field: DateHost, value: number, options: SpinButtonOptions) {
    this.#field = field;
    this.#options = options;
    this.value = value;
  }

  /** The message for typed text that is not a valid number. */
  get fault(): string | undefined {
    const { min, max } = this.#options;
    return this.#unreadable ? text(this.#field, 'calendar.number', this.#write(min), this.#write(max)) : undefined;
  }

  /** @param showsErrors - Whether the user has tried to confirm the editor. */
  view(showsErrors: boolean): TemplateResult {
    const { label, min, max, icons } = this.#options;
    // These buttons are only for the pointer. The input handles the arrow keys, and keeps the focus.
    const stepper = (by: 1 | -1): TemplateResult =>
      html`<span
        class="step ${by > 0 ? 'up' : 'down'}"
        @mousedown=${(event: Event) => event.preventDefault()}
        @click=${() => this.#step(by)}
        >${icon(icons[+(by > 0)]!)}</span
      >`;
    return html`<span class="spin">
      ${stepper(-1)}
      <input
        role="spinbutton"
        inputmode="numeric"
        autocomplete="off"
        maxlength=${this.#width}
        aria-label=${label}
        aria-valuemin=${min}
        aria-valuemax=${max}
        aria-valuenow=${this.value}
        aria-invalid=${showsErrors && this.#unreadable ? 'true' : nothing}
        .value=${live(this.#draft ?? this.#write(this.value))}
        @input=${(event: Event) => this.#typing(event)}
        @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
        @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
        @blur=${() => this.#unreadable || this.#set(this.value)}
      />
      ${stepper(1)}
    </span>`;
  }

  get #width(): number {
    return this.#options.max > 99 ? 4 : 2;
  }

  #write(value: number): string {
    return localeNames(this.#field.dates.language).digits(pad(value, this.#width));
  }

  #typing(event: Event): void {
    event.stopPropagation();
    this.#draft = (event.target as HTMLInputElement).value;
    const typed = localeNames(this.#field.dates.language).plain(this.#draft).trim();
    const { min, max } = this.#options;
    // A year needs four digits, so that 24 is not read as a year in antiquity.
    this.#unreadable = !(this.#width > 2 ? /^\d{4}$/ : /^\d+$/).test(typed) || +typed < min || +typed > max;
    if (!this.#unreadable) this.value = +typed;
    this.#field.requestUpdate();
  }

  #onKey(event: KeyboardEvent): void {
    const by = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 }[event.key];
    if (!by || event.isComposing) return;
    event.preventDefault();
    this.#step(by);
  }

  #step(by: number): void {
    const { min, max, wraps } = this.#options;
    const [next, count] = [this.value + by, max - min + 1];
    this.#set(wraps ? min + ((next - min + count) % count) : Math.min(Math.max(next, min), max));
  }

  #set(value: number): void {
    [this.value, this.#draft, this.#unreadable] = [value, undefined, false];
    this.#field.requestUpdate();
  }
}
