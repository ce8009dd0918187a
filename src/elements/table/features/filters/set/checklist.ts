import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { spinner } from '../../../../../core/styles/spinner.js';
import { MAX_LISTED } from '../../../../../data/read-criteria.js';
import { takeValue } from '../../../api/cells.js';
import type { GridApi } from '../../../api/grid-api.js';
import type { SetFilterItem } from '../../../api/public-types.js';
import { text as tableText } from '../../../api/text.js';
import { onServer } from '../search.js';
import type { ColumnValues, Entry } from './column-values.js';
import { text } from './text.js';
import { ValueList, type ListRequest } from './value-list.js';

/** The number of lines that are drawn at first, and that are added when the user nears the last one. */
const LINES = 100;

const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 9,
  PageUp: -9,
  Home: -Infinity,
  End: Infinity,
};

/** What a checklist needs of the filter that has opened it. */
export interface ChecklistHost {
  grid: GridApi;
  choose(value: SetFilterItem[]): void;
  draw(): void;
  close(): void;
  findAll(selector: string): HTMLElement[];
}

/** The content of a set filter's popup, from the time that it opens until it closes. */
export class Checklist {
  readonly #host: ChecklistHost;
  #request!: ListRequest;
  #list?: ValueList;
  /** Some rows are not in the browser, as the children of a tree's unopened branches may not be. */
  #isPartial = false;
  #search = '';
  #drawn = LINES;
  /** The position of the checkbox at which Tab stops. */
  #stop = 0;
  /** The most values that could have been chosen, after the user has asked for more. */
  #passedLimit?: number;
  /** The user has pressed Enter before the search was answered. */
  #acceptsMatches = false;

  constructor(host: ChecklistHost) {
    this.#host = host;
  }

  /** Lists the values anew, because the data or the other filters have changed. The old lines stay meanwhile. */
  load(request: ListRequest): void {
    const old = this.#list;
    old?.stop();
    this.#request = request;
    this.#isPartial = !onServer(request.grid) && !!request.grid.source.dataset?.partial;
    this.#list = new ValueList(request, this.#search, () => this.#listed());
    if (old) this.#list.listing = old.listing;
    this.#list.load();
  }

  stop(): void {
    this.#list?.stop();
  }

