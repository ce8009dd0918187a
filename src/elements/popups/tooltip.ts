import { css, html, nothing, type PropertyValues } from 'lit';
import { text } from '../../ajax/text.js';
import { CONTROLS } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { eventName, type Attachment } from '../../core/element/attach-rule.js';
import { attr } from '../../core/element/attributes.js';
import { Behavior } from '../../core/element/behavior.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { Anchored, pointAt, tether, type Tether } from '../../core/overlay/anchor.js';
import { openLayer } from '../../core/overlay/layers.js';
import { appear, appearStyles } from '../../core/overlay/motion.js';
import { Popup, POPUP_EVENTS, surface, type PopupDetail } from '../../core/overlay/popup.js';
import { part } from '../../core/styles/parts.js';
import { spinner, spinnerStyles } from '../../core/styles/spinner.js';
import { REQUEST_EVENTS, Requesting } from '../ajax/request-attributes.js';
import { Switching, switchTypeOf } from '../ajax/switching.js';
import { TooltipContent } from './tooltip-content.js';

/** Declarations for the box of a tooltip. */
export const tip = css`
  ${surface}
  width: max-content;
  max-width: min(22em, 100vw - 1rem);
  padding: calc(0.4 * var(--x-spacing)) calc(0.7 * var(--x-spacing));
  overflow: auto;
  overflow-wrap: anywhere;
  border-color: var(--x-tip-border-color, var(--x-panel-border-color));
  border-radius: var(--x-control-border-radius);
  background: var(--x-tip-background-color, var(--x-general-background-color));
  font-family: var(--x-general-family-font);
  font-size: calc(var(--x-general-size-font) * 0.93);
`;

/** The open tooltip. Only one is open at a time. */
let shown: Tooltip | undefined;

/** Adds a tooltip to the elements that describe `target`. Returns a function that undoes this. */
function describe(target: Element, tooltip: Element): () => void {
  const written = native(target).getAttribute('aria-describedby');
  native(target).ariaDescribedByElements = [...(native(target).ariaDescribedByElements ?? []), tooltip];
  return () =>
    written === null
      ? native(target).removeAttribute('aria-describedby')
      : native(target).setAttribute('aria-describedby', written);
}

/**
 * Describes its target while the pointer rests on the target, or the keyboard has focused it. The content may come from
 * the server. The popup is only rendered while it is open.
 *
 * @slot loading - What shows while the content is on its way.
 * @csspart popup - The box.
 * @cssstate open - The tooltip is open.
 */
export class Tooltip extends Switching(Requesting(Anchored(Popup(Behavior)))) {
  static override tag = 'x-tooltip';
  static override events = [...POPUP_EVENTS, ...REQUEST_EVENTS];
  static override parts = ['popup'];
  static override styles = [
    Behavior.styles,
    spinnerStyles,
    appearStyles,
    css`
      [popover] {
        ${tip}
        ${appear}
      }
      .loading {
        display: flex;
        align-items: center;
        gap: calc(0.5 * var(--x-spacing));
        color: var(--x-muted-text-color);
      }
      .failure {
        color: var(--x-error-color);
      }
    `,
  ];

  /** The id of the element to describe. The same as `for`. */
  @attr.list() target: readonly string[] = [];

  /** The text, if the element has no content. */
  @attr.string() value?: string;

  /** Makes the tooltip follow the pointer instead of staying at its target. */
  @attr.boolean() followMouse = false;

  /** The milliseconds that the pointer must rest before the tooltip shows. */
  @attr.number({ min: 0 }) showDelay = 300;

  /** The milliseconds that the tooltip stays after the pointer has left, so that the pointer can reach it. */
  @attr.number({ min: 0 }) hideDelay = 150;

  /** The events that show the tooltip, instead of hovering and focusing. The same as `event`. */
  @attr.list() showEvent: readonly string[] = [];

  /** The events that hide the tooltip, instead of the pointer leaving and the focus being lost. */
  @attr.list() hideEvent: readonly string[] = [];

  /** If false, the tooltip attaches to no element, so only script shows it. */
  @attr.boolean() attached = true;

  readonly #content = new TooltipContent(this);
  #timer?: ReturnType<typeof setTimeout>;
  #anchor?: Element;
  #pointer?: { x: number; y: number };
  #tether?: Tether;

