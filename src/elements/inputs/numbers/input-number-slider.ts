import { html, nothing, type PropertyValues } from 'lit';
import { directionOf } from '../../../core/dom/direction.js';
import { attr } from '../../../core/element/attributes.js';
import { setState } from '../../../core/element/element.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import { followDrag } from '../../../core/input/drag.js';
import { inlineStep } from '../../../core/input/roving.js';
import { tether, type Tether } from '../../../core/overlay/anchor.js';
import { part } from '../../../core/styles/parts.js';
import { nearestStep } from '../../../data/steps.js';
import { submitImplicitly } from '../implicit-submit.js';
import { boxStyles, fieldStyles } from '../styles.js';
import type { InputAttributes } from '../typed-field.js';
import { NumberField, numberStyles } from './number-field.js';
import { sliderStyles } from './slider-styles.js';
import { text } from './text.js';

/**
 * A field for a number in a range, set by a handle on a track or typed beside it.
 *
 * @csspart track - The line that the handle moves along.
 * @csspart handle - The handle that the user drags.
 * @csspart tooltip - The value that is shown next to the handle.
 */
export class InputNumberSlider extends NumberField {
  static override tag = 'x-input-number-slider';
  static override parts = ['track', 'handle', 'tooltip'];
  static override styles = [fieldStyles, boxStyles, numberStyles, sliderStyles];

  /** The value at the start of the track. Steps are counted from it. */
  override minValue = 0;

  /** The value at the end of the track. */
  override maxValue = 100;

  /** The direction of the track. A vertical track has its lowest value at the bottom. */
  @attr.oneOf(['horizontal', 'vertical']) orientation: 'horizontal' | 'vertical' = 'horizontal';

  /** Whether the number shows in a box. */
  @attr.boolean() showInput = true;

  /** The side that the box is on: by default the right, or the bottom of a vertical track. `left` and `right` swap in right-to-left text. */
  @attr.oneOf(['left', 'right', 'top', 'bottom']) inputPosition?: 'left' | 'right' | 'top' | 'bottom';

  /** Shows a step button at each end of the track. */
  @attr.boolean() showArrows = false;

  /** Whether the limits show at the ends of the track. */
  @attr.boolean() showBoundaryValues = true;

  /** Whether the value shows next to the handle during a drag. Without a box, it also shows while the keys are used. */
  @attr.boolean() showTooltip = true;

  /** `arrow` is a knob on a thin line, and `bar` the end of a thick one. */
  @attr.oneOf(['arrow', 'bar']) handleType: 'arrow' | 'bar' = 'arrow';

  /** Set during a drag. It holds the value before the drag, and the function that stops following the pointer. */
  #drag?: { before: number | null; stop(): void };
  #movedByKey = false;
  #tooltip?: Tether;

  constructor() {
    super();
    whileConnected(this, () => () => {
      this.#release(false);
      this.#showTooltip(false);
    });
  }

  protected override get control(): HTMLElement | null {
    return (this.isUnreadable && this.input) || this.#find('.handle');
  }

  protected override inputAttributes(): InputAttributes {
    const widest = Math.max(this.format(this.minValue).length, this.format(this.maxValue).length);
    return { ...super.inputAttributes(), size: this.inputSize ?? widest + (Number.isInteger(this.step) ? 0 : 2) };
  }

