import { css, html, nothing, type PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement } from '../../core/element/element.js';
import { emit } from '../../core/element/events.js';
import { isParsing, whenParsed, whileConnected } from '../../core/element/lifetime.js';
import { report } from '../../core/element/report.js';
import { structure } from '../../core/element/watch.js';
import { inlineStep, rove } from '../../core/input/roving.js';
import { switchType, type SwitchType } from '../ajax/switching.js';
import { sameList } from '../shared/same-list.js';
import { undoIfPageStays } from './cancelled-navigation.js';
import { submitChoice } from './choice-field.js';
import { nearestOf } from './content.js';
import { PanelMenuGroup } from './panel-menu-group.js';
import { PanelMenuItem } from './panel-menu-item.js';
import { panelStyles } from './styles.js';
import { Switcher, type SwitchOptions } from './switcher.js';

const childrenOf = (parent: Element): PanelMenuItem[] => nearestOf(parent, PanelMenuItem, PanelMenu);

const itemsIn = (parent: Element): PanelMenuItem[] => childrenOf(parent).flatMap((item) => [item, ...itemsIn(item)]);

const isGroup = (item: Element): item is PanelMenuGroup => item instanceof PanelMenuGroup;

/**
 * A menu that stays on the page, with groups that open in place. It is a navigation landmark of buttons and links.
 *
 * @fires {CustomEvent<ItemChangeDetail>} itemchange - Another item is the active one.
 * @slot - The menu's items and groups.
 */
export class PanelMenu extends FacetryElement {
  static override tag = 'x-panel-menu';
  static override uses = [PanelMenuItem, PanelMenuGroup];
  static override events = ['itemchange'];
  static override styles = [
    panelStyles,
    css`
      [role='list'] {
        padding: calc(0.35 * var(--x-spacing));
        overflow: auto;
      }
    `,
  ];

  readonly #switcher = new Switcher<string | undefined>(this, undefined);
  /** The items, and the active one, as of the last update. */
  #items: PanelMenuItem[] = [];
  #selected?: PanelMenuItem;
  /** The last value of `active-item` that matched an item. */
  #found?: string;

  /** The menu's name for screen readers. */
  @attr.string() label?: string;

  /** The field name under which the active item's name is submitted. Without it, a request uses the id. */
  @attr.string() name?: string;

  /** Whether opening a group closes its sibling groups. */
  @attr.boolean() expandSingle = true;

  /** The mouse event on a group's label that opens the group. Keys and touch always work. */
  @attr.string() expandEvent = 'click';

  /** The mouse event on a group's label that closes the group. `mouseleave` means leaving the whole group. */
  @attr.string() collapseEvent = 'click';

  /** The default `switch-type` of the groups. */
  @attr.custom(switchType) groupMode?: SwitchType;

  /** The default `switch-type` of the items. */
  @attr.custom(switchType) itemMode?: SwitchType;

  /** Whether the groups around the active item are marked too. */
  @attr.boolean() bubbleSelection = true;

  /** Disables all items and groups. */
  @attr.boolean() disabled = false;

