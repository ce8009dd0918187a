import { html, nothing, type PropertyValues } from 'lit';
import { CONTROLS } from '../../core/dom/dom.js';
import { hasFocusWithin } from '../../core/dom/focus-within.js';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { length } from '../../core/element/length.js';
import { report } from '../../core/element/report.js';
import { announce } from '../../core/overlay/announce.js';
import type { PopupDetail } from '../../core/overlay/popup.js';
import { part } from '../../core/styles/parts.js';
import { findById } from '../../core/template/scope.js';
import { DialogPopup } from './dialog-popup.js';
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
 */
export class PopupLayer extends DialogPopup {
  static override tag = 'x-popup-layer';
  static override events = [...DialogPopup.events, 'move'];
  static override styles = [dialogStyles, layerStyles];

  /** The distance from the left of the viewport. By default the popup is centred. */
  @attr.custom(length) left = '';

  /** The distance from the top of the viewport. By default the popup is centred. */
  @attr.custom(length) top = '';

  /** The width. The default is that of the content. */
  @attr.custom(length) width = '';

  /** The height. The default is that of the content. */
  @attr.custom(length) height = '';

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
    laidOut: () => this.updateBodyTabStop(),
    changed: (type) => {
      const { left, top, width, height } = this.geometry.rect!;
      this.emit(type, { detail: type === 'move' ? { left, top } : { width, height } });
    },
  });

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

  protected get hidesOnOuterClick(): boolean {
    return this.hideOnOuterClick;
  }

  protected override get isTransient(): boolean {
    return !!this.hidingTimeout;
  }

  protected get movesByBody(): boolean {
    return this.moveable;
  }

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

  protected override prepare(detail: PopupDetail): boolean {
    const { parameters } = detail;
    const given = BOX.filter((name) => parameters[name] != null);
    Object.assign(
      this.geometry.own,
      Object.fromEntries(given.map((name) => [name, lengthOf(this, name, parameters[name])])) as Box,
    );
    return super.prepare(detail);
  }

  protected track(dialog: HTMLDialogElement): () => void {
    const stopTracking = this.geometry.track(dialog);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wait = (): void => {
      const busy = (): boolean => dialog.matches(':hover') || (!this.isModal && hasFocusWithin(dialog));
      if (this.hidingTimeout) timer = setTimeout(() => (busy() ? wait() : this.hide()), this.hidingTimeout);
    };
    wait();
    return () => {
      clearTimeout(timer);
      stopTracking();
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

  #container(): Element | null {
    const { containment } = this;
    if (!containment || /^(viewport|document)$/.test(containment)) return null;
    const container = findById(this, containment);
    if (!container) report(this, `containment: nothing has the id "${containment}".`);
    return container;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-popup-layer': PopupLayer;
  }
}