  protected override controlView(): unknown {
    const side = this.inputPosition ?? (this.#isVertical ? 'bottom' : 'right');
    const box = this.showInput
      ? html`<div class="box" part="box" @keydown=${this.#boxKey}>${this.inputView()}</div>`
      : nothing;
    const first = side === 'left' || side === 'top';
    const stacked = side === 'top' || side === 'bottom' ? 'stacked' : '';
    return html`<div
      class="slider ${this.orientation} ${this.handleType} ${stacked} ${this.value === null ? 'empty' : ''}"
    >
      ${first ? box : nothing}
      <div class="scale">
        ${this.showArrows ? this.stepButton(-1) : nothing}
        <div class="range">
          ${this.#railView()}
          ${
            this.showBoundaryValues
              ? html`<div class="bounds" aria-hidden="true">
                  <bdi>${this.format(this.minValue)}</bdi><bdi>${this.format(this.maxValue)}</bdi>
                </div>`
              : nothing
          }
        </div>
        ${this.showArrows ? this.stepButton(1) : nothing}
      </div>
      ${first ? nothing : box}
      <bdi class="tooltip" popover="manual" aria-hidden="true" ${part(this, 'tooltip')}>${this.format(this.value)}</bdi>
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { minValue, maxValue } = this;
    setState(this, 'vertical', this.#isVertical);
    this.#find('.rail')!.style.setProperty('--at', String((this.#position - minValue) / (maxValue - minValue) || 0));
    const { ariaLabel, ariaInvalid, ariaDescribedByElements } = this.#find('.handle')!;
    const ariaRequired = this.required ? 'true' : null;
    if (this.input) Object.assign(this.input, { ariaLabel, ariaInvalid, ariaDescribedByElements, ariaRequired });
    const moving = !!this.#drag || (this.#movedByKey && !this.showInput);
    this.#showTooltip(this.showTooltip && moving && this.value !== null && this.isConnected);
  }

  get #isVertical(): boolean {
    return this.orientation === 'vertical';
  }

  /** The value at which the handle is drawn. */
  get #position(): number {
    return this.clamp(this.value ?? this.minValue);
  }

  #find(selector: string): HTMLElement | null {
    return this.shadowRoot?.querySelector(selector) ?? null;
  }

  #railView(): unknown {
    const disabled = this.isDisabled;
    return html`<div
      class="rail"
      @mousedown=${(event: Event) => event.preventDefault()}
      @pointerdown=${this.#press}
      @pointerup=${() => this.#release(true)}
      @pointercancel=${() => this.#release(false)}
    >
      <div class="track" ${part(this, 'track', { disabled })}></div>
      <div
        class="handle named"
        role="slider"
        tabindex=${disabled ? nothing : 0}
        aria-orientation=${this.orientation}
        aria-valuemin=${this.minValue}
        aria-valuemax=${this.maxValue}
        aria-valuenow=${this.#position}
        aria-valuetext=${this.format(this.value) || text(this, 'number.none')}
        aria-disabled=${disabled}
        aria-readonly=${this.readonly}
        @keydown=${this.#handleKey}
        @blur=${() => this.#noteKey(false)}
        ${part(this, 'handle', { disabled })}
      ></div>
    </div>`;
  }

  #boxKey(event: KeyboardEvent): void {
    if (event.key !== 'Home' && event.key !== 'End') this.stepByKey(event);
  }

  #handleKey(event: KeyboardEvent): void {
    if (event.key === 'Enter' && this.form) void submitImplicitly(this.form);
    if (this.stepByKey(event, inlineStep(event))) this.#noteKey(true);
    else if (event.key === 'Escape') this.#noteKey(false);
  }

  #noteKey(moved: boolean): void {
    this.#movedByKey = moved;
    this.requestUpdate();
  }

  #press(down: PointerEvent): void {
    if (down.button !== 0 || !down.isPrimary || this.isDisabled) return;
    const [rail, handle] = [this.#find('.rail')!, this.#find('.handle')!];
    handle.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    if (this.readonly) return;
    // Keep the pointer's offset within the handle, so that the handle does not jump when it is grabbed.
    const { x, y, width, height } = handle.getBoundingClientRect();
    const held = down.target === handle;
    const [offX, offY] = held ? [down.clientX - x - width / 2, down.clientY - y - height / 2] : [0, 0];
    const move = (pointer: { x: number; y: number }): void =>
      void this.stepTo(this.#valueAt(pointer.x - offX, pointer.y - offY));
    this.#drag = { before: this.value, stop: followDrag(down, { move, end: (dropped) => this.#release(dropped) }) };
    rail.setPointerCapture(down.pointerId);
    if (!held || this.value === null) move({ x: down.clientX, y: down.clientY });
    this.requestUpdate();
  }

  #valueAt(x: number, y: number): number {
    const [rail, handle] = ['.rail', '.handle'].map((each) => this.#find(each)!.getBoundingClientRect()) as [
      DOMRect,
      DOMRect,
    ];
    const size = this.#isVertical ? 'height' : 'width';
    const along = this.#isVertical ? rail.bottom - y : directionOf(this) > 0 ? x - rail.left : rail.right - x;
    const share = (along - handle[size] / 2) / (rail[size] - handle[size]);
    const { minValue, maxValue } = this;
    // The end need not be a whole number of steps from the start.
    if (share >= 1) return maxValue;
    return share > 0 ? this.clamp(nearestStep(minValue * (1 - share) + maxValue * share, this.steps)) : minValue;
  }

  /** @param dropped - False after Escape, or when a touch turned out to scroll the page. */
  #release(dropped: boolean): void {
    const drag = this.#drag;
    if (!drag) return;
    this.#drag = undefined;
    drag.stop();
    if (!dropped) this.stepTo(drag.before);
    this.commit();
  }

  #showTooltip(shown: boolean): void {
    const tooltip = this.#find('.tooltip');
    if (shown && this.#tooltip) this.#tooltip.update();
    else if (shown) {
      tooltip!.showPopover();
      this.#tooltip = tether(tooltip!, this.#find('.handle')!, this.#isVertical ? 'right' : 'top', 6);
    } else if (this.#tooltip) {
      this.#tooltip.stop();
      this.#tooltip = undefined;
      tooltip!.hidePopover();
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-input-number-slider': InputNumberSlider;
  }
}
