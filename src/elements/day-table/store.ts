import { report } from '../../core/element/report.js';
import { momentAt } from '../../data/formats/iso.js';
import { instantOf, MINUTE, readInstant, type Span } from '../../data/instants.js';
import type { DayEvent, Entry } from './types.js';

/** The new state of an event. Without `after`, the event is deleted. */
export interface Revision {
  key: string;
  after?: DayEvent;
}

/** Returns the times of an event, or a description of what is wrong with them. */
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

/** Holds copies of the settled events and, on top of them, the changes that are waiting for the server. */
export class Store {
  /** The waiting changes, in the order in which they were made. */
  readonly #waiting = new Set<Revision>();
  readonly #host: Element;
  readonly #keys = new Map<string, string>();
  #settled = new Map<string, DayEvent>();
  #spans = new WeakMap<DayEvent, Span | string>();
  #zone?: string;
  #count = 0;
  /** The changes that were settled since a load began. Its answer may not include them. */
  #recent?: Revision[];

  constructor(host: Element) {
    this.#host = host;
  }

  /** Returns the key for an event's id, and assigns one if the id is new. */
  keyOf(id: DayEvent['id']): string {
    const key = (id != null && this.#keys.get(String(id))) || String(++this.#count);
    if (id != null) this.#keys.set(String(id), key);
    return key;
  }

  /** Records the changes that are settled from now on, so that the next `replace` can keep them. */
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

  /** Makes a change permanent. `known` says that the events were replaced by ones that already include it. */
  settle({ key, after }: Revision, known: boolean): void {
    if (after?.id != null) {
      // A load may already have brought the new event, under the id that the server gave it.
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

  /** Returns the events to show. An event with invalid times is reported and left out. */
  entries(zone: string): Entry[] {
    if (zone !== this.#zone) {
      this.#zone = zone;
      this.#spans = new WeakMap();
    }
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
