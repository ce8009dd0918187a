import { css, html, type PropertyValues } from 'lit';
import { attr } from '../../../core/element/attributes.js';
import * as coerce from '../../../core/element/coerce.js';
import { report } from '../../../core/element/report.js';
import { locale } from '../../../core/i18n/locale.js';
import { part } from '../../../core/styles/parts.js';
import { icon } from '../../../core/styles/view.js';
import { twoReadings } from '../../../data/formats/ambiguous-number.js';
import { plainNumber } from '../../../data/formats/number.js';
import { stepFrom, type Steps } from '../../../data/steps.js';
import { numberOrNone } from '../coercions.js';
import type { Fault } from '../field.js';
import { TypedField, type InputAttributes } from '../typed-field.js';
import { formatOf, hasTooManyPlaces } from './field-format.js';
import { PressRepeater } from './press-repeater.js';
import { text } from './text.js';

const positive: coerce.Coercion = { ...coerce.number({ min: Number.MIN_VALUE }), allowed: 'a number above 0' };

/** The number of steps for Page Up and Page Down. */
const PAGE = 10;

export const numberStyles = css`
  .typed {
    font-variant-numeric: tabular-nums;
    /* A minus sign stays before its digits in right-to-left text. */
    unicode-bidi: plaintext;
    &:dir(rtl) {
      text-align: right;
    }
  }
  .step {
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }
  /* A disabled button still takes taps, because a tap on the box behind it would open the keyboard. */
  :host .step[aria-disabled='true'] {
    background: none;
    color: var(--x-muted-text-color);
    cursor: default;
    pointer-events: auto;
  }
  :host(:disabled) .step {
    opacity: 1;
  }
`;

/**
 * A field for a number, which the user types or changes in steps.
 *
 * @csspart button - Each of the buttons that make a step.
 */
export abstract class NumberField extends TypedField<number | null> {
  static override parts = ['button'];

  // The value has accessors, because a plain attribute that starts as `null` would read as `undefined`.
  #value: number | null = null;

  /**
   * The number, or `null` for none. The attribute and the submitted value are written like `1234.5` in every locale.
   */
  @attr.custom(numberOrNone)
  get value(): number | null {
    return this.#value;
  }

  set value(value: number | null) {
    this.#value = value;
  }

  /** The lowest valid value. Steps are counted from it. */
  @attr.number({ alias: 'min' }) minValue?: number;

  /** The highest valid value. */
  @attr.number({ alias: 'max' }) maxValue?: number;

  /** How far a button or an arrow key moves the value. A typed number may lie between steps. */
  @attr.custom(positive) step = 1;

  /**
   * The number of decimal places. The field shows that many, and a number with more is invalid. It is never rounded.
   */
  @attr.number({ min: 0, integer: true }) fractionDigits?: number;

  /** Whether the number can be typed as well. */
  @attr.boolean({ alias: 'enable-manual-input' }) typingAllowed = true;

  /** The width of the text, in characters. */
  @attr.number({ min: 1, integer: true }) inputSize?: number;

  /** The locale in which the number is shown and parsed. The default is the nearest `lang`. */
  @attr.custom(locale) locale?: string;

  /**
   * Options of `Intl.NumberFormat`, for a percentage, a currency, a unit, or no grouping. Options that round are
   * rejected.
   */
  @attr.data() formatOptions?: string | Intl.NumberFormatOptions;

  readonly #repeater = new PressRepeater(this);
  /** True while a key that has changed the value is still down. */
  #isKeyStepping = false;

