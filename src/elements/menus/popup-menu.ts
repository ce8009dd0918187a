import { html, nothing, type PropertyValues } from 'lit';
import { drawsRows } from '../../ajax/regions.js';
import { focusedElement } from '../../core/dom/dom.js';
import { hasFocusWithin } from '../../core/dom/focus-within.js';
import { whenStripped } from '../../core/dom/host-page.js';
import { native } from '../../core/dom/native.js';
import { watchRerender } from '../../core/dom/rerender.js';
import { eventNames, type Attachment } from '../../core/element/attach-rule.js';
import { attr } from '../../core/element/attributes.js';
import { Behavior } from '../../core/element/behavior.js';
import { length } from '../../core/element/length.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { report } from '../../core/element/report.js';
import { translator } from '../../core/i18n/messages.js';
import { watchLongPress } from '../../core/input/long-press.js';
import { pointAt, type Anchor, type Anchoring } from '../../core/overlay/anchor.js';
import { isBlocked, openLayer } from '../../core/overlay/layers.js';
import { fromPopupIn, Popup, POPUP_EVENTS, type PopupDetail } from '../../core/overlay/popup.js';
import { bindScope, findById } from '../../core/template/scope.js';
import { switchType, type SwitchType } from '../ajax/switching.js';
import { MenuEntry } from './entry.js';
import { inRowOf, invocationOf, scopeFor, type Invocation } from './invocation.js';
import { MenuList } from './list.js';
import { MenuItem } from './menu-item.js';
import { listStyles } from './styles.js';

const text = translator({ 'menu.label': 'Menu' });

const BUTTON = 'button,a,[role=button],input:is([type=button],[type=submit],[type=image])';
/** A table's active cell is `contenteditable` only so that an input method can start on it. */
const TEXT_FIELD =
  'textarea,[contenteditable]:not(.x-editable-cell),input:not([type=checkbox],[type=radio],[type=button],[type=submit])';

/**
 * A menu that opens on its target's `contextmenu`, or on another `event`. On a table it is shared by the rows. At each
 * showing, `{name}` in its items is filled from the row, or from the options of `show()`.
 *
 * @fires {CustomEvent<{ item: MenuItem }>} itemclick - One of its items was chosen.
 * @fires {CustomEvent<{ group: Element }>} groupshow - A submenu opened.
 * @fires {CustomEvent<{ group: Element }>} grouphide - A submenu closed.
 * @csspart list - The box with the items.
 * @csspart indent - The room for an icon at the start of each item.
 * @cssstate open - The menu is open.
 */
export class PopupMenu extends Popup(Behavior) {
  static override tag = 'x-popup-menu';
  static override uses: typeof Behavior.uses = [MenuItem];
  static override events = [...POPUP_EVENTS, 'itemclick', 'groupshow', 'grouphide'];
  static override parts = ['list', 'indent'];
  static override styles = [Behavior.styles, listStyles];

  /** The menu's name for screen readers. */
  @attr.string() label?: string;

  /**
   * The milliseconds that the pointer must rest on an entry before its submenu opens. The default is 100. With -1, only
   * a click opens it.
   */
  @attr.number({ alias: 'show-delay', min: -1 }) submenuShowDelay?: number;

  /**
   * The milliseconds that a submenu stays open after the pointer has moved to another entry. The default is 500. With
   * -1, it stays open.
   */
  @attr.number({ alias: 'hide-delay', min: -1 }) submenuHideDelay?: number;

  /** Whether the items leave room for icons. By default they do if any of them has an icon. */
  @attr.boolean() indentVisible?: boolean;

  /** The minimum width of the list. */
  @attr.custom(length) popupWidth = '';

  /** Keeps the menu from opening, so that the browser shows its own menu. */
  @attr.boolean() disabled = false;

  /**
   * What choosing an item does, unless the item sets its own mode: only fire `click`, send a request, or submit the
   * form.
   */
  @attr.custom(switchType, { alias: 'mode' }) submitMode?: SwitchType;

  protected readonly list: MenuList = new MenuList(this);

