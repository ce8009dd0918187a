import { html, nothing, type PropertyValues } from 'lit';
import { CONTROLS, flatAncestry, focusedElement } from '../../core/dom/dom.js';
import { hasFocusWithin } from '../../core/dom/focus-within.js';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement } from '../../core/element/element.js';
import { length } from '../../core/element/length.js';
import { report } from '../../core/element/report.js';
import { tabbablesIn, trapFocus } from '../../core/input/focus.js';
import { announce } from '../../core/overlay/announce.js';
import { isBlocked } from '../../core/overlay/layers.js';
import { Popup, POPUP_EVENTS, type PopupDetail } from '../../core/overlay/popup.js';
import { raiseLayer } from '../../core/overlay/raise-layer.js';
import { part } from '../../core/styles/parts.js';
import { findById } from '../../core/template/scope.js';
import { controlBeside, openDialog } from './dialog.js';
import { focusFirst } from './first-focus.js';
import { Geometry, type Box, type GeometryHost } from './geometry.js';
import { dialogStyles, layerStyles } from './styles.js';
import { text } from './text.js';

const BOX = ['left', 'top', 'width', 'height'] as const;

/** Reads a length that script has passed, and reports an invalid one. */
export function lengthOf(owner: Element, name: string, input: unknown): string {
  const value = length.read(input) as string | undefined;
  if (value === undefined) report(owner, `${name} "${String(input)}" makes no sense. Use ${length.allowed}.`);
  return value ?? '';
}

/**
 * Shows content over the page, either centred or at `left` and `top` of the viewport. It always stays in view.
 *
 * @fires {CustomEvent<{ left: number, top: number }>} move - The user or a method moved it.
 * @fires {CustomEvent} maskclick - The mask of a modal one was clicked.
 * @csspart frame - The box with the border and the shadow.
 * @csspart body - What holds the content.
 * @csspart mask - What covers the page behind a modal one.
 * @cssstate open - The popup is open.
 */
export class PopupLayer extends Popup(FacetryElement) {
  static override tag = 'x-popup-layer';
  static override events = [...POPUP_EVENTS, 'move', 'maskclick'];
  static override parts = ['frame', 'body', 'mask'];
  static override styles = [dialogStyles, layerStyles];

  /** The popup's name for screen readers. */
  @attr.string() label?: string;

  /** Makes the rest of the page inert while the popup is open. */
  @attr.boolean() modal = false;

  /** The distance from the left of the viewport. By default the popup is centred. */
  @attr.custom(length) left = '';

  /** The distance from the top of the viewport. By default the popup is centred. */
  @attr.custom(length) top = '';

  /** The width. The default is that of the content. */
  @attr.custom(length) width = '';

  /** The height. The default is that of the content. */
  @attr.custom(length) height = '';

  /** Whether Escape hides the popup. */
  @attr.boolean() hideOnEsc = true;

  /** Whether a click outside the popup hides it. */
  @attr.boolean() hideOnOuterClick = false;

  /**
   * The milliseconds after which the popup hides itself, unless the user is using it. Such a popup takes the focus only
   * if it is modal.
   */
  @attr.number({ min: 0 }) hidingTimeout = 0;

  /** Whether the user can move the popup, by pointer or by keyboard. */
  @attr.boolean() moveable = false;

  /** The id of an element that the popup must stay within. It always stays within the viewport. */
  @attr.string() containment?: string;

  protected readonly geometry = new Geometry({
    declared: () => this.declared(),
    container: () => this.#container(),
    laidOut: () => this.#updateBodyTabStop(),
    changed: (type) => {
      const { left, top, width, height } = this.geometry.rect!;
      this.emit(type, { detail: type === 'move' ? { left, top } : { width, height } });
    },
  });

  /** True if the popup is modal, or was shown outside an open modal dialog, which would have made it inert. */
  #modal = false;

