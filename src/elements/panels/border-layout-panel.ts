import { css, html, type PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { observeChildren } from '../../core/element/children.js';
import { FacetryElement, setState } from '../../core/element/element.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { part } from '../../core/styles/parts.js';
import { sameList } from '../shared/same-list.js';
import { extent } from './coercions.js';
import { readLayout, saveLayout, type PanelState } from './layout-state.js';
import { SidePanel } from './side-panel.js';
import { OPPOSITE } from './sides.js';
import type { Extent } from './splitter.js';
import { panelStyles } from './styles.js';

/** The minimum size of the content in pixels. The side panels always leave it that much. */
const CENTRE = 48;

/**
 * Content with side panels around it. Each side panel takes a whole side of the space that the earlier ones have left.
 * Give this element a height.
 *
 * @slot - The side panels, and the content for the middle.
 * @csspart content - The box in the middle.
 * @cssstate stacked - The layout is narrower than `stack-below`.
 */
export class BorderLayoutPanel extends FacetryElement {
  static override tag = 'x-border-layout-panel';
  static override uses = [SidePanel];
  static override parts = ['content'];
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };
  static override styles = [
    panelStyles,
    css`
      .frame {
        position: relative;
        display: grid;
        isolation: isolate;
      }
      .side {
        display: grid;
        grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      }
      .probe {
        position: absolute;
        visibility: hidden;
      }
      :host(:state(stacked)) {
        height: auto !important;
      }
      :host(:state(stacked)) .frame {
        display: flex;
      }
      .frame.nested {
        border: 0;
        border-radius: 0;
      }
      .body.bare {
        padding: 0;
      }
      ::slotted(x-border-layout-panel) {
        height: 100%;
      }
    `,
  ];

  /** Saves what the user resizes and collapses in `localStorage`, under this name. */
  @attr.string() stateKey?: string;

  /** Below this width, the panels and the content are stacked vertically, each as tall as its content. */
  @attr.custom(extent) stackBelow?: string;

  /** @internal */
  stacked = false;

  /** The side panels whose saved state has been applied. */
  #restored = new WeakSet<SidePanel>();
  #observer?: ResizeObserver;

  constructor() {
    super();
    observeChildren(this, 'template', () => this.requestUpdate());
    whileConnected(this, () => {
      this.#observer = new ResizeObserver(() => {
        for (const panel of this.#panels) panel.measure();
        // This waits for the next frame, since an observer's callback must not resize what it observes.
        if (this.#isNarrow() !== this.stacked) requestAnimationFrame(() => this.requestUpdate());
      });
      return () => {
        this.#observer?.disconnect();
        this.#observer = undefined;
      };
    });
  }

  /**
   * Measures a side panel's current size and its limits.
   * @internal
   */
  extentOf(panel: SidePanel): Extent {
    const [probe, centre] = ['.probe', '.body'].map((each) => this.renderRoot.querySelector<HTMLElement>(each)!);
    const [property, measure] = panel.upright
      ? (['width', 'offsetWidth'] as const)
      : (['height', 'offsetHeight'] as const);
    const pixels = (length: string): number => {
      probe!.style[property] = length;
      return probe![measure];
    };
    const size = panel[measure];
    const room = Math.max(size + centre![measure] - CENTRE, size);
    const min = Math.min(pixels(panel.minSize), room);
    return { size, min, max: Math.max(Math.min(pixels(panel.maxSize), room), min), whole: pixels('100%') };
  }

  /** @internal */
  save(panel: SidePanel, change: PanelState): void {
    if (this.stateKey) saveLayout(this.stateKey, this.#idOf(panel), change);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (changed.has('stateKey')) this.#restored = new WeakSet();
    let saved: Map<string, PanelState> | undefined;
    for (const panel of this.#panels) {
      if (panel.layout !== this) panel.requestUpdate();
      panel.layout = this;
      if (!this.stateKey || this.#restored.has(panel)) continue;
      saved ??= readLayout(this.stateKey);
      const { size, collapsed } = saved.get(this.#idOf(panel)) ?? {};
      if (size !== undefined && panel.resizable) panel.size = `${size}px`;
      if (collapsed !== undefined && panel.collapsible) panel.collapsed = collapsed;
      this.#restored.add(panel);
    }
  }

  protected override view(): unknown {
    const nested = this.parentElement instanceof BorderLayoutPanel || this.parentElement instanceof SidePanel;
    const bare = [...this.children].some((child) => child instanceof BorderLayoutPanel);
    return html`<div class="frame ${nested ? 'nested' : ''}">
      ${this.#sides(true).map(() => html`<slot class="side"></slot>`)}
      <div class="body ${bare ? 'bare' : ''}" ${part(this, 'content')}><slot></slot></div>
      ${this.#sides(false).map(() => html`<slot class="side"></slot>`)}
      <div class="probe"></div>
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const root = this.renderRoot;
    const [frame, centre] = [root.querySelector<HTMLElement>('.frame')!, root.querySelector<HTMLElement>('.body')!];
    const slots = root.querySelectorAll<HTMLSlotElement>('.side');
    const order = [...this.#sides(true), ...this.#sides(false)];
    const tracks = { left: [] as string[], right: [] as string[], top: [] as string[], bottom: [] as string[] };
    /** Returns the grid lines around the remaining space. Negative lines count from the far end. */
    const room = (): Record<keyof typeof tracks, number> => ({
      top: tracks.top.length + 1,
      left: tracks.left.length + 1,
      bottom: -tracks.bottom.length - 1,
      right: -tracks.right.length - 1,
    });
    for (const panel of this.#panels) {
      const { alignment, size, minSize, maxSize } = panel;
      const slot = slots[order.indexOf(panel)]!;
      const lines = { ...room(), [OPPOSITE[alignment]]: 'span 1' };
      slot.style.gridArea = Object.values(lines).join('/');
      if (slot.assignedNodes()[0] !== panel) slot.assign(panel);
      const fixed = panel.collapsed || panel.hidden;
      tracks[alignment].push(fixed ? 'max-content' : `minmax(0,clamp(${minSize},${size},${maxSize}))`);
    }
    const across = (start: string[], end: string[]): string =>
      [...start, `minmax(${CENTRE}px,1fr)`, ...end.toReversed()].join(' ');
    centre.style.gridArea = Object.values(room()).join('/');
    frame.style.gridTemplate = `${across(tracks.top, tracks.bottom)} / ${across(tracks.left, tracks.right)}`;
    const content = [...this.childNodes].filter(
      (node): node is Element | Text =>
        node instanceof Text || (node instanceof Element && !(node instanceof SidePanel)),
    );
    const middle = centre.querySelector('slot')!;
    if (!sameList(middle.assignedNodes(), content)) middle.assign(...content);
    this.#observer?.observe(centre);
    for (const panel of this.#panels) panel.measure();
    if (this.#isNarrow() === this.stacked) return;
    this.stacked = !this.stacked;
    setState(this, 'stacked', this.stacked);
    for (const panel of this.#panels) panel.requestUpdate();
  }

  #isNarrow(): boolean {
    if (!this.stackBelow) return false;
    const probe = this.renderRoot.querySelector<HTMLElement>('.probe')!;
    probe.style.width = this.stackBelow;
    const narrow = this.offsetWidth < probe.offsetWidth;
    probe.style.width = '';
    return narrow;
  }

  get #panels(): SidePanel[] {
    return [...this.children].filter((child) => child instanceof SidePanel);
  }

  /** Returns the side panels before the content, or those after it, in reading order. */
  #sides(before: boolean): SidePanel[] {
    const panels = this.#panels.filter(({ alignment }) => (alignment === 'left' || alignment === 'top') === before);
    return before ? panels : panels.reverse();
  }

  /**
   * Returns a panel's key in the saved state: its id, or else its side, with a number from the second panel on that
   * side.
   */
  #idOf(panel: SidePanel): string {
    const at = this.#panels.filter(({ alignment }) => alignment === panel.alignment).indexOf(panel);
    return panel.id || `@${panel.alignment}${at ? at + 1 : ''}`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-border-layout-panel': BorderLayoutPanel;
  }
}
