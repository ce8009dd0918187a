import type { DayScale } from '../../data/day-scale.js';
import type { Span } from '../../data/instants.js';
import { sideBySide, type Placed } from '../../data/overlap.js';
import type { DayResource, Entry } from './types.js';

/** The rows for events that have no place among the hours. */
export type Shelf = 'all-day' | 'earlier' | 'later';

/** An event among the hours, with the times that its box covers. */
export interface Box extends Span {
  entry: Entry;
}

export interface Column extends Record<Shelf, Entry[]> {
  boxes: Placed<Box>[];
}

/** An event with no length counts at its start. */
const touches = ({ start, end }: Span, range: Span): boolean =>
  start < range.end && (end > range.start || start === range.start);

/** The part of a span that shows, made long enough to be read. */
export function boxOf(span: Span, scale: DayScale, least: number): Span {
  const start = Math.max(Math.min(span.start, scale.end - least), scale.start);
  return { start, end: Math.min(Math.max(span.end, start + least), scale.end) };
}

/**
 * Sorts the events of a day into columns.
 *
 * @param least - The milliseconds that the smallest box covers.
 */
export function columnsOf(
  entries: readonly Entry[],
  resources: readonly DayResource[],
  scale: DayScale,
  least: number,
): Column[] {
  const { whole } = scale;
  const places = new Map(resources.map(({ id }, at) => [String(id), at]));
  const groups: Entry[][] = Array.from({ length: resources.length || 1 }, () => []);
  for (const entry of entries.filter((each) => touches(each, whole)).sort((a, b) => a.start - b.start))
    (groups[places.get(String(entry.event.resourceId)) ?? resources.length] ??= []).push(entry);

  return groups.map((group) => {
    const shelves: Record<Shelf, Entry[]> = { 'all-day': [], earlier: [], later: [] };
    const boxes: Box[] = [];
    for (const entry of group) {
      if (entry.start <= whole.start && entry.end >= whole.end) shelves['all-day'].push(entry);
      else if (touches(entry, scale)) boxes.push({ entry, ...boxOf(entry, scale, least) });
      else shelves[entry.start < scale.start ? 'earlier' : 'later'].push(entry);
    }
    return { ...shelves, boxes: sideBySide(boxes) };
  });
}
