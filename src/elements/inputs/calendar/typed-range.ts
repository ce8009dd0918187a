import type { DateFormat } from '../../../data/formats/date.js';
import type { DateRangeValue } from './range-value.js';

/** Dashes of any kind, the tildes of East Asian text, and the slash of an ISO interval. */
const BETWEEN_ENDS = /[\p{Pd}−~～/]/gu;

/**
 * Reads text that holds both ends of a period. These separators also occur within dates, so each is tried until there
 * is a date on both sides of it.
 */
export function parseRange(text: string, { parse }: DateFormat): DateRangeValue | undefined {
  if (parse(text)) return undefined;
  for (const { 0: separator, index } of text.matchAll(BETWEEN_ENDS)) {
    const start = parse(text.slice(0, index));
    const end = start && parse(text.slice(index + separator.length));
    if (start && end) return { start, end };
  }
  return undefined;
}
