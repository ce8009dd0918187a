import { html, type PropertyValues } from 'lit';
import { copiesOf, hasContent } from '../../core/dom/copies.js';
import { afterListeners } from '../../core/dom/last-listener.js';
import { native } from '../../core/dom/native.js';
import { isBehavior } from '../../core/element/attach-rule.js';
import { attr } from '../../core/element/attributes.js';
import { slotted } from '../../core/element/children.js';
import { drawNow } from '../../core/element/draw-now.js';
import { runsScript } from '../../core/template/bindings.js';
import { fillAddress, fillNames, fillText } from '../../core/template/macros.js';
import { REQUEST_EVENTS, Requesting } from '../ajax/request-attributes.js';
import { asksForTab, sendFrom } from '../ajax/requesting.js';
import { submitForm, switchType, switchTypeOf, type SwitchType } from '../ajax/switching.js';
import { MenuEntry } from './entry.js';
import { lists, type MenuList } from './list.js';
import { entryStyles } from './styles.js';

/** Returns the text nodes that show, in the order of the page. */
function textsIn(node: Node): Text[] {
  if (node instanceof Text) return [node];
  return /^(script|style)$/i.test(native(node).nodeName) ? [] : [...native(node).childNodes].flatMap(textsIn);
}

/**
 * An item of a menu, or a button of a toolbar. Choosing it fires `click`, and then follows its link, sends its request or
 * submits its form. An `x-popup-menu` inside it is its submenu. Its other content is its label.
 *
 * @slot icon - In place of `icon-url`.
 * @csspart item - The item's row.
 * @cssstate busy - A request of this element is waiting or on its way.
 * @cssstate standalone - The item is in no menu.
 */
export class MenuItem extends Requesting(MenuEntry) {
  static override tag = 'x-menu-item';
  static override events = REQUEST_EVENTS;
  static override misplaced = 'x-menu-item,x-menu-group,x-menu-separator';
  static override styles = entryStyles;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  /** The address of the item's icon while it is disabled. */
  @attr.string() iconDisabled?: string;

  /** Makes the item a link. */
  @attr.string() href?: string;

  /** Makes the item a checkbox, which is toggled when the item is chosen. */
  @attr.boolean() checked?: boolean;

  /** Leaves the menu open when the item is chosen, so that the user can tick several checkboxes. */
  @attr.boolean() keepOpen = false;

  /** The field name under which the item's request sends `value` or, for a checkbox, `true` or `false`. */
  @attr.string() name?: string;

  /**
   * What choosing the item does: only fire `click`, send a request, or submit the form. The default is the menu's
   * setting.
   */
  @attr.custom(switchType, { alias: 'mode' }) submitMode?: SwitchType;

  #choice?: Event;

  constructor() {
    super();
    afterListeners<MouseEvent>(this, 'click', (event) => {
      if (event === this.#choice && !event.defaultPrevented) this.perform(event);
      this.#choice = undefined;
    });
  }

  /** Chooses the item as the user would, even while its menu is closed. */
  activate(): void {
    drawNow(this);
    this.press();
  }

  /** The same as `activate()`. */
  override click(): void {
    this.activate();
  }

  /** @internal */
  get submenu(): MenuList | undefined {
    return [...this.children].flatMap((child) => (child instanceof MenuEntry ? [] : (lists.get(child) ?? [])))[0];
  }

  /** @internal */
  override get hasIcon(): boolean {
    return super.hasIcon || this.checked !== undefined;
  }

  protected chosen(event: MouseEvent): void {
    this.#choice = event;
    if (this.checked !== undefined) this.checked = !this.checked;
    if (!this.keepOpen) this.listed?.closeAll(event);
    this.emitOnMenus('itemclick', { item: this });
  }

  /** Performs the item's action, if no listener has cancelled the click. */
  protected perform(event: MouseEvent): void {
    const { name, checked, url, href } = this;
    const mode = switchTypeOf(this, this.submitMode ?? (this.listed?.setting('submitMode') as SwitchType | undefined));
    const params: [string, string][] = name ? [[name, String(checked ?? this.labelText())]] : [];
    if (mode === 'client' || (href && (mode === 'server' || asksForTab(event)))) return;
    event.preventDefault();
    const address = url && fillAddress(this, 'url');
    if (mode === 'server') return void submitForm(this, params, address);
    const [render, execute] = [fillNames(this, 'render'), fillNames(this, 'execute')];
    void sendFrom(
      this,
      { target: this, activator: href ? this.row : undefined, params, yieldsToNewer: true },
      { event, url: address, render, execute },
    );
  }

  protected override view(): unknown {
    const content = this.#content();
    const copies = this.#filled(content);
    const href = fillAddress(this, 'href');
    return html`${this.rowView({
        label: hasContent(content) ? (copies ?? html`<slot name="label"></slot>`) : this.labelText(),
        image: fillAddress(this, this.disabled && this.iconDisabled ? 'iconDisabled' : 'iconUrl'),
        checked: this.checked,
        href: href && !runsScript(href) ? href : undefined,
      })}<slot></slot>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const assigned: Record<string, Node[]> = {
      icon: slotted(this, 'icon'),
      label: this.#content(),
      '': [...this.children].filter(isBehavior),
    };
    for (const slot of this.renderRoot.querySelectorAll('slot')) slot.assign(...(assigned[slot.name] as Element[]));
  }

  #content(): Node[] {
    return [...this.childNodes].filter(
      (node) => node instanceof Text || (node instanceof Element && !native(node).slot && !isBehavior(node)),
    );
  }

  /** Returns copies of the content that show the values of its macros, if it has any. The originals keep the macros. */
  #filled(content: Node[]): Node[] | undefined {
    const originals = content.flatMap(textsIn);
    const texts = originals.map((node) => fillText(node, 'data'));
    if (originals.every((node, at) => node.data === texts[at])) return undefined;
    const copies = copiesOf(content);
    for (const [at, node] of copies.flatMap(textsIn).entries()) node.data = texts[at] ?? node.data;
    return copies;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-menu-item': MenuItem;
  }
}
