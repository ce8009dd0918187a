import { css, html, type CSSResultGroup, type PropertyValues } from 'lit';
import { enterView } from '../../ajax/view.js';
import { rootOf } from '../../core/dom/dom.js';
import { hasFocusWithin } from '../../core/dom/focus-within.js';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { drawNow } from '../../core/element/draw-now.js';
import { FacetryElement } from '../../core/element/element.js';
import { emit } from '../../core/element/events.js';
import { isParsing, whenParsed, whileConnected } from '../../core/element/lifetime.js';
import { report } from '../../core/element/report.js';
import { structure } from '../../core/element/watch.js';
import { REQUEST_EVENTS, Requesting, wantsRequest } from '../ajax/request-attributes.js';
import { Switching, switchTypeOf, type SwitchType } from '../ajax/switching.js';
import { sameList } from '../shared/same-list.js';
import { submitChoice } from './choice-field.js';
import { nearestOf } from './content.js';
import { Switcher } from './switcher.js';
import { TogglePanelItem } from './toggle-panel-item.js';

/** The `detail` of `beforeitemchange` and `itemchange`. */
export interface ItemChangeDetail {
  /** The name of the previous item, if there was one. */
  oldItem?: string;
  /** The name of the new item. */
  newItem: string;
}

/** The chosen item. It is a name or an index until an item with that name or index is found. */
type Choice = TogglePanelItem | string | number | undefined;

const nameOf = (item: TogglePanelItem, items: readonly TogglePanelItem[]): string =>
  item.name || item.id || String(items.indexOf(item));

const isAvailable = (item: TogglePanelItem): boolean => !item.disabled && !item.hidden;

/**
 * Shows one of its items at a time, and draws nothing of its own. `x-toggle-control` or script switches it.
 *
 * @fires {CustomEvent<ItemChangeDetail>} beforeitemchange - A switch is about to start. Cancel it to stay.
 * @fires {CustomEvent<ItemChangeDetail>} itemchange - A switch is done, and the new item shows.
 * @slot - The items, and anything that shows with all of them.
 * @cssstate busy - A switch waits for the server.
 */
export class TogglePanel extends Switching(Requesting(FacetryElement)) {
  static override tag = 'x-toggle-panel';
  static override uses: readonly (typeof FacetryElement)[] = [TogglePanelItem];
  static override events = ['beforeitemchange', 'itemchange', ...REQUEST_EVENTS];
  static override styles: CSSResultGroup = css`
    :host {
      display: block;
    }
  `;

  readonly #switcher = new Switcher<Choice>(this, undefined);
  /** The items as of the last update. */
  #items: TogglePanelItem[] = [];
  /** The index of the item that was last shown. If that item is removed, its neighbour is shown. */
  #lastIndex = 0;

  /**
   * The field name under which the active item's name is submitted. Without it, the request of a switch uses the id.
   */
  @attr.string() name?: string;

  /** Lets `@next` go from the last item to the first, and `@prev` the other way. */
  @attr.boolean() cycledSwitching = false;

