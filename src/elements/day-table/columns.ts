import type { DayScale } from '../../data/day-scale.js';
import type { Span } from '../../data/instants.js';
import { sideBySide, type Placed } from '../../data/overlap.js';
import type { DayResource, Entry } from './types.js';

/** The rows above and below the hours, for events that cannot be drawn among them. */
export type SummaryRow = 'all-day' | 'earlier' | 'later';

/** An event among the hours, with the span of time that its box covers. */
export interface Box extends Span {
  entry: Entry;
}

export interface Column extends Record<SummaryRow, Entry[]> {
  boxes: Placed<Box>[];
}

/** Returns true if a span overlaps a range. An event without a duration counts at its start. */
const touches = ({ start, end }: Span, range: Span): boolean =>
  start < range.end && (end > range.start || start === range.start);

/** Returns the visible part of a span, extended to at least `least` milliseconds so that its text fits. */
export function boxOf(span: Span, scale: DayScale, least: number): Span {
  const start = Math.max(Math.min(span.start, scale.end - least), scale.start);
  return { start, end: Math.min(Math.max(span.end, start + least), scale.end) };
}

/**
 * Sorts the events of a day into columns.
 *
 * @param least - The duration of the smallest box, in milliseconds.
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
  for (const entry of entries.filter((each) => touches(each, whole)).sort((a, b) => a.start - b.start)) {
    const column = places.get(String(entry.event.resourceId)) ?? resources.length;
    groups[column] ??= [];
    groups[column].push(entry);
  }

  return groups.map((group) => {
    const summaryRows: Record<SummaryRow, Entry[]> = { 'all-day': [], earlier: [], later: [] };
    const boxes: Box[] = [];
    for (const entry of group) {
      if (entry.start <= whole.start && entry.end >= whole.end) summaryRows['all-day'].push(entry);
      else if (touches(entry, scale)) boxes.push({ entry, ...boxOf(entry, scale, least) });
      else summaryRows[entry.start < scale.start ? 'earlier' : 'later'].push(entry);
    }
    return { ...summaryRows, boxes: sideBySide(boxes) };
  });
}
