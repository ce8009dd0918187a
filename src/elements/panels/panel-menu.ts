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
import { submitChoice } from './choice-field.js';
import { nearestOf } from './content.js';
import { PanelMenuGroup } from './panel-menu-group.js';
import { PanelMenuItem } from './panel-menu-item.js';
import { panelStyles } from './styles.js';
import { Switcher, type Step } from './switcher.js';

const childrenOf = (parent: Element): PanelMenuItem[] => nearestOf(parent, PanelMenuItem, PanelMenu);

const itemsIn = (parent: Element): PanelMenuItem[] => childrenOf(parent).flatMap((item) => [item, ...itemsIn(item)]);

const isGroup = (item: Element): item is PanelMenuGroup => item instanceof PanelMenuGroup;

/**
 * A menu that stays on the page, with groups that open in place. It is a navigation landmark of buttons and links.
 *
 * @fires {CustomEvent<ItemChangeDetail>} itemchange - Another item is the active one.
 * @slot - Its items and groups.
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
  /** The items, and the active one, as they were last drawn. */
  #items: PanelMenuItem[] = [];
  #selected?: PanelMenuItem;
  /** The last name that meant an item. */
  #found?: string;

  /** Its name for screen readers. */
  @attr.string() label?: string;

  /** The field under which the name of the active item is submitted. A request without it uses the id. */
  @attr.string() name?: string;

  /** Whether opening a group closes the others beside it. */
  @attr.boolean() expandSingle = true;

  /** The mouse event on a group's label that opens it. Keys and touch work whatever it is. */
  @attr.string() expandEvent = 'click';

  /** The mouse event on a group's label that closes it. `mouseleave` is for leaving the whole group. */
  @attr.string() collapseEvent = 'click';

  /** The `switch-type` of the groups that have none. */
  @attr.custom(switchType) groupMode?: SwitchType;

  /** The `switch-type` of the items that have none. */
  @attr.custom(switchType) itemMode?: SwitchType;

  /** Whether the groups around the active item are marked too. */
  @attr.boolean() bubbleSelection = true;

  /** Disables all its items and groups. */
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

  /** Opens every group that is enabled, whatever `expand-single` says. */
  expandAll(): void {
    for (const group of itemsIn(this).filter(isGroup)) void group.follow(true);
  }

  /** Closes every group that is enabled, with no request. */
  collapseAll(): void {
    for (const group of itemsIn(this).filter(isGroup)) void group.follow(false);
  }

  /** Selects the item of that name or id. The promise tells whether that was accepted. */
  async selectItem(name: string): Promise<boolean> {
    if (!this.hasUpdated) await this.updateComplete;
    const item = this.#find(name);
    if (!item) this.#reportMissing(name);
    return !!item && item.select();
  }

  /** @internal */
  fieldFor(item: PanelMenuItem): Step['fields'][0] {
    return [this.name ?? this.id, item.key];
  }

  /** @internal */
  choose(item: PanelMenuItem, mode: SwitchType, link?: Element): Promise<boolean> {
    const step: Step<string | undefined> = {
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
    // An item that only runs a command has a choice of its own, and leaves the selection alone.
    const switcher = item.selectable ? this.#switcher : new Switcher<string | undefined>(this, undefined);
    return switcher.go(item.key, step);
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
    const seat = (parent: Element, locked: boolean): void => {
      for (const item of childrenOf(parent)) {
        const holdsSelected = this.bubbleSelection && isGroup(item) && path.includes(item);
        item.take({ menu: this, selected: item === selected, holdsSelected, locked });
        if (changed.has('expandEvent') || changed.has('collapseEvent')) item.requestUpdate();
        seat(item, item.off);
      }
    };
    seat(this, this.disabled);
    if (selected !== this.#selected) for (const group of path) group.expanded ||= !group.hasAttribute('expanded');
    // The item that the user chose may just have gone, and that is no mistake.
    if (selected) this.#found = activeItem;
    else if (activeItem && activeItem !== this.#found && childrenOf(this).length && !isParsing())
      this.#reportMissing(activeItem);
    [this.#items, this.#selected] = [itemsIn(this), selected];
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    submitChoice(this, this.name, this.activeItem);
  }

  protected override view(): unknown {
    return html`<nav class="frame" aria-label=${this.label ?? nothing} @keydown=${this.#key}>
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

  /** Outermost first. */
  #groupsAround(item: PanelMenuItem): PanelMenuGroup[] {
    return itemsIn(this)
      .filter(isGroup)
      .filter((group) => group !== item && group.contains(item));
  }

  #key(event: KeyboardEvent): void {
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
