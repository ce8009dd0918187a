import { html, nothing, type PropertyValues } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { RequestObserver } from '../../ajax/context.js';
import { listen } from '../../core/dom/dom.js';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement, setState } from '../../core/element/element.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { translator } from '../../core/i18n/messages.js';
import { openLayer } from '../../core/overlay/layers.js';
import { CLOSE_ICON } from '../../core/overlay/notice.js';
import { icon } from '../../core/styles/view.js';
import { letter } from './coercions.js';
import { entriesFor, type LogEntry } from './log-entry.js';
import { logStyles } from './log-styles.js';
import { registry } from './registry.js';

const text = translator({
  'log.title': 'Ajax log',
  'log.level': 'Level',
  'log.clear': 'Clear',
  'log.close': 'Close',
  'log.empty': 'Nothing is logged yet.',
});

const LEVELS = ['all', 'debug', 'info', 'warn', 'error'] as const;
const MAX_ENTRIES = 200;

const register = registry<Log>((_, logs) => ({ observers: logs.map((log) => log.observe()) }));

/**
 * Shows what each request sent, what came back, and which ids were patched or missing. It masks passwords and tokens,
 * and keeps the last 200 entries.
 */
export class Log extends FacetryElement {
  static override tag = 'x-log';
  static override kind = 'behavior' as const;
  static override misplaced = '*';
  static override styles = logStyles;

  /** The lowest level of entries to show. The user can choose another. */
  @attr.oneOf(LEVELS) level: 'all' | 'debug' | 'info' | 'warn' | 'error' = 'info';

  /** Whether the log is shown in the page, or opens as a popup on the hot key. */
  @attr.oneOf(['inline', 'popup']) mode: 'inline' | 'popup' = 'inline';

  /** The letter that, with Ctrl and Shift, opens and closes the popup. */
  @attr.custom(letter) hotkey = 'L';

  #entries: LogEntry[] = [];
  #close?: () => void;

  constructor() {
    super();
    register(this);
    whileConnected(this, () => {
      const stop = listen<KeyboardEvent>(document, 'keydown', (event) => {
        const pressed = event.ctrlKey && event.shiftKey && event.key?.toLowerCase() === this.hotkey.toLowerCase();
        if (!pressed || this.mode !== 'popup') return;
        event.preventDefault();
        if (this.#close) this.#hide();
        else this.#show();
      });
      return () => {
        stop();
        this.#hide();
      };
    });
  }

  /** Empties the log. */
  clear(): void {
    this.#entries = [];
    this.requestUpdate();
  }

  /** @internal */
  observe(): RequestObserver {
    let began: number | undefined;
    return {
      onStep: (step, request) => {
        if (step === 'begin') began = performance.now();
        const added = entriesFor(request, step, began).map((entry) => ({ ...entry, time: new Date() }));
        this.#entries = [...this.#entries, ...added].slice(-MAX_ENTRIES);
        this.requestUpdate();
      },
    };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    setState(this, 'popup', this.mode === 'popup');
    if (this.mode !== 'popup') this.#hide();
  }

  protected override view(): unknown {
    const popup = this.mode === 'popup';
    const shown = this.#entries.filter(({ level }) => LEVELS.indexOf(level) >= LEVELS.indexOf(this.level));
    const choose = ({ target }: Event): unknown => (this.level = (target as HTMLSelectElement).value as 'all');
    const close = html`<button aria-label=${text(this, 'log.close')} @click=${this.#hide}>${icon(CLOSE_ICON)}</button>`;
    return html`<section aria-labelledby="title" popover=${popup ? 'manual' : nothing}>
      <header>
        <strong id="title">${text(this, 'log.title')}</strong>
        <select aria-label=${text(this, 'log.level')} @change=${choose}>
          ${LEVELS.map((level) => html`<option .selected=${live(level === this.level)}>${level}</option>`)}
        </select>
        <button @click=${this.clear}>${text(this, 'log.clear')}</button>${popup ? close : nothing}
      </header>
      <div role="log" aria-live="off" aria-labelledby="title" tabindex="0" dir="ltr">
        <div>
          ${shown.length ? repeat(shown, (entry) => entry, line) : html`<p class="empty">${text(this, 'log.empty')}</p>`}
        </div>
      </div>
    </section>`;
  }

  #show(): void {
    const element = this.renderRoot.querySelector('section')!;
    this.#close = openLayer({ element, dismiss: (cause) => cause === 'outside' || this.#hide() });
    element.querySelector<HTMLElement>('[role=log]')?.focus();
  }

  #hide(): void {
    this.#close?.();
    this.#close = undefined;
  }
}

function line({ level, time, summary, details }: LogEntry): unknown {
  const head = html`<time>${time.toTimeString().slice(0, 8)}</time> ${summary}`;
  return details
    ? html`<details class=${level}>
        <summary>${head}</summary>
        <pre>${details}</pre>
      </details>`
    : html`<p class=${level}>${head}</p>`;
}

declare global {
  interface HTMLElementTagNameMap {
    'x-log': Log;
  }
}