  constructor() {
    super();
    whileConnected(this, () => {
      if (isParsing()) whenParsed(() => this.requestUpdate());
      return structure.watch(this, () => sameList(this.getItems(), this.#items) || this.requestUpdate());
    });
  }

  /** The name of the active item. The default is the first enabled item. Setting this sends no request. */
  @attr.string()
  get activeItem(): string | undefined {
    const { shown } = this;
    const { choice } = this.#switcher;
    return shown ? nameOf(shown, this.getItems()) : typeof choice === 'string' ? choice : undefined;
  }
  set activeItem(name: string | undefined) {
    this.#switcher.set(name || undefined);
  }

  /** The index of the active item from 0, or -1 if there are no items. Setting this sends no request. */
  @attr.number({ min: 0, integer: true })
  get selectedIndex(): number {
    return this.getItems().indexOf(this.shown!);
  }
  set selectedIndex(index: number) {
    this.#switcher.set(index < 0 ? undefined : index);
  }

  /** Returns the items in order. */
  getItems(): TogglePanelItem[] {
    return nearestOf(this, TogglePanelItem, TogglePanel);
  }

  /** Returns the names of the items in order. */
  getItemsNames(): string[] {
    return this.getItems().map((item, _, items) => nameOf(item, items));
  }

  /**
   * Switches to an item as the user would. Resolves to whether the switch was accepted.
   *
   * @param name - An item's name or id, `@first`, `@prev`, `@next` or `@last`.
   * @param options - With `immediate`, invalid fields do not block the switch.
   */
  async switchToItem(name: string, options?: { immediate?: boolean }): Promise<boolean> {
    const items = this.getItems();
    const at = items.indexOf(this.shown!);
    const available = items.filter(isAvailable);
    const round = (end: number): TogglePanelItem | undefined => (this.cycledSwitching ? available.at(end) : undefined);
    const relative = new Map([
      ['@first', available[0]],
      ['@last', available.at(-1)],
      ['@next', items.slice(at + 1).find(isAvailable) ?? round(0)],
      ['@prev', items.slice(0, at).findLast(isAvailable) ?? round(-1)],
    ]);
    const item = relative.has(name) ? relative.get(name) : this.#find(String(name), items);
    if (!item && !relative.has(name)) this.#reportMissing(`the name "${name}"`);
    return !!item && this.choose(item, options?.immediate);
  }

  /** @internal */
  async choose(item: TogglePanelItem, immediate = false): Promise<boolean> {
    const from = this.shown;
    if (this.disabled || !isAvailable(item)) return false;
    if (item === (this.#switcher.pending?.choice ?? from)) return this.#switcher.settled;
    if (item !== from && !this.emit('beforeitemchange', { detail: this.#change(from, item) })) return false;
    return this.#go(item, this.modeOf(item), immediate);
  }

  /**
   * Shows an item immediately, without a request.
   * @internal
   */
  reveal(item: TogglePanelItem): void {
    if (item !== this.shown && !item.hidden) void this.#go(item, 'client', true);
  }

  /** The item that is showing. */
  protected get shown(): TogglePanelItem | undefined {
    const items = this.getItems();
    const chosen = this.#find(this.#switcher.choice, items);
    if (chosen && !chosen.hidden) return chosen;
    const from = this.#switcher.choice instanceof Element ? this.#lastIndex : 0;
    return items.slice(from).find(isAvailable) ?? items.findLast(isAvailable) ?? items.find(({ hidden }) => !hidden);
  }

  protected modeOf(item: TogglePanelItem): SwitchType {
    return item.switchType ?? this.switchType ?? (item.src ? 'ajax' : switchTypeOf(this));
  }

  /**
   * Focuses an item's header. It is called if the focus was in the item that closed, and the new item has nothing to
   * focus.
   */
  protected focusHeader(_item: TogglePanelItem): void {}

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const switcher = this.#switcher;
    const { choice } = switcher;
    const { shown } = this;
    const items = this.getItems();
    for (const item of this.#items)
      if (!items.includes(item) && item.itemState.panel === this) item.setItemState({ active: true });
    this.#items = items;
    for (const item of items) {
      item.setItemState({
        panel: this,
        active: item === shown,
        pending: item === switcher.pending?.choice,
        locked: this.disabled,
      });
    }
    if (!shown || isParsing()) return;
    this.#lastIndex = items.indexOf(shown);
    // A name that matches nothing is kept, since its item may be added later.
    if (choice === undefined || choice instanceof Element || this.#find(choice, items)) switcher.choice = shown;
    else this.#reportMissing(typeof choice === 'string' ? `the name "${choice}"` : `the index ${choice}`);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { shown } = this;
    submitChoice(this, this.name, shown && this.activeItem);
    if (this.isConnected) void shown?.source.fill(this);
  }

  protected override view(): unknown {
    return html`<slot></slot>`;
  }

  #find(choice: Choice, items: readonly TogglePanelItem[]): TogglePanelItem | undefined {
    if (typeof choice === 'number') return items[choice];
    if (choice instanceof Element && items.includes(choice)) return choice;
    // If a framework has replaced the item, its successor is found by name.
    const name = choice instanceof Element ? choice.name || choice.id : choice;
    if (!name) return undefined;
    return items.find((item) => nameOf(item, items) === name) ?? items.find(({ id }) => id === name);
  }

  #reportMissing(what: string): void {
    report(this, `no item has ${what}. Its items are: ${this.getItemsNames().join(', ') || 'none'}.`);
  }

  #change(from: TogglePanelItem | undefined, to: TogglePanelItem): ItemChangeDetail {
    const items = this.getItems();
    return { oldItem: from && nameOf(from, items), newItem: nameOf(to, items) };
  }

  #go(item: TogglePanelItem, declared: SwitchType, immediate: boolean): Promise<boolean> {
    const from = this.shown;
    const { source } = item;
    const stays = item === from;
    // Unless the panel has a request of its own to send, the switch only loads the content.
    const loads = !!item.src && declared.startsWith('ajax') && !wantsRequest(this);
    const needless = stays || (declared === 'ajax-lazy' && source.loaded);
    const hadFocus = !!from?.contains(native(rootOf(this)).activeElement) && !from.shadowRoot?.activeElement;
    if (!stays && !loads && (declared === 'ajax' || !source.loaded)) source.expire();
    return this.#switcher.go(item, {
      sender: this,
      mode: loads ? (needless ? 'client' : 'ajax') : declared,
      fields: [[this.name ?? this.id, this.#change(from, item).newItem]],
      holders: this.getItems(),
      leaving: stays ? undefined : from,
      entering: stays ? undefined : item,
      activator: item,
      immediate,
      load: loads ? source.load : undefined,
      done: () => {
        const to = this.shown;
        if (!to || to === from) return;
        drawNow(to);
        if (hadFocus && (native(document).activeElement === native(document).body || hasFocusWithin(from!))) {
          enterView(this, false);
          if (!hasFocusWithin(to)) this.focusHeader(to);
        }
        if (from) emit(from, 'leave');
        emit(to, 'enter');
        this.emit('itemchange', { detail: this.#change(from, to) });
      },
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-toggle-panel': TogglePanel;
  }
}
