import { native } from '../../../../core/dom/native.js';
import { scrollBoxOf } from '../../../../core/dom/scroll-box.js';
import { visibleSpanOf } from '../../../shared/vertical-axis.js';
import type { GridApi } from '../../api/grid-api.js';

/** The part of a table's body that can be seen. */
export interface Visible {
  /** How far below the top of the body it starts. Negative while the top is in view. */
  top: number;
  height: number;
  /** The height of the whole body. */
  total: number;
  /** Where the top of the body is in the window. */
  origin: number;
  /** The height of the header, which sticks to the top of the view. */
  covered: number;
  /** The height of the footer, which sticks to the bottom of the view. */
  footer: number;
  scrollBy(pixels: number): void;
}

/** Measures against whatever scrolls the rows: the table's own box, one around it, or the window. */
export function visiblePart({ view }: GridApi): Visible {
  const box = scrollBoxOf(view.scroller);
  const { top: origin, height: total } = view.body.getBoundingClientRect();
  const { start, end } = visibleSpanOf(box);
  return {
    top: start - origin,
    height: total && end - start,
    total,
    origin,
    covered: view.tableElement?.tHead?.offsetHeight ?? 0,
    footer: view.tableElement?.tFoot?.offsetHeight ?? 0,
    scrollBy: (top) => native(box ?? window).scrollBy({ top, behavior: 'instant' }),
  };
}
