import { html, nothing } from 'lit';
import { directionOf } from '../../core/dom/direction.js';
import { attr } from '../../core/element/attributes.js';
import { observeChildren, slotted } from '../../core/element/children.js';
import { drawNow } from '../../core/element/draw-now.js';
import { setState } from '../../core/element/element.js';
import { length } from '../../core/element/length.js';
import { CLOSE_ICON } from '../../core/overlay/notice.js';
import type { PopupDetail } from '../../core/overlay/popup.js';
import { part } from '../../core/styles/parts.js';
import { icon } from '../../core/styles/view.js';
import type { GeometryHost } from './geometry.js';
import { lengthOf, PopupLayer } from './popup-layer.js';
import { barStyles, dialogStyles, layerStyles, windowStyles } from './styles.js';
import { text } from './text.js';

const EDGES = ['n', 's', 'e', 'w', 'ne', 'nw', 'se', 'sw'];
const LIMITS = ['minWidth', 'minHeight', 'maxWidth', 'maxHeight'] as const;

const ICONS = {
  close: CLOSE_ICON,
  minimize: 'M4 8h8',
  maximize: 'M4 4h8v8H4z',
  restore: 'M3.5 6.5h6v6h-6zM6.5 3.5h6v6',
};

/**
 * A window with a header, which the user can move, resize and close.
 *
 * @slot header - The title.
 * @slot controls - Buttons in the header. They take the close button's place, unless `closable` is set.
 * @slot footer - A bar below the content, as for its buttons.
 * @fires {CustomEvent<{ width: number, height: number }>} resize - The user or a method resized it.
 * @csspart header - The bar with the title.
 * @csspart controls - What holds the header's buttons.
 * @csspart footer - The bar below the content.
 * @cssstate minimized - Only its header shows.
 * @cssstate maximized - The window fills the viewport.
 */
export class PopupWindow extends PopupLayer {
  static override tag = 'x-window';
  static override events = [...PopupLayer.events, 'resize'];
  static override parts = ['header', 'controls', 'footer'];
  static override styles = [dialogStyles, layerStyles, barStyles, windowStyles];

  /** Whether the user can move the window, by its header or by keyboard. */
  @attr.boolean() override moveable = true;

  /** The title. */
  @attr.string({ alias: 'caption' }) header?: string;

  /** Whether the user can resize the window, by pointer or by keyboard. */
  @attr.boolean({ alias: 'resizeable' }) resizable = true;

  /** The minimum width. */
  @attr.custom(length) minWidth = '';

  /** The minimum height. */
  @attr.custom(length) minHeight = '';

  /** The maximum width. */
  @attr.custom(length) maxWidth = '';

  /** The maximum height. */
  @attr.custom(length) maxHeight = '';

  /** Sizes the window to its content, with `width` and `height` as minimums. The user cannot resize it then. */
  @attr.boolean() autosized = false;

  /** Whether the window has a close button. If false, Escape does not close it either. */
  @attr.boolean() closable?: boolean;

  /** Adds a button that collapses the window to its header. */
  @attr.boolean() minimizable = false;

  /** Adds a button that makes the window fill the viewport. A double click on the header does the same. */
  @attr.boolean() maximizable = false;

  /** Lets the user move the window by its content as well as by its header. */
  @attr.boolean() moveableByContent = false;

  #limits: Record<string, string> = {};

  constructor() {
    super();
    observeChildren(this, ':not(*)', () => this.requestUpdate());
  }

  /** Sets the window's size. */
  resize(width: number | string, height: number | string): void {
    this.geometry.set({ width: lengthOf(this, 'width', width), height: lengthOf(this, 'height', height) }, 'resize');
  }

  /** Collapses the window to its header. */
  minimize(): void {
    this.#setMode('minimized');
  }

  /** Makes the window fill the viewport. */
  maximize(): void {
    this.#setMode('maximized');
  }

  /** Restores the position and size that the window had before it was minimized or maximized. */
  restore(): void {
    this.#setMode();
  }

