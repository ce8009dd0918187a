import { isExpression } from '../../core/element/coerce.js';
import { setState } from '../../core/element/element.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { messageOf, report } from '../../core/element/report.js';
import { dataOf } from '../../core/template/expression/interpolate.js';
import { writeInstant } from '../../data/instants.js';
import { fetchJson } from '../shared/fetch-file.js';
import { LatestLoad } from '../shared/latest-load.js';
import { sameList } from '../shared/same-list.js';
import type { DayTableController } from './controller.js';
import type { DayEvent } from './types.js';

async function fetchEvents(src: string, query: Record<string, string>, signal: AbortSignal): Promise<DayEvent[]> {
  const answer = await fetchJson(src, signal, query);
  const events: unknown = Object(answer).events ?? answer;
  if (!Array.isArray(events)) throw new Error('the answer is not a list of events');
  return events;
}

/** Reads an attribute that holds a list. Anything else is reported, and counts as empty. */
export function listOf<Item>(host: Element, name: string, value: unknown): readonly Item[] {
  const list = dataOf(host, name, value) ?? [];
  if (Array.isArray(list)) return list;
  report(host, `${name} is not a list. Use an array of objects.`);
  return [];
}

/** Fills the store from `events`, or day by day from `src`. */
export class Source {
  state?: 'loading' | 'failed';

  readonly #controller: DayTableController;
  readonly #latest = new LatestLoad();
  #given?: { value: unknown; items: readonly DayEvent[] };
  #load?: { src: string; query: string };

  constructor(controller: DayTableController) {
    this.#controller = controller;
    whileConnected(controller.host, () => () => this.state === 'loading' && this.forget());
  }

  /** Makes the next update read or load the events again. */
  forget(): void {
    this.#given = undefined;
    this.#latest.cancel();
    if (this.#load) this.#load.query = '';
  }

  /** Reads or loads the events if necessary. `scopeChanged` says that an expression may now have another value. */
  update(scopeChanged: boolean): void {
    const { host, store, zone, day, scale } = this.#controller;
    const { src } = host;
    if (this.#load && this.#load.src !== src) {
      this.forget();
      store.replace([]);
      this.#load = undefined;
      this.#setState(undefined);
    }
    if (!src) return this.readEvents(scopeChanged);
    const [from, to] = [writeInstant(scale.whole.start, zone), writeInstant(scale.whole.end, zone)];
    const query = { day: day.toString(), from, to, timeZone: zone };
    if (this.#load?.query === JSON.stringify(query) || !host.isConnected) return;
    if (!this.#load) store.replace([]);
    this.#load = { src, query: JSON.stringify(query) };
    void this.#fetch(src, query, this.#latest.start());
  }

  /** Reads `events` if it has changed. Until it does, the user's changes stay. */
  readEvents(scopeChanged = false): void {
    const { host, store } = this.#controller;
    const [value, old] = [host.events, this.#given];
    const same = !!old && old.value === value;
    if (host.src || (same && !(scopeChanged && isExpression(value)))) return;
    const items = listOf<DayEvent>(host, 'events', value);
    if (same && sameList(items, old.items)) return;
    this.#given = { value, items: [...items] };
    store.replace(items);
  }

  async #fetch(src: string, query: Record<string, string>, signal: AbortSignal): Promise<void> {
    const { host, store } = this.#controller;
    this.#setState('loading');
    store.expectLoad();
    try {
      const events = await fetchEvents(src, query, signal);
      signal.throwIfAborted();
      store.replace(events, true);
      this.#setState(undefined);
    } catch (error) {
      if (signal.aborted) return;
      report(host, `the events in ${src} could not be loaded: ${messageOf(error)}.`);
      this.#setState('failed');
    }
    host.requestUpdate();
  }

  #setState(state: Source['state']): void {
    this.state = state;
    setState(this.#controller.host, 'loading', state === 'loading');
    setState(this.#controller.host, 'error', state === 'failed');
  }
}
