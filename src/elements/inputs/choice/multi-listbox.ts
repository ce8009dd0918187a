import { html, nothing, type ReactiveElement } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { TypeAhead } from '../../../core/input/roving.js';
import { watchTaps } from '../../../core/input/tap.js';
import { part } from '../../../core/styles/parts.js';
import type { Choice } from '../choices.js';

export interface MultiListboxSettings {
  /** The list's id in the shadow root. The element with the id `ID-header` is its label. */
  id: string;
  items(): readonly Choice[];
  /** Is called on Enter and on a double click. */
  act?(items: Choice[]): void;
  /** Returns more classes for an item, and content to put before its label. */
  decorate?(item: Choice, index: number): { classes: string; before: unknown };
  /** Lets the owner handle a key first. Returns whether the key was consumed. */
  key?(event: KeyboardEvent): boolean;
}

/**
 * A list in which the user marks choices for its owner to act on. It follows the ARIA pattern for a multi-select
 * listbox.
 */
export class MultiListbox {
  readonly #host: ReactiveElement;
  readonly #settings: MultiListboxSettings;
  readonly #isTap: (click: MouseEvent) => boolean;
  readonly #typeAhead = new TypeAhead();
  // Choices are stored by value, because their objects are replaced whenever the children are read again.
  #marked = new Set<string>();
  #anchor?: string;
  #active?: string;
  /** The items at the last render. If the active item is removed, the next of these becomes active. */
  #drawn: readonly Choice[] = [];
  #reveal = false;

