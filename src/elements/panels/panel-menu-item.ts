import { css, html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { originalTextOf } from '../../core/dom/translation.js';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement, setState } from '../../core/element/element.js';
import { part } from '../../core/styles/parts.js';
import { spinner } from '../../core/styles/spinner.js';
import { slot } from '../../core/styles/view.js';
import { runsScript } from '../../core/template/bindings.js';
import { REQUEST_EVENTS, Requesting } from '../ajax/request-attributes.js';
import { asksForTab, isBusy } from '../ajax/requesting.js';
import { Switching, switchTypeOf, type SwitchType } from '../ajax/switching.js';
import { sameList } from '../shared/same-list.js';
import { drawIcon, iconName } from './icons.js';
import type { PanelMenu } from './panel-menu.js';
import { panelStyles } from './styles.js';

/** The state that a panel menu passes to each of its items. */
export interface MenuItemState {
  menu?: PanelMenu;
  selected?: boolean;
  /** True for a group that contains the selected item, if the menu marks such groups. */
  holdsSelected?: boolean;
  /** True if the menu or a surrounding group is disabled. */
  locked?: boolean;
}

/**
 * One entry of a panel menu: a link, a command, or a choice.
 *
 * @fires {CustomEvent} beforeitemselect - The item was pressed. Cancel it to do nothing.
 * @fires {CustomEvent} itemselect - The item is selected, and the server, if it was asked, has agreed.
 * @slot - The label, where it has no other.
 * @slot label - The label, in place of the attribute.
 * @slot left-icon - The icon before the label.
 * @slot right-icon - The icon after the label.
 * @csspart item - The item's button or link.
 * @cssstate selected - The item is the menu's active item.
 * @cssstate busy - The item's request is waiting or on its way.
 */
export class PanelMenuItem extends Switching(Requesting(FacetryElement)) {
  static override tag = 'x-panel-menu-item';
  static override kind: typeof FacetryElement.kind = 'widget';
  static override parts = ['item'];
  static override events = ['beforeitemselect', 'itemselect', ...REQUEST_EVENTS];
  static override misplaced: string | undefined = 'x-panel-menu-item,x-panel-menu-group';
  static override styles: CSSResultGroup = [
    panelStyles,
    css`
      .item {
        display: flex;
        align-items: center;
        gap: calc(0.5 * var(--x-spacing));
        width: 100%;
        margin-block: 1px;
        padding: calc(0.45 * var(--x-spacing)) calc(0.7 * var(--x-spacing));
        border-radius: var(--x-control-border-radius);
      }
      .item.item.item[aria-current] {
        background-color: var(--x-select-background-color);
        color: var(--x-general-link-color);
        font-weight: 600;
        @media (forced-colors: active) {
          text-decoration: underline;
        }
      }
    `,
  ];

  /** The name by which `active-item` and the server refer to the item. The default is its id, or else its label. */
  @attr.string() name?: string;

  /** The item's text. */
  @attr.string() label?: string;

  /** Makes the item a link. In an Ajax mode, the request goes to this address. */
  @attr.string() href?: string;

  /**
   * Whether pressing this entry makes it the menu's active item. The default is true for an item, and false for a
   * group.
   */
  @attr.boolean() selectable = true;

  /** The icon before the label: an address or a built-in name. */
  @attr.custom(iconName) leftIcon?: string;

  /** The icon after the label. */
  @attr.custom(iconName) rightIcon?: string;

  /** @internal */
  itemState: MenuItemState = {};

  /** @internal */
  get key(): string {
    const label = this.querySelector(':scope>[slot=label]') ?? this;
    return this.name || this.id || this.label || originalTextOf(label).trim();
  }

  /** @internal */
  get off(): boolean {
    return this.disabled || !!this.itemState.locked;
  }

  /** @internal */
  setItemState(itemState: MenuItemState): void {
    if (!sameList(Object.values(itemState), Object.values(this.itemState))) this.requestUpdate();
    this.itemState = itemState;
    setState(this, 'selected', !!itemState.selected);
  }

  /** Selects the item as the user would, but does not follow its link. Resolves to whether that was accepted. */
  async select(): Promise<boolean> {
    if (!this.itemState.menu) await this.closest('x-panel-menu')?.updateComplete;
    return !this.off && this.emit('beforeitemselect') && this.commit(this.ownMode);
  }

  /** Focuses the item. */
  override focus(options?: FocusOptions): void {
    this.control?.focus(options);
  }

  protected get control(): HTMLElement | null | undefined {
    return this.renderRoot?.querySelector<HTMLElement>('.item');
  }

  protected get ownMode(): SwitchType {
    return switchTypeOf(this, this.switchType ?? this.itemState.menu?.itemMode);
  }

  /** Selects the item without firing `beforeitemselect`. */
  protected async commit(mode: SwitchType): Promise<boolean> {
    const link = this.control?.matches('[href]') ? this.control : undefined;
    return !!(await this.itemState.menu?.choose(this, mode, link));
  }

  protected press(event: MouseEvent): void {
    const link = this.control!.matches('[href]');
    const mode = this.ownMode;
    if (link && asksForTab(event)) return;
    const proceeds = !this.off && this.emit('beforeitemselect');
    if (!proceeds || mode !== 'client') event.preventDefault();
    else if (link) this.itemState.menu?.expectToLeave();
    if (proceeds) void this.commit(mode);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.itemState.menu?.requestUpdate();
  }

  /** Renders the button or link. A group passes `expanded`. */
  protected drawControl(label: unknown, rightIcon = this.rightIcon, expanded?: boolean): unknown {
    const { off, href } = this;
    const { selected = false, holdsSelected } = this.itemState;
    const busy = isBusy(this);
    const classes = `plain item ${off ? 'off' : ''} ${holdsSelected ? 'holds' : ''}`;
    const partStyle = part(this, 'item', { selected, disabled: off });
    const press = (event: MouseEvent): void => this.press(event);
    const content = html`${slot('left-icon', drawIcon(this.leftIcon))}
      <span class="caption">${slot('label', label)}</span>
      ${busy ? spinner() : nothing}${slot('right-icon', drawIcon(rightIcon))}`;
    return href && !runsScript(href) && !off && expanded === undefined
      ? html`<a
          class=${classes}
          href=${href}
          aria-current=${selected ? 'page' : nothing}
          aria-busy=${busy}
          @click=${press}
          ${partStyle}
          >${content}</a
        >`
      : html`<button
          class=${classes}
          ?disabled=${off}
          aria-current=${selected || nothing}
          aria-expanded=${expanded ?? nothing}
          aria-controls=${expanded === undefined ? nothing : 'items'}
          aria-busy=${busy}
          @click=${press}
          ${partStyle}
        >
          ${content}
        </button>`;
  }

  protected override view(): unknown {
    return html`<div role="listitem">${this.drawControl(html`${this.label}<slot></slot>`)}</div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-panel-menu-item': PanelMenuItem;
  }
}
