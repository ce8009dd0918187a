import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { drawNow } from '../../core/element/draw-now.js';
import { setState } from '../../core/element/element.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { part } from '../../core/styles/parts.js';
import type { BorderLayoutPanel } from './border-layout-panel.js';
import { extent } from './coercions.js';
import { drawIcon } from './icons.js';
import { Panel } from './panel.js';
import { revealInvalid } from './reveal.js';
import { sidePanelStyles } from './side-panel-styles.js';
import { OPPOSITE, SIDES } from './sides.js';
import { dragSplitter, sizeForKey, type Split } from './splitter.js';
import { text } from './text.js';

/** The icon that points to each side. */
const ARROWS = { left: 'chevron-left', right: 'chevron', top: 'chevron-up', bottom: 'chevron-down' };

/** The position that each side takes while the layout is stacked. */
const STACKED = { left: 'top', top: 'top', right: 'bottom', bottom: 'bottom' } as const;

/**
 * A panel on one side of an `x-border-layout-panel`, which the user can resize and collapse.
 *
 * @fires {CustomEvent<{ size: number }>} resize - The user has given it another size, in pixels.
 * @fires {CustomEvent<{ expanded: boolean }>} toggle - The user has collapsed or restored it.
 * @csspart splitter - The handle on its inner edge.
 * @cssstate collapsed - Only its header shows.
 */
export class SidePanel extends Panel {
  static override tag = 'x-side-panel';
  static override parts = ['splitter'];
  static override events = ['resize', 'toggle'];
  static override misplaced = 'x-side-panel';
  static override styles: CSSResultGroup = [Panel.styles, sidePanelStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  /** The panel's side. `left` and `right` swap in right-to-left text. */
  @attr.oneOf(SIDES) alignment: 'left' | 'right' | 'top' | 'bottom' = 'left';

  /** The panel's width or height, in pixels or as a CSS length. A percentage refers to the whole layout. */
  @attr.custom(extent) size = '25%';

  /** The minimum size, as long as the layout has room for it. */
  @attr.custom(extent) minSize = '3rem';

  /** The maximum size. */
  @attr.custom(extent) maxSize = '100%';

  /** Whether the panel has a splitter for resizing. */
  @attr.boolean() resizable = true;

  /** Whether the user can collapse the panel with its button, or with Enter or a double click on its splitter. */
  @attr.boolean() collapsible = false;

  /** Whether the panel shows only its header. */
  @attr.boolean() collapsed = false;

  /** @internal */
  layout?: BorderLayoutPanel;

  #cancelDrag?: () => void;

  constructor() {
    super();
    revealInvalid(this, () => this.#collapse(false));
    whileConnected(this, () => () => {
      this.#cancelDrag?.();
      this.layout?.requestUpdate();
      this.layout = undefined;
    });
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this.requestUpdate();
  }

  /**
   * True if the splitter is vertical.
   * @internal
   */
  get upright(): boolean {
    return this.alignment === 'left' || this.alignment === 'right';
  }

  /**
   * Sets the splitter's ARIA values, as percentages of the layout.
   * @internal
   */
  measure(): void {
    const splitter = this.renderRoot?.querySelector('.splitter');
    if (!splitter || !this.layout?.hasUpdated) return;
    const { size, min, max, whole } = this.layout.extentOf(this);
    const percent = (pixels: number): string => String(whole && Math.round((100 * pixels) / whole));
    splitter.ariaValueNow = percent(this.collapsed ? 0 : size);
    splitter.ariaValueMin = percent(this.collapsible || this.collapsed ? 0 : Math.min(min, size));
    splitter.ariaValueMax = percent(max);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    setState(this, 'collapsed', this.collapsed);
    // The layout may not have been upgraded yet, since the two classes can be defined in either order.
    (this.layout ?? this.closest('x-border-layout-panel'))?.requestUpdate?.();
  }

  protected override view(): unknown {
    const { collapsed, collapsible, hasHeader } = this;
    const stacked = this.layout?.stacked;
    const alignment = stacked ? STACKED[this.alignment] : this.alignment;
    const name = text(this, alignment === 'top' || alignment === 'bottom' ? `panel.${alignment}` : 'panel.side');
    const [labelledBy, label] = hasHeader ? ['caption', nothing] : [nothing, name];
    const toggle = html`<button
      class="plain toggle"
      aria-expanded=${!collapsed}
      aria-controls="body"
      aria-labelledby=${labelledBy}
      aria-label=${label}
      @click=${this.#toggle}
    >
      ${drawIcon(ARROWS[collapsed ? OPPOSITE[alignment] : alignment])}
    </button>`;
    const splitter = html`<div
      class="splitter"
      role="separator"
      tabindex="0"
      aria-orientation=${this.upright ? 'vertical' : 'horizontal'}
      aria-controls="body"
      aria-labelledby=${labelledBy}
      aria-label=${label}
      @pointerdown=${this.#drag}
      @keydown=${this.#handleKeydown}
      @dblclick=${this.#toggle}
      ${part(this, 'splitter')}
    ></div>`;
    const bare = !!this.querySelector(':scope>x-border-layout-panel');
    return html`<div class="box ${alignment} ${collapsed ? 'collapsed' : ''} ${hasHeader ? '' : 'untitled'}">
      <div class="header" ?hidden=${!hasHeader && !collapsible} ${part(this, 'header')}>
        <div id="caption" class="caption"><slot name="header">${this.header}</slot></div>
        ${collapsible ? toggle : nothing}
      </div>
      <div id="body" class="body ${bare ? 'bare' : ''}" ?hidden=${collapsed} ${part(this, 'body')}><slot></slot></div>
      ${this.resizable && this.layout && !stacked && (collapsible || !collapsed) ? splitter : nothing}
    </div>`;
  }

  #split(): Split {
    const { alignment, size: before } = this;
    return {
      element: this,
      alignment,
      extent: this.layout!.extentOf(this),
      preview: (size) => (this.size = size === undefined ? before : `${size}px`),
      resize: (size) => {
        this.size = `${size}px`;
        this.#redraw();
        this.layout?.save(this, { size });
        this.emit('resize', { detail: { size } });
      },
    };
  }

  #drag(event: PointerEvent): void {
    if (!this.collapsed) this.#cancelDrag = dragSplitter(event, this.#split());
  }

  #handleKeydown(event: KeyboardEvent): void {
    const split = this.#split();
    // Any key that would make it larger restores a collapsed panel.
    if (this.collapsed) Object.assign(split.extent, { size: 0, min: 0 });
    const size = sizeForKey(event, split);
    if (event.key === 'Enter' && this.collapsible) this.#toggle();
    else if (size === undefined) return;
    else if (size !== split.extent.size) {
      if (this.collapsed) this.#collapse(false);
      else split.resize(size);
    }
    event.preventDefault();
  }

  #toggle(): void {
    if (this.collapsible) this.#collapse(!this.collapsed);
  }

  #collapse(collapsed: boolean): void {
    if (collapsed === this.collapsed) return;
    this.collapsed = collapsed;
    this.#redraw();
    this.layout?.save(this, { collapsed });
    this.emit('toggle', { detail: { expanded: !collapsed } });
  }

  #redraw(): void {
    drawNow(this);
    if (this.layout) drawNow(this.layout);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-side-panel': SidePanel;
  }
}
