import type { Span } from './instants.js';

/** An item's horizontal position in its column. */
export interface Placed<Item> {
  item: Item;
  /** The first of its lanes, from 0. */
  lane: number;
  /** The number of lanes that the item spans. */
  width: number;
  /** The number of lanes that the column has at that point. */
  lanes: number;
}

/** Returns true if a span overlaps any of `spans`, which are sorted and do not overlap each other. */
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
 * Lays out overlapping spans side by side in as few lanes as possible, and widens each into the free lanes beside it.
 * Every span must have a length. The result is sorted by start, with longer spans first.
 */
export function sideBySide<Item extends Span>(items: readonly Item[]): Placed<Item>[] {
  const placed: Placed<Item>[] = [];
  let lanes: Item[][] = [];
  let first = 0;
  let reach = -Infinity;
  const endGroup = (): void => {
    for (const each of placed.slice(first)) {
      each.lanes = lanes.length;
      while (each.lane + each.width < lanes.length && !meets(lanes[each.lane + each.width]!, each.item)) each.width++;
    }
    lanes = [];
    first = placed.length;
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
