import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { attr } from '../../core/element/attributes.js';
import type { FacetryElement } from '../../core/element/element.js';
import { rove } from '../../core/input/roving.js';
import { part } from '../../core/styles/parts.js';
import { spinner } from '../../core/styles/spinner.js';
import { ALIGNMENTS, OPPOSITE, SIDES } from './sides.js';
import { panelStyles } from './styles.js';
import { TabHeaders } from './tab-headers.js';
import { scrollToTab, TabScroller } from './tab-scroller.js';
import { tabStyles } from './tab-styles.js';
import { Tab } from './tab.js';
import type { TogglePanelItem } from './toggle-panel-item.js';
import { TogglePanel } from './toggle-panel.js';

/**
 * A panel with tabs. Tabs that do not fit can be scrolled. The arrow keys switch tabs if that needs no request.
 * Otherwise they only move the focus, and Enter or Space switches.
 *
 * @csspart tab-list - The strip of tabs.
 * @csspart tab - Each tab in it.
 * @csspart content - The box of the active tab's content.
 */
export class TabPanel extends TogglePanel {
  static override tag = 'x-tab-panel';
  static override uses: readonly (typeof FacetryElement)[] = [Tab];
  static override parts = ['tab-list', 'tab', 'content'];
  static override styles: CSSResultGroup = [panelStyles, tabStyles];

  /** The name of the tab list, for screen readers. */
  @attr.string() label?: string;

  /** The side that the tabs are on. `left` and `right` swap in right-to-left text. */
  @attr.oneOf(SIDES, { alias: 'tab-placement' })
  headerPosition: 'top' | 'bottom' | 'left' | 'right' = 'top';

  /**
   * The position of the tabs along their side: `left` (or `top-or-left`), `center` or `right` (or `bottom-or-right`).
   */
  @attr.oneOf(Object.keys(ALIGNMENTS), { alias: 'tab-alignment' })
  headerAlignment: 'left' | 'center' | 'right' | 'top-or-left' | 'bottom-or-right' = 'left';

  readonly #headers = new TabHeaders(this);
  readonly #scroller = new TabScroller(this);
  /** The item whose tab has the focus. That tab is the tab stop meanwhile, so that Tab leaves the list. */
  #focused?: TogglePanelItem;

  /** Whether the tabs show on the opposite side too. */
  protected get mirrored(): boolean {
    return false;
  }

  protected override focusHeader(item: TogglePanelItem): void {
    this.#tabOf(item)?.focus();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#headers.removeUnused();
  }

  protected override view(): unknown {
    const side = this.headerPosition;
    const at = this.selectedIndex;
    return html`<div class="frame ${side}">
      ${this.#strip(side, false)}${this.mirrored ? this.#strip(OPPOSITE[side], true) : nothing}
      <div
        id="content"
        class="body"
        role=${at < 0 ? nothing : 'tabpanel'}
        tabindex=${at < 0 ? nothing : 0}
        aria-labelledby=${at < 0 ? nothing : `tab-${at}`}
        ${part(this, 'content')}
      >
        <slot></slot>
      </div>
    </div>`;
  }

  /**
   * Renders a tab list. The mirrored list is only for the pointer, and is hidden from the keyboard and screen readers.
   */
  #strip(side: keyof typeof OPPOSITE, mirror: boolean): unknown {
    const vertical = side === 'left' || side === 'right';
    const names = this.getItemsNames();
    const tabs = [...this.getItems().entries()].filter(([, item]) => !item.hidden);
    const stop = tabs.some(([, item]) => item === this.#focused) ? this.#focused : this.shown;
    const tab = ([at, item]: [number, TogglePanelItem]): unknown => {
      const { active, pending } = item.itemState;
      const disabled = item.disabled || this.disabled;
      const id = `${mirror ? 'mirror' : 'tab'}-${at}`;
      return html`<button
        id=${id}
        class="plain tab ${disabled && !active ? 'off' : ''}"
        role="tab"
        tabindex=${item === stop && !mirror ? 0 : -1}
        aria-selected=${active}
        aria-controls=${active ? 'content' : nothing}
        aria-disabled=${disabled}
        aria-busy=${!!pending}
        @mousedown=${(event: Event) => (mirror || disabled) && event.preventDefault()}
        @click=${() => this.#press(item)}
        @focus=${() => this.#noteFocus(item)}
        @blur=${() => this.#noteFocus(undefined)}
        @keydown=${(event: KeyboardEvent) => this.#handleKeydown(event, item, vertical)}
        ${part(this, 'tab', { selected: active, disabled })}
      >
        <span class="caption">${this.#headers.view(item, id, names[at]!)}</span>${pending ? spinner() : nothing}
      </button>`;
    };
    return html`<div
      class="strip ${side}"
      ?hidden=${!tabs.length}
      aria-hidden=${mirror || nothing}
      ${part(this, 'tab-list')}
    >
      ${this.#scroller.button(-1, vertical)}
      <div
        class="list ${ALIGNMENTS[this.headerAlignment]}"
        role="tablist"
        tabindex=${mirror ? -1 : nothing}
        aria-label=${this.label ?? nothing}
        aria-orientation=${vertical ? 'vertical' : 'horizontal'}
        @scroll=${this.#scroller.scrolled}
      >
        ${repeat(tabs, ([, item]) => item, tab)}
      </div>
      ${this.#scroller.button(1, vertical)}
    </div>`;
  }

  #tabOf(item: TogglePanelItem): HTMLElement | null {
    return this.renderRoot.querySelector(`#tab-${this.getItems().indexOf(item)}`);
  }

  #noteFocus(item: TogglePanelItem | undefined): void {
    this.#focused = item;
    // The update is deferred, because removing a focused tab blurs it in the middle of an update.
    queueMicrotask(() => this.requestUpdate());
  }

  #press(item: TogglePanelItem): void {
    if (!item.disabled && !this.disabled) this.#tabOf(item)?.focus({ preventScroll: true });
    void this.choose(item);
  }

  #handleKeydown(event: KeyboardEvent, from: TogglePanelItem, vertical: boolean): void {
    const items = this.getItems().filter((item) => item === from || (!item.disabled && !item.hidden));
    const item = this.disabled ? undefined : rove(event, items, from, vertical ? 'vertical' : 'horizontal');
    if (!item) return;
    event.preventDefault();
    const tab = this.#tabOf(item)!;
    tab.focus({ preventScroll: true });
    scrollToTab(tab);
    if (items.every((each) => this.modeOf(each) === 'client')) void this.choose(item);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-tab-panel': TabPanel;
  }
}
