import { html, nothing, type ReactiveController, type ReactiveElement } from 'lit';
import { tether } from '../../../core/overlay/anchor.js';
import { openLayer } from '../../../core/overlay/layers.js';
import { part } from '../../../core/styles/parts.js';
import { spinner } from '../../../core/styles/spinner.js';
import type { Choice } from '../choices.js';
import type { ItemLayout } from './item-layout.js';
import { ListWindow } from './list-window.js';
import { EMPTY_RESULT, type SearchResult } from './source.js';
import { text } from './text.js';

/** Why a list has no choices, or not all of them. */
export type ListStatus = 'loading' | 'load-failed' | 'no-data' | 'no-match';

export interface ListHost extends ReactiveElement {
  listAlignment?: 'left' | 'right';
  listWidth?: string;
  listHeight?: string;
}

export interface ListHooks {
  pick(choice: Choice): void;
  /** Is called when the user scrolls near the last loaded choice, or asks for a retry. */
  load(): void;
  dismiss(): void;
}

interface Row {
  index: number;
  choice: Choice;
  content: unknown;
}

/** The popup of a combobox. The real focus stays in the field, and `active` is the index of the highlighted choice. */
export class Listbox implements ReactiveController {
  found = EMPTY_RESULT;
  status?: ListStatus;
  active = -1;
  isOpen = false;

  readonly #window = new ListWindow();
  #layout: ItemLayout = { content: ({ label }) => label };
  #rows = new Map<number, Row>();
  #reveal?: 'top' | 'nearest' | 'centre';
  #closePopup?: () => void;

  constructor(
    private readonly host: ListHost,
    private readonly hooks: ListHooks,
  ) {
    host.addController(this);
  }

  get activeChoice(): Choice | undefined {
    return this.active < 0 ? undefined : this.found.choices.at(this.active);
  }

  /** The id of the active choice, if its row is drawn. */
  get activeId(): string | undefined {
    return this.active >= this.#window.start && this.active < this.#window.end ? `item-${this.active}` : undefined;
  }

  set layout(layout: ItemLayout) {
    this.#layout = layout;
    this.#rows.clear();
  }

  /** Replaces the choices. */
  fill(found: SearchResult, active = -1): void {
    this.found = found;
    this.#rows.clear();
    this.#window.reset(found.choices.length);
    this.activate(active);
    this.#reveal = active < 0 ? 'top' : 'centre';
  }

  /** Adds a page of choices, and keeps the scroll position. */
  extend(found: SearchResult): void {
    this.found = found;
    this.#window.grow(found.choices.length);
  }

  close(): void {
    this.isOpen = false;
    this.status = undefined;
    this.fill(EMPTY_RESULT);
    this.#closePopup?.();
    this.#closePopup = undefined;
  }

  activate(index: number): void {
    this.active = index;
    if (index >= 0) {
      this.#window.include(index, this.#element);
      this.#reveal ??= 'nearest';
    }
    this.host.requestUpdate();
  }

  /**
   * Returns the index of the first enabled choice from `index` in a direction, or else in the other direction, or -1.
   */
  enabledAt(index: number, direction: 1 | -1): number {
    const { choices } = this.found;
    const from = Math.max(Math.min(index, choices.length - 1), 0);
    for (const step of [direction, -direction])
      for (let at = from; at >= 0 && at < choices.length; at += step) if (!choices.at(at)!.disabled) return at;
    return -1;
  }

  /** @param chosen - The value of the choice to tick. With an array, the list is one in which several are chosen. */
  view(name: string, chosen?: string | readonly string[]): unknown {
    const { host, status } = this;
    const { header, columns } = this.#layout;
    const count = this.found.choices.length;
    return html`<div
        class="popup"
        popover="manual"
        @mousedown=${(event: Event) => event.preventDefault()}
        @click=${this.#clicked}
      >
        <div class="panel" ${part(host, 'list')}>
          <div
            id="list"
            role="listbox"
            class=${columns ? 'table' : ''}
            tabindex="-1"
            aria-label=${name || nothing}
            aria-multiselectable=${Array.isArray(chosen) || nothing}
            ?hidden=${!count}
            @scroll=${this.#scrolled}
          >
            ${header ? html`<div class="header" aria-hidden="true">${header}</div>` : nothing}
            <div class="spacer"></div>
            <div class="rows">${this.#groups().map((rows) => this.#groupView(rows, chosen))}</div>
            <div class="spacer"></div>
          </div>
          ${status ? this.#statusView(status) : nothing}
        </div>
      </div>
      <span class="unseen" role="status">${this.#announcement(count)}</span>`;
  }