  constructor() {
    super();
    whileConnected(this, () => {
      if (isParsing()) whenParsed(() => this.requestUpdate());
      return structure.watch(this, () => sameList(itemsIn(this), this.#items) || this.requestUpdate());
    });
  }

  /** The name of the selected item. Setting it sends no request. */
  @attr.string()
  get activeItem(): string | undefined {
    return this.#switcher.choice;
  }
  set activeItem(name: string | undefined) {
    this.#switcher.set(name || undefined);
  }

  /** Opens every enabled group, regardless of `expand-single`. */
  expandAll(): void {
    for (const group of itemsIn(this).filter(isGroup)) void group.follow(true);
  }

  /** Closes every enabled group, without a request. */
  collapseAll(): void {
    for (const group of itemsIn(this).filter(isGroup)) void group.follow(false);
  }

  /** Selects the item with that name or id. Resolves to whether that was accepted. */
  async selectItem(name: string): Promise<boolean> {
    if (!this.hasUpdated) await this.updateComplete;
    const item = this.#find(name);
    if (!item) this.#reportMissing(name);
    return !!item && item.select();
  }

  /** @internal */
  fieldFor(item: PanelMenuItem): SwitchOptions['fields'][0] {
    return [this.name ?? this.id, item.key];
  }

  /** @internal */
  choose(item: PanelMenuItem, mode: SwitchType, link?: Element): Promise<boolean> {
    const step: SwitchOptions<string | undefined> = {
      sender: item,
      mode,
      fields: link ? [] : [this.fieldFor(item)],
      entering: item,
      activator: link,
      done: (oldItem) => {
        const newItem = this.activeItem;
        emit(item, 'itemselect');
        if (item.selectable && newItem !== oldItem) this.emit('itemchange', { detail: { oldItem, newItem } });
      },
    };
    // An item that only runs a command uses a separate switcher, so that the selection stays as it is.
    const switcher = item.selectable ? this.#switcher : new Switcher<string | undefined>(this, undefined);
    return switcher.go(item.key, step);
  }

  /**
   * Selects the active item again if the user follows a link and then stays on the page.
   * @internal
   */
  expectToLeave(): void {
    const { activeItem } = this;
    undoIfPageStays(() => {
      const oldItem = this.activeItem;
      this.activeItem = activeItem;
      if (oldItem !== activeItem) this.emit('itemchange', { detail: { oldItem, newItem: activeItem } });
    });
  }

  /** @internal */
  opened(group: PanelMenuGroup): void {
    const siblings = this.expandSingle ? childrenOf(this.#groupsAround(group).at(-1) ?? this) : [];
    for (const other of siblings.filter(isGroup)) if (other !== group) void other.follow(false);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { activeItem } = this;
    const selected = activeItem === undefined ? undefined : this.#find(activeItem);
    const path = selected ? this.#groupsAround(selected) : [];
    const updateItems = (parent: Element, locked: boolean): void => {
      for (const item of childrenOf(parent)) {
        const holdsSelected = this.bubbleSelection && isGroup(item) && path.includes(item);
        item.setItemState({ menu: this, selected: item === selected, holdsSelected, locked });
        if (changed.has('expandEvent') || changed.has('collapseEvent')) item.requestUpdate();
        updateItems(item, item.off);
      }
    };
    updateItems(this, this.disabled);
    if (selected !== this.#selected) for (const group of path) group.expanded ||= !group.hasAttribute('expanded');
    // A name that matched earlier is not reported. The item that the user chose may just have been removed.
    if (selected) this.#found = activeItem;
    else if (activeItem && activeItem !== this.#found && childrenOf(this).length && !isParsing())
      this.#reportMissing(activeItem);
    this.#items = itemsIn(this);
    this.#selected = selected;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    submitChoice(this, this.name, this.activeItem);
  }

  protected override view(): unknown {
    return html`<nav class="frame" aria-label=${this.label ?? nothing} @keydown=${this.#handleKeydown}>
      <div role="list"><slot></slot></div>
    </nav>`;
  }

  #find(name: string): PanelMenuItem | undefined {
    const items = itemsIn(this);
    return items.find(({ key }) => key === name) ?? items.find(({ id }) => id === name);
  }

  #reportMissing(name: string): void {
    report(this, `no item or group has the name "${name}".`);
  }

  /** Returns the groups that contain an item, outermost first. */
  #groupsAround(item: PanelMenuItem): PanelMenuGroup[] {
    return itemsIn(this)
      .filter(isGroup)
      .filter((group) => group !== item && group.contains(item));
  }

  #handleKeydown(event: KeyboardEvent): void {
    const items = itemsIn(this).filter((item) => !item.off && item.checkVisibility());
    const from = items.find(({ shadowRoot }) => shadowRoot?.activeElement);
    if (!from) return;
    const step = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey ? 0 : inlineStep(event);
    const open = isGroup(from) && from.expanded;
    const around = this.#groupsAround(from).at(-1);
    const closable = event.key === 'Escape' ? (open ? from : around) : step < 0 && open ? from : undefined;
    const inward = open ? items.find((item) => item !== from && from.contains(item)) : undefined;
    const next = step > 0 ? inward : step < 0 ? around : rove(event, items, from, 'vertical');
    if (closable) void closable.collapse();
    else if (step > 0 && isGroup(from) && !open) void from.expand();
    else if (next) next.focus();
    else return;
    event.preventDefault();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-panel-menu': PanelMenu;
  }
}
