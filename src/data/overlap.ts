import type { Span } from './instants.js';

/** Where an item lies across its column. */
export interface Placed<Item> {
  item: Item;
  /** The first of its lanes, from 0. */
  lane: number;
  /** How many lanes it takes. */
  width: number;
  /** How many lanes the column has there. */
  lanes: number;
}

/** Whether any of some spans, which are in order and apart, overlaps another. */
function meets(spans: readonly Span[], { start, end }: Span): boolean {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spans[middle]!.end <= start) low = middle + 1;
    else high = middle;
  }
  return low < spans.length && spans[low]!.start < end;
}

/**
 * Sets spans that overlap side by side, in as few lanes as can be, and widens each into the lanes that are free beside it.
 * Each must have a length. They come back by their start, the longer first.
 */
export function sideBySide<Item extends Span>(items: readonly Item[]): Placed<Item>[] {
  const placed: Placed<Item>[] = [];
  let lanes: Item[][] = [];
  let [first, reach] = [0, -Infinity];
  const endGroup = (): void => {
    for (const each of placed.slice(first)) {
      each.lanes = lanes.length;
      while (each.lane + each.width < lanes.length && !meets(lanes[each.lane + each.width]!, each.item)) each.width++;
    }
    [lanes, first] = [[], placed.length];
  };
  for (const item of items.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (item.start >= reach) endGroup();
    reach = Math.max(reach, item.end);
    const free = lanes.findIndex((lane) => lane.at(-1)!.end <= item.start);
    const lane = free < 0 ? lanes.push([]) - 1 : free;
    lanes[lane]!.push(item);
    placed.push({ item, lane, width: 1, lanes: 1 });
  }
  endGroup();
  return placed;
}
