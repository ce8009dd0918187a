import { html, nothing, type PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { drawNow } from '../../core/element/draw-now.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { Anchored } from '../../core/overlay/anchor.js';
import { MenuEntry } from './entry.js';
import { MenuList } from './list.js';
import { entryStyles, listStyles } from './styles.js';

/**
 * An entry that opens the items inside it as a submenu.
 *
 * @slot icon - In place of `icon-url`.
 * @slot label - In place of `value`.
 * @csspart item - The group's row.
 * @csspart list - The submenu.
 */
export class MenuGroup extends Anchored(MenuEntry) {
  static override tag = 'x-menu-group';
  static override parts = ['list'];
  static override styles = [entryStyles, listStyles];

  /** Keeps the submenu from opening. */
  @attr.boolean() disabled = false;

  readonly #list = new MenuList(this);
  #drawn = false;
  #close?: () => void;

  constructor() {
    super();
    whileConnected(this, () => () => this.hide());
  }

  /** @internal */
  get submenu(): MenuList {
    return this.#list;
  }

  /** Opens the submenu, if the menu that contains this group is open. */
  show(): void {
    if (this.#close || this.disabled || !this.row?.checkVisibility()) return;
    this.#drawn = true;
    this.#list.opener = this;
    this.listed?.closeSubmenus(this);
    drawNow(this);
    const { row, direction, jointPoint, horizontalOffset, verticalOffset } = this;
    const settings = { direction, jointPoint, horizontalOffset, verticalOffset };
    this.#close = this.#list.open({ anchor: row, opener: row, invoker: row, settings, withdraw: () => this.hide() });
    this.emitOnMenus('groupshow', { group: this });
  }

  /** Closes the submenu. */
  hide(): void {
    const close = this.#close;
    this.#close = undefined;
    close?.();
    if (close) this.emitOnMenus('grouphide', { group: this });
  }

  protected chosen(): void {}

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.disabled) this.hide();
  }

  protected override view(): unknown {
    const label = html`<slot name="label">${this.labelText()}</slot>`;
    return [this.rowView({ label }), this.#drawn ? this.#list.view(this.text) : nothing];
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-menu-group': MenuGroup;
  }
}