  #at: { x?: number; y?: number } = {};
  #invocation: Invocation = {};
  /** The button that opened the menu, and to which it is anchored. */
  #button?: Element;
  /**
   * True if the menu is outside the open modal dialog, which would make it inert. It then shows in a modal dialog of
   * its own.
   */
  #needsOwnDialog = false;
  #drawn = false;
  #stopPress?: () => void;

  constructor() {
    super();
    whileConnected(this, () => {
      const stop = watchRerender(document.documentElement, { after: () => this.#markButtons() });
      return () => {
        stop();
        this.#stopPress?.();
      };
    });
    this.addEventListener('show', () => this.#emitGroupEvent('groupshow'));
    this.addEventListener('hide', () => this.#emitGroupEvent('grouphide'));
  }

  /** Shows the menu with its corner at that point of the viewport. */
  showAtXY(x: number, y: number): void {
    this.#at = { x: Number(x), y: Number(y) };
    this.show();
  }

  /** Shows the menu where an event occurred. */
  showForEvent(event: Event): void {
    this.show(event);
  }

  /** Sets the distance from the left of the viewport at which `show()` puts the menu. */
  setLeft(x: number): void {
    this.#at.x = Number(x);
  }

  /** Sets the distance from the top of the viewport at which `show()` puts the menu. */
  setTop(y: number): void {
    this.#at.y = Number(y);
  }

  /** Returns the menu's distance from the left of the viewport, in pixels. */
  getLeft(): number {
    return this.list.isOpen ? this.list.element.getBoundingClientRect().left : (this.#at.x ?? 0);
  }

  /** Returns the menu's distance from the top of the viewport, in pixels. */
  getTop(): number {
    return this.list.isOpen ? this.list.element.getBoundingClientRect().top : (this.#at.y ?? 0);
  }

  /** Chooses the item with that id, even while the menu is closed. */
  activateItem(id: string): void {
    const item = findById(this, id);
    if (item instanceof MenuItem && this.contains(item)) item.activate();
    else report(this, `it has no item with the id "${id}".`);
  }

  /** Focuses the first item, if the menu is open. */
  override focus(): void {
    if (this.list.isOpen) this.list.focus(0);
  }

  /** Removes the focus from the menu. */
  override blur(): void {
    if (hasFocusWithin(this)) native(focusedElement())?.blur();
  }

  protected override get attachment(): Attachment {
    // A menu inside an item is that item's submenu, and a column menu is opened by its table. Neither attaches to a
    // target.
    const standalone = this.standalone || !!this.#parentEntry || /^column-?menu$/i.test(this.slot);
    return { for: this.for, event: this.event, standalone, controlsOnly: true };
  }

  protected override eventsOn(): string[] {
    const types = this.#openedBy;
    return [...new Set([...types, 'keydown', ...(types.includes('contextmenu') ? ['pointerdown'] : [])])];
  }

  protected override hears(event: Event, target: Element): boolean {
    return super.hears(event, target) && !fromPopupIn(target, event);
  }

  protected trigger(event: Event, target: Element): void {
    const types = this.#openedBy;
    const origin = event.composedPath()[0] as Element;
    const { key, shiftKey, pointerType } = event as KeyboardEvent & PointerEvent;
    const asks = types.includes('contextmenu') && (key === 'ContextMenu' || (key === 'F10' && shiftKey));
    const isButton = this.#opensByPress(target);
    // A text field inside the target keeps the browser's menu, which people need for pasting.
    const foreign =
      (origin !== target && native(origin).matches(TEXT_FIELD)) ||
      (drawsRows(target) && !inRowOf(target, invocationOf(event).origin ?? origin));
    if (this.disabled || foreign || event.defaultPrevented) return;
    if (types.includes(event.type) || asks || (isButton && /^Arrow(Down|Up)$/.test(key))) {
      if (event.type !== 'click' || isButton) event.preventDefault();
      if (isButton && this.isVisible() && event.type === 'click') return this.hide(event);
      this.#button = isButton ? target : undefined;
      this.show(event);
    } else if (event.type === 'pointerdown' && pointerType === 'touch') {
      this.#stopPress?.();
      this.#stopPress = watchLongPress(
        event as PointerEvent,
        target as HTMLElement,
        () => this.isVisible() || this.show(event),
      );
    }
  }

  /** The element to which the menu is always anchored, with the settings for its position. */
  protected get fixedAnchor(): [Element, Partial<Anchoring>] | undefined {
    return undefined;
  }

  /** Returns the content of the list. */
  protected items(): unknown {
    return html`<slot></slot>`;
  }

  protected override prepare({ event, parameters }: PopupDetail): boolean {
    const entry = this.#parentEntry;
    this.#invocation = invocationOf(event);
    if (!this.isVisible()) this.#needsOwnDialog = isBlocked(this);
    if (entry) this.list.opener = entry;
    else bindScope(this, scopeFor(this, this.#invocation.origin, parameters));
    return !this.disabled && entry?.row?.checkVisibility() !== false;
  }

  protected present({ event }: PopupDetail): () => void {
    const { list, fixedAnchor } = this;
    const { origin, point, opener } = this.#invocation;
    const button =
      list.opener?.row ?? fixedAnchor?.[0] ?? this.#button ?? (native(origin)?.closest('[aria-haspopup]') || undefined);
    const withdraw = (): void => this.withdraw();
    const ownDialog = this.renderRoot.querySelector('dialog');
    const closeOwnDialog =
      ownDialog && openLayer({ element: ownDialog, modal: true, opener: button ?? opener, dismiss: withdraw });
    const anchor = button ?? point ?? (event && origin) ?? this.#defaultAnchor();
    list.element.style.minWidth = this.popupWidth && `min(${this.popupWidth}, 100vw - 1rem)`;
    const close = list.open({
      anchor,
      opener: button ?? opener,
      invoker: button,
      settings: fixedAnchor?.[1],
      withdraw,
    });
    const { key } = (event ?? {}) as Partial<KeyboardEvent>;
    if (!list.opener) list.focus(point ? undefined : key === 'ArrowUp' ? -1 : 0);
    this.#markButtons();
    return () => {
      close();
      closeOwnDialog?.();
      queueMicrotask(() => {
        if (!this.isVisible()) this.#button = undefined;
      });
    };
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.disabled) this.withdraw();
    this.#markButtons();
    this.#parentEntry?.requestUpdate();
  }

  protected override view(): unknown {
    // The list stays rendered after closing, so that an item in the shadow root can finish its action.
    this.#drawn ||= this.isVisible();
    if (!this.#drawn) return nothing;
    const label =
      this.label ||
      this.list.opener?.text ||
      this.#button?.textContent.trim().split('\n')[0] ||
      text(this, 'menu.label');
    const list = this.list.view(label, this.items());
    return this.#needsOwnDialog ? html`<dialog aria-label=${label}>${list}</dialog>` : list;
  }

  get #openedBy(): string[] {
    return this.event.length ? eventNames(this) : ['contextmenu'];
  }

  get #parentEntry(): MenuEntry | undefined {
    const parent = this.parentElement;
    return parent instanceof MenuEntry && parent.submenu === this.list ? parent : undefined;
  }

  #defaultAnchor(): Anchor {
    const { x, y } = this.#at;
    // The list is placed two pixels below a point, to keep it from under the pointer. This offsets that gap.
    return x === undefined && y === undefined
      ? (this.attachedTo[0] ?? this.parentElement ?? pointAt(0, 0))
      : pointAt(x ?? 0, (y ?? 0) - 2);
  }

  #opensByPress(target: Element): boolean {
    return eventNames(this).includes('click') && native(target).matches(BUTTON);
  }

  /**
   * Gives each button that opens the menu the ARIA attributes of a menu button. Re-rendering removes them, so this runs
   * again then.
   */
  #markButtons(): void {
    for (const button of this.event.length ? this.attachedTo.filter((target) => this.#opensByPress(target)) : []) {
      whenStripped(button, 'aria-haspopup', () => this.isConnected && this.#markButtons());
      button.ariaHasPopup = 'menu';
      button.ariaExpanded = String(this.isVisible() && button === this.#button);
    }
  }

  #emitGroupEvent(type: string): void {
    const group = this.#parentEntry;
    group?.emitOnMenus(type, { group });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-popup-menu': PopupMenu;
  }
}
