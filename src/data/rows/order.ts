import { inStrides, type PausableWork } from '../slices.js';

export type Compare = (a: number, b: number) => number;

/** A range of at most this many items is sorted completely. */
const SMALL = 256;

/**
 * Sorts numbers only as far as they are read. This is a quicksort that descends only into the ranges that are asked
 * for. The first page costs about one comparison for each row, a page in the middle about two, and the pages next to
 * those almost nothing.
 */
export class LazyOrder {
  readonly items: Uint32Array;
  /**
   * Holds 1 where an item is in its final position. Between two such positions lie exactly the items that belong there.
   */
  readonly settled: Uint8Array;
  readonly #compare: Compare;

  /** @param compare - Must never give 0 for two items. Breaking ties by number is what makes the sort stable. */
  constructor(items: Uint32Array, compare: Compare) {
    this.items = items;
    this.settled = new Uint8Array(items.length);
    this.#compare = compare;
  }

  /**
   * Puts the right items at the positions from `from` up to `to`. It may be abandoned at any pause, but two must not
   * run at once.
   */
  *settle(from: number, to: number): PausableWork {
    const settled = this.settled;
    for (let at = from; at < to;) {
      if (settled[at]) {
        at++;
        continue;
      }
      const low = settled.lastIndexOf(1, at) + 1;
      const next = settled.indexOf(1, at);
      const high = next < 0 ? settled.length : next;
      if (high - low > SMALL) yield* this.#partition(low, high, at, Math.min(to, high));
      else {
        this.items.subarray(low, high).sort(this.#compare);
        settled.fill(1, low, high);
        yield;
      }
    }
  }

  /** Returns the final position of an item. That takes at most one pass, and sorts nothing. */
  rankOf(item: number): number {
    const { items, settled } = this;
    const position = items.indexOf(item);
    if (settled[position]) return position;
    let rank = settled.lastIndexOf(1, position) + 1;
    for (let at = rank; at < items.length && !settled[at]; at++) if (this.#compare(items[at]!, item) < 0) rank++;
    return rank;
  }

  /** Returns the position of an item that probably ranks just beyond the wanted positions, on the side of the middle. */
  #choosePivot(low: number, high: number, from: number, to: number): number {
    const size = high - low;
    const count = Math.ceil(Math.sqrt(size) / 2);
    // The sample is random, so that no input, whether sorted or periodic, is always slow.
    const sample = Array.from({ length: count }, () => low + Math.floor(Math.random() * size));
    sample.sort((a, b) => this.#compare(this.items[a]!, this.items[b]!));
    const [start, end] = [(from - low) / size, (to - low) / size];
    const margin = 2 / count;
    const rank = Math.min(Math.max(start - margin, 0.5), end + margin);
    return sample[Math.floor(rank * count)]!;
  }

  *#partition(low: number, high: number, from: number, to: number): PausableWork {
    const { items } = this;
    const compare = this.#compare;
    const swap = (a: number, b: number): void => {
      const item = items[a]!;
      items[a] = items[b]!;
      items[b] = item;
    };
    swap(this.#choosePivot(low, high, from, to), high - 1);
    const pivot = items[high - 1]!;
    let boundary = low;
    yield* inStrides(low, high - 1, (start, end) => {
      for (let at = start; at < end; at++) if (compare(items[at]!, pivot) < 0) swap(at, boundary++);
    });
    swap(boundary, high - 1);
    this.settled[boundary] = 1;
  }
}