  protected override declared(): ReturnType<GeometryHost['declared']> {
    const declared = {
      ...super.declared(),
      ...Object.fromEntries(LIMITS.map((name) => [name, this[name]])),
      ...this.#limits,
    };
    const { width, height, minWidth, minHeight } = declared;
    return this.autosized
      ? { ...declared, width: '', height: '', minWidth: minWidth || width, minHeight: minHeight || height }
      : declared;
  }

  protected override get escapes(): boolean {
    return this.hideOnEsc && this.closable !== false;
  }

  protected override get movesByBody(): boolean {
    return this.moveable && (this.moveableByContent || !this.#hasHeader);
  }

  protected override get titleId(): string | undefined {
    return this.header || slotted(this, 'header').length ? 'title' : undefined;
  }

  protected override prepare(detail: PopupDetail): boolean {
    const given = LIMITS.filter((name) => detail.parameters[name] != null);
    this.#limits = Object.fromEntries(given.map((name) => [name, lengthOf(this, name, detail.parameters[name])]));
    return super.prepare(detail);
  }

  protected override content(): unknown {
    const { mode } = this.geometry;
    const sizes = this.resizable && !this.autosized && !mode;
    const edge = (edges: string): unknown =>
      html`<div
        class="edge"
        data-edge=${edges}
        @pointerdown=${(event: PointerEvent) => this.geometry.drag(event, edges)}
      ></div>`;
    const footer = slotted(this, 'footer').length > 0 && mode !== 'minimized';
    return html`${this.#hasHeader ? this.#header() : nothing}${this.body()}
    ${footer ? html`<div class="footer" ${part(this, 'footer')}><slot name="footer"></slot></div>` : nothing}${this.moveGrip()}
    ${sizes ? [this.grip('window.resize', directionOf(this) < 0 ? 'sw' : 'se'), EDGES.map(edge)] : nothing}`;
  }

  get #closes(): boolean {
    return this.closable ?? !slotted(this, 'controls').length;
  }

  get #hasHeader(): boolean {
    return (
      !!this.titleId || this.#closes || this.minimizable || this.maximizable || slotted(this, 'controls').length > 0
    );
  }

  #header(): unknown {
    const { mode } = this.geometry;
    const control = (name: keyof typeof ICONS, run: (event: Event) => void): unknown =>
      html`<button aria-label=${text(this, `window.${name}`)} title=${text(this, `window.${name}`)} @click=${run}>
        ${icon(ICONS[name])}
      </button>`;
    const toggle = (name: 'minimize' | 'maximize'): unknown =>
      control(mode === `${name}d` ? 'restore' : name, () =>
        this.#setMode(mode === `${name}d` ? undefined : `${name}d`),
      );
    const zoom = (): unknown => this.maximizable && this.#setMode(mode ? undefined : 'maximized');
    return html`<div
      class="header ${this.moveable && mode !== 'maximized' ? 'moves' : ''}"
      ${part(this, 'header')}
      @pointerdown=${(event: PointerEvent) => this.moveable && this.startMove(event)}
    >
      <div id="title" @dblclick=${zoom}><slot name="header">${this.header}</slot></div>
      <div class="controls" ${part(this, 'controls')}>
        <slot name="controls"></slot
        >${this.minimizable ? toggle('minimize') : nothing}${this.maximizable ? toggle('maximize') : nothing}
        ${this.#closes ? control('close', (event) => this.hide(event)) : nothing}
      </div>
    </div>`;
  }

  #setMode(mode?: 'minimized' | 'maximized'): void {
    const { geometry } = this;
    const { rect, own } = geometry;
    if (mode === geometry.mode) return;
    // A minimized window keeps its position and its width.
    if (mode === 'minimized' && rect && !geometry.mode)
      Object.assign(own, { left: `${rect.x}px`, top: `${rect.y}px`, width: `${rect.width}px` });
    geometry.mode = mode;
    for (const each of ['minimized', 'maximized']) setState(this, each, each === mode);
    drawNow(this);
    geometry.set({}, 'resize');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-window': PopupWindow;
  }
}
