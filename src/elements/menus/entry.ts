import { html, nothing, type PropertyValues } from 'lit';
import { flatAncestry } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { slotted } from '../../core/element/children.js';
import { FacetryElement, setState } from '../../core/element/element.js';
import { emit } from '../../core/element/events.js';
import { observeContent } from '../../core/element/observe-content.js';
import { part } from '../../core/styles/parts.js';
import { icon } from '../../core/styles/view.js';
import { fillAddress, fillText } from '../../core/template/macros.js';
import { registerEntry, listAround, type MenuList } from './list.js';

/** The content that a subclass gives to an entry's row. */
export interface RowContent {
  label: unknown;
  /** The address of the icon, with its macros filled. */
  image?: string;
  checked?: boolean;
  href?: string;
}

/** The base class of a menu's entries: items, and groups that open a submenu. */
export abstract class MenuEntry extends FacetryElement {
  static override kind = 'widget' as const;
  static override parts = ['item'];

  /** The label. */
  @attr.string({ alias: 'label' }) value?: string;

  /** The address of the entry's icon. */
  @attr.string({ alias: 'icon' }) iconUrl?: string;

  /** The SVG path of the default icon. */
  protected readonly iconPath?: string;

  constructor() {
    super();
    registerEntry(this);
    observeContent(this);
  }

  /** @internal */
  abstract get submenu(): MenuList | undefined;

  /**
   * The element that takes the focus.
   * @internal
   */
  get row(): HTMLElement | null | undefined {
    return this.shadowRoot?.querySelector<HTMLElement>('.row');
  }

  /** @internal */
  get listed(): MenuList | undefined {
    return listAround(this);
  }

  /** @internal */
  get hasIcon(): boolean {
    return !!(this.iconUrl ?? this.iconPath) || slotted(this, 'icon').length > 0;
  }

  /**
   * The text of the label.
   * @internal
   */
  get text(): string {
    const label = this.row?.querySelector('.label');
    const assigned = [...(label?.querySelector('slot')?.assignedNodes() ?? [])];
    return [label, ...assigned]
      .map((node) => native(node)?.textContent)
      .join('')
      .trim();
  }

  /** @internal */
  get usable(): boolean {
    return !Reflect.get(this, 'disabled');
  }

  /** Focuses the entry. */
  override focus(options?: FocusOptions): void {
    this.row?.focus(options);
  }

  /**
   * Clicks the entry in response to a key.
   * @internal
   */
  press({ ctrlKey, metaKey, shiftKey }: Partial<KeyboardEvent> = {}): void {
    const init = { bubbles: true, cancelable: true, composed: true, ctrlKey, metaKey, shiftKey };
    this.row?.dispatchEvent(new PointerEvent('click', init));
  }

  /**
   * Opens the submenu. If a key or click event is given, the focus moves into it.
   * @internal
   */
  openSubmenu(event?: Event): void {
    const { submenu, listed } = this;
    if (!submenu || !this.usable) return;
    listed?.closeSubmenus(this);
    submenu.opener = this;
    if (!submenu.isOpen) submenu.owner.show(event);
    if (event && submenu.isOpen) submenu.focus(event instanceof MouseEvent && event.detail ? undefined : 0);
  }

  /** @internal */
  closeSubmenu(): void {
    if (this.submenu?.isOpen) this.submenu.owner.hide();
  }

  /**
   * Fires an event on each menu that contains this entry.
   * @internal
   */
  emitOnMenus(type: string, detail: object): void {
    for (const { owner } of this.listed?.chain ?? []) if (!(owner instanceof MenuEntry)) emit(owner, type, { detail });
  }

  /** Is called when the user activates an entry that has no submenu. */
  protected abstract chosen(event: MouseEvent): void;

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    setState(this, 'standalone', !this.listed);
  }

  protected labelText(): string {
    return fillText(this, 'value');
  }

  protected rowView({ label, image = fillAddress(this, 'iconUrl'), checked, href }: RowContent): unknown {
    const { listed, submenu, usable } = this;
    const picture = image ? html`<img src=${image} alt="" />` : this.iconPath && icon(this.iconPath);
    const mark = checked && listed ? icon('m3.5 8.5 3 3 6-7') : html`<slot name="icon">${picture}</slot>`;
    const indents = listed ? listed.indents : !!image || slotted(this, 'icon').length > 0;
    const checks = checked === undefined ? nothing : String(checked);
    const role = listed ? (checked === undefined ? 'menuitem' : 'menuitemcheckbox') : href ? 'link' : 'button';
    return html`<a
      class="row ${listed ? 'listed' : 'alone'}"
      role=${role}
      tabindex=${listed ? -1 : 0}
      href=${(usable && href) || nothing}
      aria-label=${this.getAttribute('aria-label') ?? nothing}
      aria-disabled=${usable ? nothing : 'true'}
      aria-checked=${listed ? checks : nothing}
      aria-pressed=${listed ? nothing : checks}
      aria-haspopup=${submenu ? 'menu' : nothing}
      aria-expanded=${submenu ? String(submenu.isOpen) : nothing}
      ${part(this, 'item', { disabled: !usable, selected: !!checked })}
      @click=${this.#handleClick}
      @keydown=${this.#handleKeydown}
      >${indents ? html`<span class="icon" ${listed?.indentPart() ?? nothing}>${mark}</span>` : nothing}<span
        class="label"
        >${label}</span
      >${submenu ? icon(listed ? 'm6 4 4 4-4 4' : 'm4 6 4 4 4-4') : nothing}</a
    >`;
  }

  /**
   * This runs before the page's listeners, so that the focus has been restored by the time one of them opens a dialog.
   */
  #handleClick(event: MouseEvent): void {
    const control = flatAncestry(event.composedPath()[0] as Node).find(
      (node) => node === this.row || native(node as Element).matches?.('input,select,textarea'),
    );
    if (!this.usable || control !== this.row) event.stopPropagation();
    else if (this.submenu?.isOpen && !this.listed) this.closeSubmenu();
    else if (this.submenu) this.openSubmenu(event);
    else this.chosen(event);
  }

  /** Handles the keys of a standalone entry. Inside a menu, the list handles them. */
  #handleKeydown(event: KeyboardEvent): void {
    if (this.listed || event.target !== this.row) return;
    if (event.key === 'ArrowDown' && this.submenu) this.openSubmenu(event);
    else if (event.key === 'Enter' || event.key === ' ') this.press(event);
    else return;
    event.preventDefault();
  }
}
