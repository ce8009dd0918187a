import { emit } from '../../core/element/events.js';
import type { Grid } from './grid.js';

/** Widths from outside, as far as they make sense. */
export const readWidths = (widths: unknown): Map<string, number> =>
  new Map(Object.entries<number>(Object(widths)).filter(([, width]) => Number.isFinite(width) && width > 0));

/** Tells the page that the user moved, resized, hid or showed a column. */
export function announceLayout({ table, columns, layout: { order, widths, visibility = {} } }: Grid): void {
  emit(table, 'columnschange', {
    detail: { order: order ?? columns.map(({ id }) => id), widths: Object.fromEntries(widths), visibility },
  });
}