  view(): unknown {
    const { table, locale } = this.#host.grid;
    const { values } = this.#request;
    const { listing, busy } = this.#list!;
    const { entries } = listing;
    const chosen = keysOf(values, this.#request.chosen());
    const isChosen = (entry: Entry): boolean => chosen.has(values.keyOf(entry.value));
    const stop = Math.min(this.#stop, entries.length - 1);
    const numbers = new Intl.NumberFormat(locale);
    const line = (entry: Entry, at: number): unknown =>
      html`<label class=${entry.count === 0 ? 'absent' : nothing}>
        <input
          type="checkbox"
          class="x-tick"
          tabindex=${at === stop ? 0 : -1}
          .checked=${live(isChosen(entry))}
          @focus=${() => this.#focused(at)}
          @change=${() => this.#tick([entry], !isChosen(entry))}
        />
        <span class="name"><bdi>${values.labelOf(entry)}</bdi></span>
        <span class="count">${entry.count === undefined ? nothing : numbers.format(entry.count)}</span>
      </label>`;
    const search = tableText(table, 'table.search');
    const canClear = this.#search ? !busy && entries.some(isChosen) : chosen.size > 0;
    const canSelect = !busy && !entries.every(isChosen);
    return html`<input
        type="search"
        class="field"
        autocomplete="off"
        maxlength="200"
        aria-label=${search}
        placeholder=${search}
        @input=${(event: Event) => this.#searched(takeValue(event).trim())}
        @keydown=${(event: KeyboardEvent) => this.#keyInSearch(event)}
      />
      <div class="actions">
        <button class="link" aria-disabled=${!canSelect} @click=${() => canSelect && this.#selectAll()}>
          ${text(table, 'set-filter.select-all')}
        </button>
        <button class="link" aria-disabled=${!canClear} @click=${() => canClear && this.#selectNone()}>
          ${text(table, 'set-filter.select-none')}
        </button>
      </div>
      <div
        class="values"
        role="group"
        aria-label=${text(table, 'set-filter.values')}
        aria-busy=${busy}
        @scroll=${(event: Event) => this.#scrolled(event.target as Element)}
        @keydown=${(event: KeyboardEvent) => this.#keyInList(event)}
      >
        ${repeat(entries.slice(0, this.#drawn), ({ value }) => values.keyOf(value), line)}
      </div>
      ${this.#problem()}
      <div role="status">${this.#notes().map((note) => html`<p>${note}</p>`)}</div>`;
  }

  #problem(): unknown {
    const { table } = this.#host.grid;
    const { error, unsupported } = this.#list!;
    if (this.#passedLimit) return html`<p role="alert">${text(table, 'set-filter.too-many', this.#passedLimit)}</p>`;
    if (unsupported) return html`<p role="alert">${text(table, 'set-filter.unsupported')}</p>`;
    if (error === undefined) return nothing;
    return html`<p role="alert">${tableText(table, 'table.load-failed')}: ${error}</p>
      <button @click=${() => this.#retry()}>${tableText(table, 'table.retry')}</button>`;
  }

  #notes(): unknown[] {
    const { table, source } = this.#host.grid;
    const { listing, busy, error, unsupported } = this.#list!;
    const { length } = listing.entries;
    if (busy || (source.loading && !length)) return [html`${spinner()}${tableText(table, 'table.loading')}`];
    if (error !== undefined || unsupported) return [];
    const notes = [];
    if (!length) notes.push(text(table, this.#search ? 'set-filter.no-match' : 'set-filter.no-values'));
    if (listing.omitted) notes.push(text(table, 'set-filter.capped', listing.listed, listing.listed + listing.omitted));
    if (this.#isPartial) notes.push(text(table, 'set-filter.partial'));
    return notes;
  }

  #listed(): void {
    if (this.#acceptsMatches && !this.#list!.busy) this.#acceptMatches();
    this.#host.draw();
  }

  #retry(): void {
    this.#host.findAll('.field')[0]?.focus();
    this.#list!.load();
    this.#host.draw();
  }

  #searched(search: string): void {
    if (search === this.#search) return;
    this.#search = search;
    this.#drawn = LINES;
    this.#stop = 0;
    this.#passedLimit = undefined;
    this.#acceptsMatches = false;
    this.#list!.search(search);
    this.#host.findAll('.values')[0]?.scrollTo(0, 0);
    this.#host.draw();
  }

  /** Returns false, and changes nothing, if that would choose too many values. */
  #tick(entries: readonly Entry[], on: boolean): boolean {
    const { values, chosen } = this.#request;
    const items = entries.map(({ value }) => value);
    const keys = keysOf(values, on ? chosen() : items);
    const without = (list: readonly SetFilterItem[]): SetFilterItem[] =>
      list.filter((item) => !keys.has(values.keyOf(item)));
    const value = on ? [...chosen(), ...without(items)] : without(chosen());
    const fits = !on || value.length <= MAX_LISTED;
    this.#passedLimit = fits ? undefined : MAX_LISTED;
    if (fits) this.#host.choose(value);
    this.#host.draw();
    return fits;
  }

  #selectAll(): boolean {
    const { entries, listed, omitted } = this.#list!.listing;
    if (!omitted) return this.#tick(entries, true);
    // Ticking only the listed part would look like all, and hide the rows of the others.
    this.#passedLimit = Math.min(MAX_LISTED, listed);
    this.#host.draw();
    return false;
  }

  #selectNone(): void {
    this.#tick(this.#search ? this.#list!.listing.entries : this.#request.chosen().map((value) => ({ value })), false);
  }

  #acceptMatches(): void {
    const { busy, listing, error } = this.#list!;
    this.#acceptsMatches = busy;
    if (!busy && error === undefined && listing.entries.length && this.#selectAll()) this.#host.close();
  }

  #keyInSearch(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'ArrowDown') this.#focusLine(0);
    if (event.key !== 'Enter') return;
    // The focus returns to the button, which the same key press would click.
    event.preventDefault();
    if (this.#search) this.#acceptMatches();
    else this.#host.close();
  }

  #keyInList(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey } = event;
    const step = STEPS[key];
    if (altKey || ctrlKey || metaKey) return;
    if (step || key === 'Enter') event.preventDefault();
    // The letter then arrives in the search field.
    const isLetter = /^\S$/u.test(key);
    if (key === 'Enter') this.#host.close();
    else if (isLetter || (key === 'ArrowUp' && !this.#stop)) this.#host.findAll('.field')[0]?.focus();
    else if (step) this.#focusLine(this.#stop + step);
  }

  #focusLine(wanted: number): void {
    const at = Math.max(Math.min(wanted, this.#list!.listing.entries.length - 1), 0);
    this.#drawn = Math.max(this.#drawn, at + LINES / 2);
    this.#host.draw();
    this.#host.findAll('.x-tick')[at]?.focus();
  }

  #focused(at: number): void {
    this.#stop = at;
    this.#host.draw();
  }

  #scrolled({ scrollTop, scrollHeight, clientHeight }: Element): void {
    if (scrollHeight - scrollTop > 3 * clientHeight || this.#drawn >= this.#list!.listing.entries.length) return;
    this.#drawn += LINES;
    this.#host.draw();
  }
}

const keysOf = (values: ColumnValues, items: readonly SetFilterItem[]): Set<unknown> =>
  new Set(items.map((item) => values.keyOf(item)));