  constructor(host: ReactiveElement, settings: MultiListboxSettings) {
    this.#host = host;
    this.#settings = settings;
    this.#isTap = watchTaps(host);
    host.addController({ hostUpdated: () => this.#scroll() });
  }

  /** The marked items, in the order of the list. */
  get marked(): Choice[] {
    return this.#settings.items().filter(({ value, disabled }) => !disabled && this.#marked.has(value));
  }

  /** The items that a key acts on: the marked ones, or else the active one. */
  get targets(): Choice[] {
    const { marked } = this;
    const active = this.#activeIn(this.#settings.items());
    return marked.length || !active || active.disabled ? marked : [active];
  }

  /** Makes an item active, and scrolls to it. */
  goTo({ value }: Choice): void {
    this.#active = value;
    this.#reveal = true;
    this.#host.requestUpdate();
  }

  /** Returns the item that an event comes from. */
  itemOf({ target }: Event): Choice | undefined {
    return this.#settings.items()[Number((target as Element).closest('.option')?.id.split('-').at(-1))];
  }

  /** Marks one item, and no other. */
  markOnly({ value }: Choice): void {
    this.#marked = new Set([value]);
    this.#anchor = value;
    this.#active = value;
  }

  /** @param state - With `unheaded`, the header does not name the list, and the owner must. */
  view(state: { main: boolean; disabled: boolean; readonly: boolean; unheaded?: boolean }): unknown {
    const { id } = this.#settings;
    const items = this.#settings.items();
    const active = this.#activeIn(items);
    this.#drawn = items;
    this.#active = active?.value;
    // An item that leaves the list and comes back is no longer marked.
    this.#marked = new Set(this.marked.map(({ value }) => value));
    const option = (item: Choice, at: number): unknown => {
      const { classes, before } = this.#settings.decorate?.(item, at) ?? {};
      return html`<div
        id="${id}-${at}"
        class="option ${item === active ? 'active' : ''} ${classes ?? ''}"
        role="option"
        aria-selected=${this.#marked.has(item.value)}
        aria-disabled=${item.disabled || nothing}
        ${part(this.#host, 'item', { selected: this.#marked.has(item.value), disabled: item.disabled })}
      >
        ${before}${item.label}
      </div>`;
    };
    return html`<div
      id=${id}
      class="list ${state.main ? 'control' : ''}"
      role="listbox"
      tabindex=${state.disabled ? -1 : 0}
      aria-multiselectable="true"
      aria-labelledby=${state.unheaded ? nothing : `${id}-header`}
      aria-activedescendant=${active ? `${id}-${items.indexOf(active)}` : nothing}
      aria-disabled=${state.disabled}
      aria-readonly=${state.readonly}
      @click=${state.disabled ? undefined : this.#click}
      @keydown=${state.disabled ? undefined : this.#key}
      ${part(this.#host, 'list', { disabled: state.disabled })}
    >
      ${repeat(items, ({ value }) => value, option)}
    </div>`;
  }

  #activeIn(items: readonly Choice[]): Choice | undefined {
    const isActive = ({ value }: Choice): boolean => value === this.#active;
    const active = items.find(isActive);
    if (active || this.#active === undefined) return active ?? items[0];
    const later = new Set(this.#drawn.slice(this.#drawn.findIndex(isActive) + 1).map(({ value }) => value));
    return items.find(({ value }) => later.has(value)) ?? items.at(-1);
  }

  #toggle({ value }: Choice): void {
    if (!this.#marked.delete(value)) this.#marked.add(value);
    this.#anchor = value;
  }

  #markRange(items: readonly Choice[], from: string | undefined, to: Choice): void {
    const end = items.indexOf(to);
    const found = items.findIndex(({ value }) => value === from);
    const start = found < 0 ? end : found;
    for (const { value } of items.slice(Math.min(start, end), Math.max(start, end) + 1)) this.#marked.add(value);
  }

  readonly #click = (event: MouseEvent): void => {
    const items = this.#settings.items();
    const item = this.itemOf(event);
    if (!item || item.disabled) return;
    // A touch screen has no Control key, so a tap always adds to the selection.
    const adds = event.ctrlKey || event.metaKey || this.#isTap(event);
    if (event.detail === 2 && !adds && !event.shiftKey && item.value === this.#active)
      return this.#settings.act?.([item]);
    if (!adds) this.#marked.clear();
    if (event.shiftKey) this.#markRange(items, this.#anchor, item);
    else this.#toggle(item);
    this.goTo(item);
  };

  readonly #key = (event: KeyboardEvent): void => {
    if (!this.#settings.key?.(event) && !this.#ownKey(event)) return;
    event.preventDefault();
    this.#host.requestUpdate();
  };

  #ownKey(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    const items = this.#settings.items();
    const active = this.#activeIn(items);
    if (!active) return false;
    const list = event.currentTarget as HTMLElement;
    const page = Math.max(Math.floor(list.clientHeight / list.firstElementChild!.clientHeight) - 1, 1);
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity }[key];
    if (step && !event.altKey) {
      const next = items[Math.max(Math.min(items.indexOf(active) + step, items.length - 1), 0)]!;
      if (shiftKey && Math.abs(step) > 1) this.#markRange(items, active.value, next);
      else if (shiftKey && next !== active) this.#toggle(next);
      this.goTo(next);
    } else if (key === 'Enter') this.#settings.act?.(this.targets);
    else if (key === ' ' && !this.#typeAhead.isTyping(event)) {
      if (shiftKey) this.#markRange(items, this.#anchor, active);
      else this.#toggle(active);
    } else if ((event.ctrlKey || event.metaKey) && key.toLowerCase() === 'a') {
      const all = items.every(({ value, disabled }) => disabled || this.#marked.has(value));
      this.#marked = new Set(all ? [] : items.map(({ value }) => value));
    } else {
      const found = this.#typeAhead.find(event, items, active, ({ label }) => label);
      if (found) this.goTo(found);
      return !!found || key === ' ';
    }
    return true;
  }

  /** Scrolls the active item into view, without scrolling the page. */
  #scroll(): void {
    const option = this.#reveal && this.#host.renderRoot.querySelector<HTMLElement>(`#${this.#settings.id} .active`);
    this.#reveal = false;
    if (!option) return;
    const list = option.parentElement!;
    const lowest = option.offsetTop + option.offsetHeight - list.clientHeight;
    list.scrollTop = Math.min(Math.max(list.scrollTop, lowest), option.offsetTop);
  }
}