  constructor() {
    super();
    // This implements `method="dialog"`. The browser only looks for the dialog among a form's ancestors, not through a
    // slot.
    this.addEventListener('submit', (event) => {
      const { target, submitter } = event as SubmitEvent;
      const method = submitter?.getAttribute('formmethod') ?? native(target as Element).getAttribute('method');
      const own = flatAncestry(target as Node).find((node) => node instanceof HTMLDialogElement) === this.#dialog;
      if (own && method?.toLowerCase() === 'dialog' && !event.defaultPrevented) {
        this.hide(event, { returnValue: (submitter as HTMLButtonElement | null)?.value });
      }
    });
    // The browser cannot show a validation message for a hidden field, so the popup opens. Panels listen for this on
    // the whole page, but a closed popup must not.
    const reveal = ({ target }: Event): void => {
      const first = native((target as HTMLInputElement).form)?.querySelector(':invalid:not(fieldset)');
      if (first === target && !this.isVisible()) this.show();
    };
    this.addEventListener('invalid', reveal, true);
  }

  /** Shows the popup with its top left corner at that point of the viewport. */
  showAtXY(x: number | string, y: number | string): void {
    this.show(null, { left: x, top: y });
  }

  /** Shows the popup in the middle of the viewport. */
  showCentered(): void {
    this.show(null, { left: 'auto', top: 'auto' });
  }

  /** Moves the popup's top left corner to that point of the viewport. */
  moveTo(left: number | string, top: number | string): void {
    this.geometry.set({ left: lengthOf(this, 'left', left), top: lengthOf(this, 'top', top) }, 'move');
  }

  /** Returns the distance from the left of the viewport, in pixels. */
  getLeft(): number {
    return this.geometry.rect?.left ?? (parseFloat(this.geometry.own.left ?? this.left) || 0);
  }

  /** Returns the distance from the top of the viewport, in pixels. */
  getTop(): number {
    return this.geometry.rect?.top ?? (parseFloat(this.geometry.own.top ?? this.top) || 0);
  }

  /** Sets the distance from the left of the viewport. */
  setLeft(left: number | string): void {
    this.geometry.set({ left: lengthOf(this, 'left', left) }, 'move');
  }

  /** Sets the distance from the top of the viewport. */
  setTop(top: number | string): void {
    this.geometry.set({ top: lengthOf(this, 'top', top) }, 'move');
  }

  protected declared(): ReturnType<GeometryHost['declared']> {
    return Object.fromEntries(BOX.map((name) => [name, this[name]]));
  }

  protected get escapes(): boolean {
    return this.hideOnEsc;
  }

  protected get movesByBody(): boolean {
    return this.moveable;
  }

  /** Returns the content of the frame. */
  protected content(): unknown {
    return [this.body(), this.moveGrip()];
  }

  protected body(): unknown {
    const drag = (event: PointerEvent): unknown => this.movesByBody && this.startMove(event);
    return html`<div class="body ${this.movesByBody ? 'moves' : ''}" ${part(this, 'body')} @pointerdown=${drag}>
      <slot></slot>
    </div>`;
  }

  protected moveGrip(): unknown {
    return this.moveable && this.geometry.mode !== 'maximized' ? this.grip('window.move') : nothing;
  }

  /** Renders a tab stop at which the arrow keys move the popup or, with `edges`, resize it. */
  protected grip(label: 'window.move' | 'window.resize', edges?: string): unknown {
    return html`<button class="grip" @keydown=${(event: KeyboardEvent) => this.#step(event, edges)}>
      <span>${text(this, label)}</span>
    </button>`;
  }

