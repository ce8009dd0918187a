// What the model and the view know of scrolling. The scrolling feature implements it.
import { Service } from './service.js';

/** A page with more rows than this draws only the rows near the viewport. */
export const DRAW_ALL = 300;

/** The number of rows that such a page draws until their height has been measured. */
export const FIRST_ROWS = 40;

/** Chooses which rows of a long page are drawn. */
export interface RowViewport {
  /** The rows are being redrawn because the user scrolls. */
  readonly scrolling: boolean;
  /** Returns the rows to read, by their position on the page. A new `resultKey` starts again at the top. */
  range(resultKey: string): [offset: number, size: number];
  /** Returns the drawn `<tr>` elements with the spacers that stand in for the rows above and below them. */
  withSpacers(trs: HTMLTableRowElement[]): HTMLTableRowElement[];
  /** Draws the row at a position on the page, wherever the view is now. */
  reveal(at: number): Promise<void>;
  /** Keeps the rows in view where they are after `count` rows were added above them, or removed if it is negative. */
  displace(count: number): void;
  /** Draws the loaded rows for paper, or goes back to those near the viewport. */
  print(on: boolean): void;
}

/** A table has a viewport once it has had too many rows to draw, or an `x-scrolling` tag. */
export const VIEWPORT = new Service<RowViewport>();

/** `x-scrolling` offers this service. With `horizontal`, the columns may be wider than the table. */
export const SCROLL_BOX = new Service<{ readonly horizontal: boolean }>();
