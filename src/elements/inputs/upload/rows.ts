import { html, nothing, render, type ReactiveElement } from 'lit';
import { arrange } from '../../../core/dom/arrange.js';
import { hasFocusWithin } from '../../../core/dom/focus-within.js';
import { rove } from '../../../core/input/roving.js';
import { ALERT_ICON, CLOSE_ICON } from '../../../core/overlay/notice.js';
import { styleParts } from '../../../core/styles/parts.js';
import { icon } from '../../../core/styles/view.js';
import { sizeText, text } from './text.js';
import type { Entry, FileStatus } from './types.js';

const FILE_ICON =
  'M9 1.75H4.5c-.7 0-1.25.55-1.25 1.25v10c0 .7.55 1.25 1.25 1.25h7c.7 0 1.25-.55 1.25-1.25V5.5zV5.5h3.75';
const DONE_ICON = 'm3.5 8.5 3 3 6-7';
const RETRY_ICON = 'M13 9.5A5.2 5.2 0 1 1 12.3 5M13 2v3.5H9.5';
const STOP_ICON = 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M6.5 6.5h3v3h-3zM7.5 7.5h1v1h-1z';

/** The most rows to draw in one frame. */
const SLICE = 40;

export interface RowActions {
  remove(entry: Entry): void;
  cancel(entry: Entry): void;
  retry(entry: Entry): void;
}

type Host = ReactiveElement & { doneLabel?: string };

/**
 * Draws the list of files. Only changed rows are redrawn, and a long list is drawn only as far as the user has
 * scrolled. One row's buttons are in the tab order, and the arrow keys move to the other rows.
 */
export class FileRows {
  readonly list = document.createElement('ul');

  readonly #host: Host;
  readonly #actions: RowActions;
  readonly #rows = new Map<Entry, HTMLLIElement>();
  #drawn = new WeakMap<Entry, FileStatus>();
  #entries: readonly Entry[] = [];
  #current?: Entry;
  #locked = false;
  #frame = 0;
  #made = 0;
  /** How many rows to draw. The limit grows as the user scrolls. */
  #rowLimit = SLICE;