  #step(event: KeyboardEvent, edges?: string): void {
    const box = this.geometry.key(event, edges);
    if (!box) return;
    const pixels = (edges ? [box.width, box.height] : [box.x, box.y]).map(Math.round);
    announce(text(this, edges ? 'window.resized' : 'window.moved', ...pixels));
  }

  protected startMove(event: PointerEvent): void {
    const path = event.composedPath() as Element[];
    const inside = path.slice(0, path.indexOf(event.currentTarget as Element));
    const { offsetX, offsetY } = event;
    const onScrollbar =
      native(path[0])!.clientWidth > 0 &&
      (offsetX > native(path[0])!.clientWidth || offsetY > native(path[0])!.clientHeight);
    if (!onScrollbar && !inside.some((node) => native(node).matches?.(`${CONTROLS},[tabindex],[popover],dialog`)))
      this.geometry.drag(event);
  }

  /** The id of the element in the shadow root that labels the popup. */
  protected get titleId(): string | undefined {
    return undefined;
  }

  protected override prepare({ parameters }: PopupDetail): boolean {
    const given = BOX.filter((name) => parameters[name] != null);
    Object.assign(
      this.geometry.own,
      Object.fromEntries(given.map((name) => [name, lengthOf(this, name, parameters[name])])) as Box,
    );
    if (!this.isVisible()) this.#modal = this.modal || (isBlocked(this) && !this.hidingTimeout);
    return true;
  }

  protected present({ event }: PopupDetail): () => void {
    const dialog = this.#dialog!;
    const focused = focusedElement();
    // A popup that opens as the page loads has no opener, and gives the focus to a control beside it.
    const opener = !event && !this.hidingTimeout && focused === native(document).body ? controlBeside(this) : undefined;
    const stops = [
      openDialog({ element: dialog, modal: this.#modal, opener, dismiss: (cause) => this.#dismiss(cause) }),
      this.geometry.track(dialog),
    ];
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wait = (): void => {
      const busy = (): boolean => dialog.matches(':hover') || (!this.#modal && hasFocusWithin(dialog));
      if (this.hidingTimeout) timer = setTimeout(() => (busy() ? wait() : this.hide()), this.hidingTimeout);
    };
    wait();
    if (this.hidingTimeout && !this.#modal) {
      native(focusedElement())?.blur();
      native(focused)?.focus({ preventScroll: true });
    } else if (focused && this.contains(focused)) native(focused).focus();
    else stops.push(focusFirst(this, dialog));
    return () => {
      clearTimeout(timer);
      for (const stop of stops.reverse()) stop();
    };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    // The user's position and size stay until the markup sets a new value.
    if (this.hasUpdated) for (const name of BOX) if (changed.has(name)) delete this.geometry.own[name];
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.geometry.apply();
  }

  protected override view(): unknown {
    if (!this.isVisible()) return nothing;
    const { titleId } = this;
    const frame = html`<div class="frame" ${part(this, 'frame')}>${this.content()}</div>`;
    const raise = (): void => raiseLayer(this.#dialog!);
    return html`<dialog
      tabindex="-1"
      aria-labelledby=${(!this.label && titleId) || nothing}
      aria-label=${this.label ?? (titleId ? nothing : text(this, 'window.label'))}
      @pointerdown=${raise}
      @focusin=${raise}
    >
      ${
        this.#modal
          ? html`<div class="mask" ${part(this, 'mask')} @mousedown=${keepFocus} @click=${this.#maskClicked}></div>
              ${trapFocus(frame)}`
          : frame
      }
    </dialog>`;
  }

  get #dialog(): HTMLDialogElement | null {
    return this.renderRoot.querySelector('dialog');
  }

  /** Gives scrolling content a tab stop if it has no control, so that the keyboard can scroll it. */
  #updateBodyTabStop(): void {
    const body = this.renderRoot.querySelector<HTMLElement>('.body')!;
    const scrolls = body.scrollHeight > body.clientHeight || body.scrollWidth > body.clientWidth;
    if (scrolls && !tabbablesIn(body).length) body.tabIndex = 0;
    else if (!body.matches(':focus')) body.removeAttribute('tabindex');
  }

  #container(): Element | null {
    const { containment } = this;
    if (!containment || /^(viewport|document)$/.test(containment)) return null;
    const container = findById(this, containment);
    if (!container) report(this, `containment: nothing has the id "${containment}".`);
    return container;
  }

  #maskClicked(event: Event): void {
    this.emit('maskclick');
    if (this.hideOnOuterClick) this.hide(event);
  }

  #dismiss(cause: 'escape' | 'outside' | 'parent'): boolean {
    // Escape only closes a window that is not modal if the user is not working in the page behind it.
    const aimedAt =
      this.#modal ||
      this.hideOnOuterClick ||
      native(document).activeElement === native(document).body ||
      hasFocusWithin(this);
    if (cause === 'parent') this.withdraw();
    else if (cause === 'escape' ? this.escapes && aimedAt : this.hideOnOuterClick)
      this.hide(null, { dismissedBy: cause });
    else return this.#modal;
    return true;
  }
}

const keepFocus = (event: Event): void => event.preventDefault();

declare global {
  interface HTMLElementTagNameMap {
    'x-popup-layer': PopupLayer;
  }
}
