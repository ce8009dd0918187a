import type { ReactiveElement } from 'lit';
import { whileConnected } from '../../../core/element/lifetime.js';
import { messageOf, report } from '../../../core/element/report.js';
import { fetchJson } from '../../shared/fetch-file.js';

/** The server's data for one day. */
export interface ServerDay {
  date: string;
  disabled?: boolean;
  marked?: boolean;
  class?: string;
  title?: string;
  data?: unknown;
}

/** The first and the last day to request, as ISO text. A missing end leaves the range open. */
export interface Span {
  from?: string;
  to?: string;
}

interface Load extends Span {
  abort: AbortController;
  days?: Map<string, ServerDay>;
  failed?: boolean;
}

export const covers = ({ from, to }: Span, date: string): boolean => (!from || from <= date) && (!to || date <= to);

const keyOf = ({ from, to }: Span): string => `${from}/${to}`;

async function fetchDays(src: string, { from, to, abort }: Load): Promise<Map<string, ServerDay>> {
  const days = await fetchJson(src, abort.signal, { from, to });
  if (!Array.isArray(days) || !days.every((day) => typeof day?.date === 'string' && /^\d{4}-\d\d-\d\d$/.test(day.date)))
    throw new Error('the answer is not a list such as [{ "date": "2025-12-31", "disabled": true }]');
  return new Map(days.map((day: ServerDay) => [day.date, day]));
}

/** Loads days from a server. Only the spans in use are kept, so a month is requested again each time it is shown. */
export class ServerDays {
  readonly #host: Element;
  readonly #changed: () => void;
  readonly #loads = new Map<string, Load>();
  #src?: string;

  constructor(host: ReactiveElement, changed: () => void) {
    this.#host = host;
    this.#changed = changed;
    whileConnected(host, () => () => this.#drop(({ days }) => !days));
  }

  get isLoading(): boolean {
    return [...this.#loads.values()].some(({ days, failed }) => !days && !failed);
  }

  get hasFailed(): boolean {
    return [...this.#loads.values()].some(({ failed }) => failed);
  }

  holds(span: Span): boolean {
    return this.#loads.has(keyOf(span));
  }

  /** Returns the data for a day from the most recently requested span that covers it. */
  get(date: string): ServerDay | undefined {
    return [...this.#loads.values()].findLast((load) => load.days && covers(load, date))?.days!.get(date);
  }

  /** Loads these spans, and cancels or discards all others. */
  loadOnly(src: string | undefined, spans: readonly Span[]): void {
    const keys = spans.map(keyOf);
    this.#drop((load) => src !== this.#src || !keys.includes(keyOf(load)));
    this.#src = src;
    if (src && this.#host.isConnected) for (const span of spans) if (!this.holds(span)) void this.#load(src, span);
  }

  retry(): void {
    this.#drop(({ failed }) => !!failed);
    this.#changed();
  }

  #drop(unwanted: (load: Load) => boolean): void {
    for (const [key, load] of this.#loads) {
      if (!unwanted(load)) continue;
      load.abort.abort();
      this.#loads.delete(key);
    }
  }

  async #load(src: string, span: Span): Promise<void> {
    const load: Load = { ...span, abort: new AbortController() };
    this.#loads.set(keyOf(span), load);
    try {
      load.days = await fetchDays(src, load);
    } catch (error) {
      if (load.abort.signal.aborted) return;
      load.failed = true;
      report(this.#host, `the days in ${src} could not be loaded: ${messageOf(error)}.`);
    }
    this.#changed();
  }
}
