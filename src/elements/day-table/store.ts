import { report } from '../../core/element/report.js';
import { momentAt } from '../../data/formats/iso.js';
import { instantOf, MINUTE, readInstant, type Span } from '../../data/instants.js';
import type { DayEvent, Entry } from './types.js';

/** An event as it is to be, or with none its deletion. */
export interface Revision {
  key: string;
  after?: DayEvent;
}

/** The times of an event, or what is wrong with them. */
export function spanOf(event: Partial<DayEvent> | null, zone: string): Span | string {
  const unreadable = (name: 'start' | 'end'): string =>
    `its ${name} is ${String(event?.[name])}. Use ISO text such as 2025-12-31T14:30, or a Date`;
  const start = readInstant(event?.start, zone);
  if (!event || start === undefined) return unreadable('start');
  if (event.end == null) {
    if (!/^\d{4}-\d\d-\d\d$/.test(String(event.start))) return { start, end: start + 60 * MINUTE };
    return { start, end: instantOf({ day: momentAt(start, zone).day.add({ days: 1 }) }, zone) };
  }
  const end = readInstant(event.end, zone);
  return end === undefined ? unreadable('end') : end < start ? 'it ends before it starts' : { start, end };
}

/** Copies of the events: those that are settled, and over them the changes that wait for the server. */
export class Store {
  /** In the order in which they were made. */
  readonly #waiting = new Set<Revision>();
  readonly #host: Element;
  readonly #keys = new Map<string, string>();
  #settled = new Map<string, DayEvent>();
  #spans = new WeakMap<DayEvent, Span | string>();
  #zone?: string;
  #count = 0;
  /** What was settled since a load began, and so may be missing from its answer. */
  #recent?: Revision[];

  constructor(host: Element) {
    this.#host = host;
  }

  /** The key of the event that has an id, or would have it. */
  keyOf(id: DayEvent['id']): string {
    const key = (id != null && this.#keys.get(String(id))) || String(++this.#count);
    if (id != null) this.#keys.set(String(id), key);
    return key;
  }

  /** Has the next `replace` keep what is settled from now on. */
  expectLoad(): void {
    this.#recent = [];
  }

  replace(events: readonly DayEvent[], loaded = false): void {
    this.#settled = new Map();
    for (const event of events) {
      const key = this.keyOf(event?.id);
      const taken = this.#settled.has(key);
      if (taken) report(this.#host, `two events have the id "${event.id}". Give each its own.`);
      this.#settled.set(taken ? this.keyOf(undefined) : key, { ...event });
    }
    if (loaded) for (const revision of this.#recent ?? []) apply(this.#settled, revision);
    this.#recent = undefined;
  }

  /** Shows a change until it is withdrawn. */
  propose(revision: Revision): void {
    this.#waiting.add(revision);
  }

  withdraw(revision: Revision): void {
    this.#waiting.delete(revision);
  }

  /** @param known - The events were replaced by some that hold this change already. */
  settle({ key, after }: Revision, known: boolean): void {
    if (after?.id != null) {
      // A load may have brought the new event, under the id that the server gave it.
      const twin = this.keyOf(after.id);
      const loaded = this.#settled.get(twin);
      if (loaded && twin !== key) this.#settled.set(key, loaded).delete(twin);
      this.#keys.set(String(after.id), key);
    }
    if (!known) apply(this.#settled, { key, after });
    this.#recent?.push({ key, after });
  }

  isWaiting(key: string): boolean {
    return [...this.#waiting].some((each) => each.key === key);
  }

  /** The events as they show. One whose times make no sense is reported, and left out. */
  entries(zone: string): Entry[] {
    if (zone !== this.#zone) [this.#zone, this.#spans] = [zone, new WeakMap()];
    const events = new Map(this.#settled);
    for (const revision of this.#waiting) apply(events, revision);
    return [...events].flatMap(([key, event]) => {
      const span = this.#spans.get(event) ?? spanOf(event, zone);
      this.#spans.set(event, span);
      if (typeof span !== 'string') return { key, event, ...span };
      report(this.#host, `the event "${event.name ?? event.id ?? ''}" is left out: ${span}.`);
      return [];
    });
  }
}

function apply(events: Map<string, DayEvent>, { key, after }: Revision): void {
  if (after) events.set(key, after);
  else events.delete(key);
}
