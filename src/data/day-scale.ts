import { Time, type CalendarDate } from '@internationalized/date';
import { instantOf, MINUTE, offsetOf, type Span } from './instants.js';

export interface ScaleOptions {
  day: CalendarDate;
  zone: string;
  /** The first and last time shown, in minutes on the clock. An end that is not after the start is on the next day. */
  from: number;
  to: number;
  /** Minutes between labels, and between the places that events snap to. */
  major: number;
  minor: number;
}

export interface Tick {
  at: number;
  major: boolean;
}

const DAY = 24 * 60;

const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

/** The hours of a day, measured in elapsed time. A day on which the clocks change is shorter or longer. */
export class DayScale implements Span {
  readonly start: number;
  readonly end: number;
  /** The whole day, and any hours of the next that are shown. */
  readonly whole: Span;
  /** The ticks in order. A change of the clocks is always a major tick. */
  readonly ticks: Tick[] = [];

  readonly #options: ScaleOptions;
  readonly #step: number;

  constructor(options: ScaleOptions) {
    this.#options = options;
    const { zone, from, to, major, minor } = options;
    this.#step = minor * MINUTE;
    this.start = this.#clock(from);
    // If the clocks skip the start time, the start moves forward, and may pass the end.
    this.end = Math.max(this.#clock(to > from ? to : to + DAY), this.start + MINUTE);
    this.whole = { start: this.#clock(0), end: Math.max(this.#clock(DAY), this.end) };

    const [before, after] = [offsetOf(this.start, zone), offsetOf(this.end - 1, zone)];
    let [low, change] = [this.start, this.end];
    while (before !== after && change - low > 1) {
      const middle = Math.floor((low + change) / 2);
      if (offsetOf(middle, zone) === before) low = middle;
      else change = middle;
    }
    for (let at = this.start; at < this.end; at += MINUTE) {
      const minute = ((Math.floor((at + (at < change ? before : after)) / MINUTE) % DAY) + DAY) % DAY;
      const isMajor = at === this.start || at === change || minute % major === 0;
      if (isMajor || minute % minor === 0) this.ticks.push({ at, major: isMajor });
    }
  }

  /** Returns the instant of a clock time. It is on the next day if the visible hours include that time there. */
  instantAt(minutes: number): number {
    const next = this.#clock(minutes + DAY);
    return next < this.end ? next : this.#clock(minutes);
  }

  /** Returns the position of an instant, from 0 at the start to 1 at the end. */
  shareOf(instant: number): number {
    return (instant - this.start) / (this.end - this.start);
  }

  /** Returns the instant at a position, clamped to the scale. */
  atShare(share: number): number {
    return Math.round(this.start + clamp(share, 0, 1) * (this.end - this.start));
  }

  /** Returns the last snap point at or before an instant. Beyond the ends of the scale, the points continue evenly. */
  floor(instant: number): number {
    if (instant >= this.start && instant < this.end) return this.ticks.findLast(({ at }) => at <= instant)!.at;
    const edge = instant < this.start ? this.start : this.end;
    return edge + Math.floor((instant - edge) / this.#step) * this.#step;
  }

  /** Returns the nearest snap point after an instant, or before it. */
  next(instant: number, direction: 1 | -1 = 1): number {
    if (direction < 0) return this.floor(instant - 1);
    if (instant < this.start || instant >= this.end) return this.floor(instant) + this.#step;
    return this.ticks.find(({ at }) => at > instant)?.at ?? this.end;
  }

  /** Returns the snap point that is nearest to an instant. */
  snap(instant: number): number {
    const [before, after] = [this.floor(instant), this.next(instant)];
    return instant - before <= after - instant ? before : after;
  }

  /** Moves a span to another start, but only as far as it stays visible. */
  move(span: Span, start: number): Span {
    const length = span.end - span.start;
    const first = span.start < this.start ? Math.min(this.next(this.start) - length, span.start) : this.start;
    const allowed = clamp(start, first, Math.max(this.floor(this.end - 1), span.start));
    return { start: allowed, end: allowed + length };
  }

  /** Moves one edge of a span, but only as far as the span stays visible and has a length. */
  resize(span: Span, edge: keyof Span, to: number): Span {
    const { start, end } = span;
    return edge === 'start'
      ? { start: clamp(to, Math.min(this.start, start), this.next(Math.min(end, this.end), -1)), end }
      : { start, end: clamp(to, this.next(Math.max(start, this.start)), Math.max(this.end, end)) };
  }

  /** Returns the span from the slot of one instant to the slot of the other, inclusive. */
  between(one: number, other: number): Span {
    const inside = (instant: number): number => clamp(instant, this.start, this.end - 1);
    return { start: this.floor(inside(Math.min(one, other))), end: this.next(inside(Math.max(one, other))) };
  }

  #clock(minutes: number): number {
    const { day, zone } = this.#options;
    const time = new Time(Math.floor(minutes / 60) % 24, minutes % 60);
    return instantOf({ day: day.add({ days: Math.floor(minutes / DAY) }), time }, zone);
  }
}