  hostUpdated(): void {
    const list = this.#element;
    if (!this.isOpen || !list) return;
    const popup = list.closest<HTMLElement>('.popup')!;
    const box = this.host.renderRoot.querySelector<HTMLElement>('.box')!;
    const { listWidth, listHeight } = this.host;
    list.style.maxHeight = listHeight ?? '';
    list.style.setProperty('--_columns', this.#layout.columns ?? '');
    const opens = !this.#closePopup;
    this.#closePopup ??= this.#present(popup, box);
    // The popup grows with its rows but never shrinks, or its width would flicker as the rows change.
    const width = listWidth || `${Math.max(box.getBoundingClientRect().width, popup.getBoundingClientRect().width)}px`;
    popup.style.minWidth = `min(${width}, 100vw - 1rem)`;
    this.#window.place(list);
    const reveal = this.#reveal;
    this.#reveal = undefined;
    if (reveal) this.#scrollToActive(list, reveal);
    // The popup's available height is known only in the next frame.
    if (opens) requestAnimationFrame(() => this.active >= 0 && this.#scrollToActive(list, 'nearest'));
    this.#watchEnd(list);
  }

  get #element(): HTMLElement | null {
    return this.host.shadowRoot?.querySelector('#list') ?? null;
  }

  #present(popup: HTMLElement, box: HTMLElement): () => void {
    const { host } = this;
    const close = openLayer({ element: popup, invoker: host, dismiss: () => this.hooks.dismiss() });
    Object.assign(popup.style, { minWidth: '', width: host.listWidth ?? '' });
    const { stop } = tether(popup, box, host.listAlignment === 'right' ? 'bottom-end' : 'bottom-start');
    return () => {
      stop();
      close();
    };
  }

  /** Returns the rows to draw, grouped by `<optgroup>`. A row that was already drawn keeps its content. */
  #groups(): Row[][] {
    const [old, groups] = [this.#rows, [] as Row[][]];
    this.#rows = new Map();
    for (let index = this.#window.start; index < this.#window.end; index++) {
      const choice = old.get(index)?.choice ?? this.found.choices.at(index);
      if (!choice) break;
      const row = old.get(index) ?? { index, choice, content: this.#layout.content(choice) };
      this.#rows.set(index, row);
      if (!groups.length || groups.at(-1)![0]!.choice.group !== choice.group) groups.push([]);
      groups.at(-1)!.push(row);
    }
    return groups;
  }

  #groupView(rows: Row[], chosen?: string | readonly string[]): unknown {
    const { group } = rows[0]!.choice;
    const items = rows.map(({ index, choice, content }) => {
      const selected = index === this.active;
      const isChosen = Array.isArray(chosen) ? chosen.includes(choice.value) : choice.value === chosen;
      return html`<div
        id="item-${index}"
        role="option"
        class="item"
        aria-selected=${Array.isArray(chosen) ? isChosen : selected}
        aria-disabled=${choice.disabled || nothing}
        aria-setsize=${this.found.total}
        aria-posinset=${index + 1}
        ?data-active=${selected}
        ?data-chosen=${isChosen}
        ${part(this.host, 'item', { selected, disabled: choice.disabled })}
      >${content}</div>`; // prettier-ignore
    });
    if (!group) return items;
    return html`<div role="group" aria-label=${group}>
      <div class="group" part="group" aria-hidden="true">${group}</div>
      ${items}
    </div>`;
  }

  #statusView(status: ListStatus): unknown {
    const retry = html`<button type="button" tabindex="-1">${text(this.host, 'combobox.retry')}</button>`;
    return html`<div class="status" part="status">
      ${status === 'loading' ? spinner() : nothing}<span>${text(this.host, `combobox.${status}`)}</span>
      ${status === 'load-failed' ? retry : nothing}
    </div>`;
  }

  #announcement(count: number): string {
    const { host, status } = this;
    if (status) return text(host, `combobox.${status === 'load-failed' ? 'load-failed-key' : status}`);
    // A screen reader already reads the active choice's position and the size of the list.
    if (!count || this.active >= 0) return '';
    // The count is passed as text. It is never shown, and formatting the page's first number would delay the first key
    // by about 25 ms.
    return text(host, 'combobox.count', String(Math.max(this.found.total, count)));
  }

  /** Scrolls only the list. `scrollIntoView()` would scroll the page as well. */
  #scrollToActive(list: HTMLElement, how: 'top' | 'nearest' | 'centre'): void {
    const row = list.querySelector(`#item-${this.active}`)?.getBoundingClientRect();
    if (!row) return void (how === 'top' && (list.scrollTop = 0));
    const { top, bottom } = list.getBoundingClientRect();
    const padding = parseFloat(getComputedStyle(list).paddingBottom);
    const above = row.top - top - Math.max(list.querySelector('.header')?.clientHeight ?? 0, padding);
    const below = row.bottom - bottom + padding;
    if (!this.active) list.scrollTop = 0;
    else list.scrollTop += how === 'centre' ? (above + below) / 2 : above < 0 ? above : Math.max(below, 0);
  }

  #watchEnd({ scrollHeight, scrollTop, clientHeight }: HTMLElement): void {
    if (this.found.more && !this.status && scrollHeight - scrollTop < clientHeight * 1.5) this.hooks.load();
  }

  readonly #scrolled = (): void => {
    const list = this.#element!;
    if (this.#window.follow(list)) this.host.requestUpdate();
    else this.#watchEnd(list);
  };

  readonly #clicked = (event: Event): void => {
    // The click must not reach a label, a link or a table row around the field.
    event.preventDefault();
    event.stopPropagation();
    const target = event.target as Element;
    const { choice } = this.#rows.get(Number(target.closest('.item')?.id.slice('item-'.length))) ?? {};
    if (target.closest('.status>button')) this.hooks.load();
    else if (choice && !choice.disabled) this.hooks.pick(choice);
  };
}