  constructor() {
    super();
    whileConnected(this, () => () => clearTimeout(this.#timer));
  }

  protected override get attachment(): Attachment {
    const event = [...this.event, ...this.showEvent];
    return {
      for: [...this.for, ...this.target],
      event,
      standalone: this.standalone || !this.attached,
      controlsOnly: true,
    };
  }

  protected override eventsOn(): string[] {
    return [...new Set([...this.#shows, ...this.#hides, ...(this.followMouse ? ['pointermove'] : [])])];
  }

  protected override hears(): boolean {
    return true;
  }

  protected trigger(event: Event, target: Element): void {
    const { type } = event;
    const touch = (event as PointerEvent).pointerType === 'touch';
    if (this.disabled || event.composedPath().includes(this)) return;
    if (event instanceof MouseEvent) this.#pointer = { x: event.clientX, y: event.clientY };
    if (type === 'pointermove') this.#tether?.update();
    if (this.#shows.includes(type) && !(this.isVisible() && this.#hides.includes(type))) {
      // A tap on a control should only activate it, and the focus that comes with a click should not show the tooltip
      // either.
      if (type === 'pointerenter' && touch && native(target).matches(CONTROLS)) return;
      if (type === 'focusin' && !native(event.composedPath()[0] as Element).matches(':focus-visible')) return;
      if (!(event instanceof MouseEvent)) this.#pointer = undefined;
      const hovers = /enter|over/.test(type) && !touch && !shown;
      this.#later(hovers ? this.showDelay : 0, () => {
        const moved = this.#anchor !== target;
        this.#anchor = target;
        if (moved || !this.isVisible()) this.show(event);
      });
    } else if (this.#hides.includes(type) && !(touch && type === 'pointerleave')) {
      this.#later(/leave|mouseout/.test(type) ? this.hideDelay : 0, () => this.hide(event));
    }
  }

  protected override prepare({ event }: PopupDetail): boolean {
    if (this.disabled) return false;
    const from = event?.target instanceof Element ? event.target : undefined;
    if (!this.attachedTo.includes(this.#anchor!))
      this.#anchor = this.attachedTo[0] ?? from ?? this.parentElement ?? undefined;
    if (shown !== this) shown?.hide();
    const mode = switchTypeOf(this, this.switchType);
    if (mode !== 'client') this.#content.load(mode === 'ajax-lazy');
    return !!this.#anchor;
  }

  protected present(): () => void {
    const popup = this.renderRoot.querySelector<HTMLElement>('[popover]')!;
    const anchor = this.#anchor!;
    const close = openLayer({
      element: popup,
      invoker: anchor,
      dismiss: (cause) => (cause === 'parent' ? this.withdraw() : this.hide()),
    });
    const follows = this.followMouse && this.#pointer;
    const atPointer = {
      getBoundingClientRect: () => pointAt(this.#pointer?.x ?? 0, this.#pointer?.y ?? 0).getBoundingClientRect(),
    };
    const placed = follows ? tether(popup, atPointer, 'bottom-start', 20, this) : tether(popup, anchor, 'top', 6, this);
    this.#tether = placed;
    const undescribe = describe(anchor, this);
    if (follows) popup.style.pointerEvents = 'none';
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    shown = this;
    return () => {
      if (shown === this) shown = undefined;
      clearTimeout(this.#timer);
      this.#tether = undefined;
      queueMicrotask(() => this.isVisible() || this.#content.cancel());
      undescribe();
      placed.stop();
      close();
    };
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.disabled) this.withdraw();
  }

  protected override view(): unknown {
    if (!this.isVisible()) return nothing;
    const { state, failure } = this.#content;
    const leave = (event: PointerEvent): unknown =>
      !this.hideEvent.length &&
      event.pointerType !== 'touch' &&
      !native(this.#anchor)?.matches(':hover') &&
      this.#later(this.hideDelay, () => this.hide(event));
    const content = {
      loading: html`<slot name="loading"><span class="loading">${spinner()}${text(this, 'ajax.loading')}</span></slot>`,
      failed: html`<span class="failure">${failure}</span>`,
      loaded: html`<slot name="x-loaded"></slot>`,
      own: html`${this.value}<slot></slot>`,
    }[state];
    return html`<div
      popover="manual"
      role="tooltip"
      ${part(this, 'popup')}
      @pointerenter=${() => clearTimeout(this.#timer)}
      @pointerleave=${leave}
    >
      ${content}
    </div>`;
  }

  get #shows(): string[] {
    const named = this.attachment.event.map(eventName);
    return named.length ? named : ['pointerenter', 'focusin'];
  }

  get #hides(): string[] {
    return this.hideEvent.length ? this.hideEvent.map(eventName) : ['pointerleave', 'focusout'];
  }

  #later(delay: number, action: () => void): void {
    clearTimeout(this.#timer);
    if (delay) this.#timer = setTimeout(action, delay);
    else action();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-tooltip': Tooltip;
  }
}