  constructor() {
    super();
    for (const type of ['keyup', 'focusout']) this.addEventListener(type, () => this.#releaseKey());
  }

  /** Increases the value by one step. No event is fired. */
  increase(): void {
    this.setValue(this.stepped(1));
  }

  /** Decreases the value by one step. No event is fired. */
  decrease(): void {
    this.setValue(this.stepped(-1));
  }

  protected get steps(): Steps {
    return { base: this.minValue ?? 0, step: this.step };
  }

  protected format(value: number | null): string {
    return value === null ? '' : formatOf(this).format(value);
  }

  protected parse(typed: string): number | null | undefined {
    if (!typed.trim()) return null;
    return this.#twoReadings(typed) ? undefined : formatOf(this).parse(typed);
  }

  protected override expected(): string {
    const readings = this.#twoReadings(this.shownText);
    if (readings) return text(this, 'number.ambiguous', ...readings);
    return text(this, 'number.expected', this.format(this.clamp(1234.5)));
  }

  protected override submitted(): string[] {
    return [this.value === null ? '' : plainNumber(this.value)];
  }

  protected override fault(): Fault | undefined {
    const { value, minValue = null, maxValue = null } = this;
    if (value === null) return super.fault();
    if (value === this.clamp(value)) return this.#placesFault(value);
    const [min, max] = [this.format(minValue), this.format(maxValue)];
    const message =
      min && max
        ? text(this, 'number.between', min, max)
        : text(this, min ? 'number.at-least' : 'number.at-most', min || max);
    return [value < this.clamp(value) ? 'rangeUnderflow' : 'rangeOverflow', message];
  }

  protected override inputAttributes(): InputAttributes {
    const { minValue = -1, typingAllowed } = this;
    const keypad = this.#hasWholeSteps && !this.fractionDigits ? 'numeric' : 'decimal';
    return {
      size: this.inputSize ?? 6,
      readonly: this.readonly || !typingAllowed,
      spellcheck: 'false',
      // The keypads of iOS have no minus sign.
      inputmode: minValue < 0 ? 'text' : keypad,
    };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { minValue = -Infinity, maxValue = Infinity } = this;
    if (minValue > maxValue)
      report(this, `its min-value, ${minValue}, is above its max-value, ${maxValue}. Swap them.`);
    if (hasTooManyPlaces(this, this.step))
      report(this, `its step, ${this.step}, has more decimal places than fraction-digits allows. Change one of them.`);
  }

  protected clamp(value: number): number {
    return Math.max(Math.min(value, this.maxValue ?? Number.MAX_VALUE), this.minValue ?? -Number.MAX_VALUE);
  }

  /** Returns the value after `count` steps, which stop at the limits. */
  protected stepped(count: number): number {
    const next = this.clamp(stepFrom(this.value ?? 0, count, this.steps));
    // If the value is already beyond a limit, a step away from the range must not move it back.
    return this.value !== null && (next - this.value) * count < 0 ? this.value : next;
  }

  /**
   * Sets a value that the user has reached without typing. The caller ends the edit with `commit()`. Returns whether
   * the value has changed.
   */
  protected stepTo(value: number | null): boolean {
    if (this.isLocked) return false;
    const isNew = value !== this.value;
    this.dropDraft();
    if (isNew) this.enter(value, 'input');
    return isNew;
  }

  /**
   * Handles the keys that spin buttons and sliders share, and returns whether the key was consumed. A held key fires
   * one `change`.
   *
   * @param across - The number of steps for the key, if it is Left or Right.
   */
  protected stepByKey(event: KeyboardEvent, across = 0): boolean {
    const { key, altKey, ctrlKey, metaKey, shiftKey, isComposing } = event;
    if (altKey || ctrlKey || metaKey || shiftKey || isComposing || this.isLocked) return false;
    const count = { ArrowUp: 1, ArrowDown: -1, PageUp: PAGE, PageDown: -PAGE }[key] ?? across;
    const value = count ? this.stepped(count) : { Home: this.minValue, End: this.maxValue }[key];
    // While the user is typing, Home and End move the caret.
    const typing = event.target === this.input && this.draft !== undefined;
    if (value === undefined || (typing && !count)) return false;
    event.preventDefault();
    this.#isKeyStepping = true;
    if (!(typing && this.isUnreadable)) this.stepTo(value);
    return true;
  }

  /**
   * Returns the button that steps up (1) or down (-1). It is not in the tab order, since the arrow keys do the same.
   */
  protected stepButton(count: 1 | -1): unknown {
    const disabled = this.isLocked || this.stepped(count) === this.value;
    const step = (): boolean => !this.isUnreadable && this.stepTo(this.stepped(count));
    const press = (event: PointerEvent): void => {
      if (event.button !== 0) return;
      // Only a mouse focuses the input, because on a touch screen that would open the keyboard.
      if (event.pointerType === 'mouse') this.focus();
      this.#repeater.start(event, step, () => this.commit());
    };
    // A screen reader's click has no pointer events.
    const click = ({ detail }: MouseEvent): unknown => !detail && step() && this.commit();
    return html`<button
      class="step"
      tabindex="-1"
      aria-label=${text(this, count > 0 ? 'number.increase' : 'number.decrease')}
      aria-disabled=${disabled}
      @mousedown=${(event: Event) => event.preventDefault()}
      @pointerdown=${press}
      @click=${click}
      ${part(this, 'button', { disabled })}
    >
      ${icon(count > 0 ? 'M3.5 8h9M8 3.5v9' : 'M3.5 8h9')}
    </button>`;
  }

  get #hasWholeSteps(): boolean {
    return Number.isInteger(this.minValue ?? 0) && Number.isInteger(this.step);
  }

  #placesFault(value: number): Fault | undefined {
    if (!hasTooManyPlaces(this, value)) return undefined;
    const { fractionDigits } = this;
    return ['stepMismatch', fractionDigits ? text(this, 'number.places', fractionDigits) : text(this, 'number.whole')];
  }

  #twoReadings(typed: string): [string, string] | undefined {
    return this.#hasWholeSteps ? twoReadings(typed, formatOf(this)) : undefined;
  }

  #releaseKey(): void {
    if (this.#isKeyStepping) this.commit();
    this.#isKeyStepping = false;
  }
}