  constructor(host: Host, actions: RowActions) {
    this.#host = host;
    this.#actions = actions;
    // Safari does not expose a list without markers as a list, unless it has the role.
    this.list.role = 'list';
    this.list.addEventListener('keydown', (event) => {
      const next = rove(event, this.#entries, this.#current, 'vertical');
      if (!next) return;
      event.preventDefault();
      this.#setCurrent(next);
      this.draw(this.#entries, this.#locked, false);
      this.#focus(next);
    });
    this.list.addEventListener('scroll', () => {
      const { scrollTop, scrollHeight, clientHeight } = this.list;
      if (this.#rows.size === this.#entries.length || scrollTop + 3 * clientHeight < scrollHeight) return;
      this.#rowLimit = this.#rows.size + SLICE;
      host.requestUpdate();
    });
    host.addController({ hostDisconnected: () => cancelAnimationFrame(this.#frame) });
  }

  /** @param redrawAll - True if something that every row shows has changed, such as the language. */
  draw(entries: readonly Entry[], locked: boolean, redrawAll: boolean): void {
    const hadFocus = hasFocusWithin(this.list);
    const changed = entries !== this.#entries;
    if (redrawAll || locked !== this.#locked) this.#drawn = new WeakMap();
    this.#locked = locked;
    if (changed) this.#setEntries(entries);
    this.list.ariaLabel = text(this.#host, 'upload.list');
    const count = this.#rows.size;
    if (this.#current) this.#drawRow(this.#current);
    const rowLimit = Math.max(this.#rowLimit, entries.findLastIndex((entry) => this.#rows.has(entry)) + 1);
    const stale = entries.slice(0, rowLimit).filter((entry) => this.#drawn.get(entry) !== entry.status);
    const missing = stale.find((entry) => !this.#rows.has(entry));
    for (const entry of stale.slice(0, SLICE)) this.#drawRow(entry);
    if (changed || count !== this.#rows.size) this.#arrange();
    cancelAnimationFrame(this.#frame);
    if (stale.length > SLICE) this.#frame = requestAnimationFrame(() => this.#host.requestUpdate());
    if (!hadFocus || !this.#current) return;
    if (!hasFocusWithin(this.list)) this.#focus(this.#current);
    // After a jump to the end, the skipped rows are drawn later and would push the focused row out of view.
    else if (missing && entries.indexOf(missing) < entries.indexOf(this.#current))
      this.#rows.get(this.#current)!.scrollIntoView({ block: 'nearest' });
  }

  #arrange(): void {
    const rows = this.#entries.flatMap((entry, at) => {
      const row = this.#rows.get(entry);
      return row ? Object.assign(row, { ariaPosInSet: `${at + 1}`, ariaSetSize: `${this.#entries.length}` }) : [];
    });
    arrange(this.list, rows);
  }

  /**
   * Removes the rows of entries that are gone. If the current entry is gone, the next one takes its place, or else the
   * previous one.
   */
  #setEntries(entries: readonly Entry[]): void {
    const kept = new Set(entries);
    const at = this.#entries.indexOf(this.#current!);
    const near = [...this.#entries.slice(at), ...this.#entries.slice(0, at).reverse()];
    this.#setCurrent(near.find((entry) => kept.has(entry)) ?? entries[0]);
    this.#entries = entries;
    if (!entries.length) this.#rowLimit = SLICE;
    for (const [entry, row] of this.#rows) {
      if (kept.has(entry)) continue;
      this.#rows.delete(entry);
      row.remove();
    }
  }

  #setCurrent(entry?: Entry): void {
    if (entry === this.#current) return;
    const both = [this.#current, entry];
    this.#current = entry;
    for (const each of both) if (each && this.#rows.has(each)) this.#drawRow(each);
  }

  #focus(entry: Entry): void {
    this.#rows.get(entry)?.querySelector<HTMLElement>('.end')?.focus();
  }

  #drawRow(entry: Entry): void {
    let row = this.#rows.get(entry);
    if (!row) {
      row = document.createElement('li');
      this.#rows.set(entry, row);
      row.id = `row-${++this.#made}`;
      // The microtask keeps this out of a redraw, which may itself move the focus.
      row.addEventListener('focusin', () => queueMicrotask(() => this.#rows.has(entry) && this.#setCurrent(entry)));
    }
    row.className = entry.status.state;
    styleParts(row, [[this.#host, 'item'], entry.status.state], { disabled: this.#locked }, true);
    render(this.#rowView(entry, `${row.id}-status`), row);
    this.#drawn.set(entry, entry.status);
  }

  #status({ file, status: { state, message, loaded = 0 } }: Entry): string {
    const host = this.#host;
    const size = sizeText(host, file.size);
    if (state === 'refused' || state === 'failed') return message!();
    if (state === 'sending') return text(host, 'upload.sending', sizeText(host, loaded), size);
    if (state === 'ready') return size;
    return `${size} · ${message?.() || (state === 'done' && host.doneLabel) || text(host, `upload.${state}`)}`;
  }

  #rowView(entry: Entry, statusId: string): unknown {
    const { name, size } = entry.file;
    const { state, loaded = 0 } = entry.status;
    const action = (kind: keyof RowActions, path: string, place = ''): unknown => {
      const label = text(this.#host, `upload.${kind}`, name);
      return html`<button
        class=${place}
        aria-label=${label}
        title=${label}
        tabindex=${entry === this.#current ? 0 : -1}
        aria-describedby=${statusId}
        @click=${() => this.#actions[kind](entry)}
      >
        ${icon(path)}
      </button>`;
    };
    const active = state === 'waiting' || state === 'sending';
    const retries = !this.#locked && (state === 'failed' || state === 'cancelled');
    // Cancel and Remove are one button, so that it keeps the focus when the file's state changes.
    const end = active ? action('cancel', STOP_ICON, 'end') : action('remove', CLOSE_ICON, 'end');
    const mark = state === 'done' ? DONE_ICON : state === 'failed' || state === 'refused' ? ALERT_ICON : FILE_ICON;
    const bar = html`<progress aria-label=${name} value=${size && loaded / size}></progress>`;
    return html`<span class="mark">${icon(mark)}</span>
      <div class="about">
        <span class="name" title=${name}><bdi>${name}</bdi></span>
        <span id=${statusId} class="status" dir="auto">${this.#status(entry)}</span>
        ${state === 'sending' ? bar : nothing}
      </div>
      ${retries ? action('retry', RETRY_ICON) : nothing}${this.#locked ? nothing : end}`;
  }
}
