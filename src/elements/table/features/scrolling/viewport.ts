import { listen } from '../../../../core/dom/dom.js';
import { watchScrolling } from '../../../../core/dom/scroll-box.js';
import { whileConnected } from '../../../../core/element/lifetime.js';
import type { RowWindow } from '../../../../data/rows/row-model.js';
import { spacerUnit } from '../../../shared/virtual-window.js';
import type { GridApi } from '../../api/grid-api.js';
import { FIRST_ROWS, SCROLL_BOX, VIEWPORT, type RowViewport } from '../../api/viewport.js';
import { styleLightDom } from '../../api/light-dom.js';
import type { GridFeature } from '../../api/grid-feature.js';
import type { DrawnRow } from '../../api/columns.js';
import { flowTop } from './flow-top.js';
import { createSpacer, fitSpacer } from './spacer.js';
import { viewportStyles } from './viewport-styles.js';
import { visiblePart, type Visible } from './visible-part.js';

/** Rows drawn beyond the edge toward which the user scrolls. */
const AHEAD = 6;
/** The most rows that are drawn for print. */
const PRINT_ROWS = 5000;

/**
 * Has a table draw only the rows near the viewport, between two spacers.
 *
 * No height is kept for rows off screen. A small scroll holds on to a drawn row, the anchor, and sizes the upper
 * spacer so that it stays where it is, whatever the rows around it turn out to measure. A jump maps the scroll bar's
 * position to a row. The two drift apart, and are brought together again once scrolling rests.
 */
export class Viewport implements GridFeature, RowViewport {
  /** The rows are changing because the user scrolls. */
  scrolling = false;

  readonly #grid: GridApi;
  readonly #spacers = [createSpacer(), createSpacer()] as const;
  /** The height of all that is above the first drawn row: the upper spacer and the pinned rows. */
  #above = 0;
  #below = 0;
  #pinnedHeight = 0;
  /** The rows to draw, by their place on the page. */
  #range: [offset: number, size: number] = [0, Math.min(Math.ceil(innerHeight / 36), FIRST_ROWS)];
  /** A row, and how far below the top of the body it is to be. `end` keeps the view at the very end instead. */
  #anchor?: { at: number; y: number; end?: boolean };
  /** The mean height of the rows drawn last. */
  #rowHeight = 0;
  /** The height that a row has on the scroll bar's scale. It stays the same, so that the thumb does not wander. */
  #unit = 0;
  #resultKey?: string;
  #drawnColumns?: unknown;
  #layoutFrame?: number;
  /** Where the view was when another result was asked for. It goes to the top, unless the user scrolls meanwhile. */
  #rewindFrom?: number;
  /** Rows have come or gone above those that are drawn. */
  #displaced = false;
  #printing = false;
  #afterPrint?: [window: RowWindow, above: number, top: number];
  /** How many times `follow` has led to itself. It stops at a few, and is held off while a row is revealed. */
  #depth = 0;
  #rest?: ReturnType<typeof setTimeout>;

  constructor(grid: GridApi) {
    this.#grid = grid;
    const { table, view } = grid;
    styleLightDom(table, viewportStyles);
    VIEWPORT.register(this);
    whileConnected(table, () => {
      const scrolled = (): void => {
        // The event comes a frame late, and so may be of a scroll from before.
        if (this.#rewindFrom !== undefined && this.#rewindFrom === visiblePart(grid).top) return;
        this.#rewindFrom = undefined;
        this.follow();
        clearTimeout(this.#rest);
        this.#rest = setTimeout(() => this.#realign(), 200);
      };
      // Later than the observer's own turn, in which a change of size would count as a loop.
      const observer = new ResizeObserver(() => requestAnimationFrame(() => table.isConnected && this.#resized()));
      observer.observe(view.scroller);
      const stops = [
        watchScrolling(table, scrolled, view.scroller),
        listen(window, 'resize', () => this.follow()),
        listen(window, 'afterprint', () => this.print(false)),
      ];
      return () => {
        observer.disconnect();
        clearTimeout(this.#rest);
        for (const stop of stops) stop();
      };
    });
  }

  /** The rows to read. Another `key` means another result, which starts at its top. */
  range(key: string): [offset: number, size: number] {
    if (key !== (this.#resultKey ??= key)) {
      this.#resultKey = key;
      this.#range = [0, this.#range[1]];
      this.#anchor = { at: 0, y: 0 };
      this.#rewindFrom = visiblePart(this.#grid).top;
    }
    return this.#range;
  }

  /** Keeps the rows in view where they are, now that there are `count` more above them, or fewer. */
  displace(count: number): void {
    this.#range = [Math.max(this.#range[0] + count, 0), this.#range[1]];
    this.#displaced = true;
  }

  /** The table rows of the body, with the spacers at their likely heights so that the scroll position survives. */
  withSpacers(trs: HTMLTableRowElement[]): HTMLTableRowElement[] {
    const { paging } = this.#grid;
    const anchor = this.#lacksRows ? undefined : this.#anchor;
    const [first, count] = [this.#first, paging.window.entries.length];
    this.#size(anchor ? anchor.y - (anchor.at - first) * this.#rowHeight : this.#above, count * this.#rowHeight);
    const [above, below] = this.#spacers.map((tr, side) => {
      fitSpacer(this.#grid, tr, this.#unit);
      return (side ? first + count < paging.length : first > 0) ? [tr] : (tr.remove(), []);
    });
    return [...above!, ...trs, ...below!];
  }

  afterDraw(): void {
    const { paging, view } = this.#grid;
    view.scroller.classList.add('x-windowed');
    view.scroller.classList.toggle('x-remote', !!this.#grid.source.remote);
    if (this.#printing || this.#lacksRows || this.#waitsForFrame()) return;
    if (!view.rows.length && paging.length && this.#range[0])
      return this.#show(Math.max(paging.length - this.#range[1], 0), this.#range[1]);
    const height = view.rows.length && this.#bottomOf(view.rows.at(-1)!) - this.#topOf(view.rows[0]!);
    if (!height) return;
    this.#measureEnds();
    this.#rowHeight = height / view.rows.length;
    this.#unit ||= this.#rowHeight;
    // A row has a margin while it is shown as a card.
    const pinned = view.pinnedRows.reduce(
      (sum, { tr }) => sum + tr.getBoundingClientRect().height + parseFloat(getComputedStyle(tr).marginBottom),
      0,
    );
    this.#pinnedHeight = pinned;
    if (view.widths.fixed ? view.widths.fitNumbers() : view.widths.hold()) this.#grid.invalidate();

    const anchor = this.#anchor;
    const first = this.#first;
    const row = anchor && view.rows[anchor.at - first];
    let above = row
      ? anchor.y - (this.#topOf(row) - this.#topOf(view.rows[0]!))
      : anchor
        ? anchor.y - (anchor.at - first) * this.#rowHeight
        : this.#above;
    if (!first && !anchor?.y) above = pinned;
    this.#anchor = undefined;
    // The room above must last for the rows that are left, and end with them.
    const visible = visiblePart(this.#grid);
    const needed = Math.min(first * this.#rowHeight, 2 * visible.height);
    const isMisplaced = !first || this.#displaced || above < Math.max(needed / 2, pinned - 0.5);
    const shift = isMisplaced ? Math.max(needed, first * this.#scale, pinned) - above : 0;
    above += shift;
    this.#size(above, height);
    if (this.#rewindFrom !== undefined && visible.top > 0) visible.scrollBy(-visible.top - visible.covered);
    else if (anchor?.end) visible.scrollBy(above + height + visible.footer - visible.height - visible.top);
    else if (Math.abs(shift) >= 0.5) visible.scrollBy(shift);
    [this.#rewindFrom, this.#displaced] = [undefined, false];
    this.follow();
  }

  /** Draws other rows if those that are drawn no longer fill the view. */
  follow(): void {
    const { view, paging } = this.#grid;
    const { rows } = view;
    if (!rows.length || !this.#rowHeight || this.#printing || this.#depth > 3) return;
    const visible = visiblePart(this.#grid);
    const { top, height, total, origin } = visible;
    const rowHeight = this.#rowHeight;
    const [first, length] = [this.#first, paging.length];
    const end = total - this.#below;
    const lacksAbove = first > 0 && this.#above > top;
    const lacksBelow = first + rows.length < length && end < top + height;
    if (!height || (!lacksAbove && !lacksBelow && !this.#lacksRows)) return;

    const inView = Math.ceil(height / rowHeight) + 1;
    const near = top > this.#above - height && top < end + height;
    const atEnd = top + height >= total - 1 && top > 0;
    let [from, to] = [0, inView];
    if (atEnd && (this.#below || !near)) {
      this.#anchor = { at: length - 1, y: total - rowHeight, end: true };
      [from, to] = [length - inView, length];
    } else if (top <= 0 && first) this.#anchor = { at: 0, y: 0 };
    else if (near) {
      const row = rows.find((each) => this.#bottomOf(each) - origin > top) ?? rows.at(-1)!;
      const last = rows.find((each) => this.#bottomOf(each) - origin >= top + height) ?? rows.at(-1)!;
      const rowsIn = (gap: number): number => Math.ceil(gap / rowHeight) + AHEAD;
      this.#anchor = { at: row.position - paging.start, y: this.#topOf(row) - origin };
      from = this.#anchor.at - (lacksAbove ? rowsIn(this.#above - top) : 1);
      to = last.position - paging.start + 1 + (lacksBelow ? rowsIn(top + height - end) : 1);
    } else {
      const place = this.#placeAt(visible);
      [from, to] = [Math.floor(place), Math.floor(place) + inView];
      this.#anchor = { at: from, y: top - (place - from) * rowHeight };
    }
    this.#show(Math.max(from, 0), to - Math.max(from, 0));
  }

  /** Draws the row at a place on the page, wherever the view is now. */
  async reveal(at: number): Promise<void> {
    const { view, paging, table } = this.#grid;
    if (view.rowAt(at)) return;
    const visible = visiblePart(this.#grid);
    const inView = Math.ceil(visible.height / (this.#rowHeight || Infinity)) + 1;
    const upward = at < this.#first;
    // A neighbour of the drawn rows joins them. Any other is reached by a jump.
    const edge = upward ? view.rows[0] : view.rows.at(-1);
    const near = edge && Math.abs(edge.position - paging.start - at) <= inView;
    const y = near ? this.#topOf(edge) - visible.origin : at * this.#scale;
    this.#anchor = { at: near ? edge.position - paging.start : at, y };
    this.#depth += 9;
    this.#show(Math.max(at - inView, 0), 2 * inView + 1);
    if (paging.busy) await table.updateComplete;
    this.#depth -= 9;
  }

  /** Drawing a wide table's new columns and laying them out would make one long task, so the layout waits for the frame. */
  #waitsForFrame(): boolean {
    const { table, view, columns } = this.#grid;
    if (view.columnWindow && columns !== this.#drawnColumns) {
      this.#layoutFrame ??= requestAnimationFrame(() => {
        this.#layoutFrame = undefined;
        if (table.isConnected) this.afterDraw();
      });
    }
    this.#drawnColumns = columns;
    return this.#layoutFrame !== undefined;
  }

  /** Whether the rows that are wanted are on their way or have failed to load. The drawn rows are then the old ones. */
  get #lacksRows(): boolean {
    const { paging, source } = this.#grid;
    return !!paging.busy || (source.remote && !!source.error);
  }

  /** The place on the page of the first drawn row. */
  get #first(): number {
    const { window, start } = this.#grid.paging;
    return Math.max(window.start - start, 0);
  }

  get #scale(): number {
    return spacerUnit(this.#unit, this.#grid.paging.length);
  }

  #topOf = ({ tr }: DrawnRow): number => flowTop(tr);

  #bottomOf = ({ trs }: DrawnRow): number => {
    const last = trs.findLast((tr) => !tr.hidden)!;
    return flowTop(last) + last.getBoundingClientRect().height;
  };

  /** The row, with a fraction, that the scroll bar's position stands for. */
  #placeAt({ top, height, total }: Visible): number {
    return (top / (total - height)) * Math.max(this.#grid.paging.length - height / this.#rowHeight, 0);
  }

  #show(offset: number, size: number): void {
    const grid = this.#grid;
    this.#range = [offset, size];
    const [wasBusy, lackedRows] = [grid.paging.busy, this.#lacksRows];
    if (!grid.paging.readRange()) {
      if (!this.#lacksRows) this.#anchor = undefined;
      if (!wasBusy !== !grid.paging.busy) grid.invalidate();
      return;
    }
    if (lackedRows) grid.invalidate();
    this.#depth++;
    this.scrolling = true;
    grid.view.keepingFocus(() => grid.view.drawRows());
    this.scrolling = false;
    this.#depth--;
  }

  /** Sizes the spacers around drawn rows of that height. */
  #size(above: number, height: number): void {
    const { length, window } = this.#grid.paging;
    const rest = Math.max(length - this.#first - window.entries.length, 0);
    this.#above = Math.max(this.#first && above, this.#pinnedHeight);
    this.#below = rest && Math.max(length * this.#scale - this.#above - height, Math.min(rest * this.#rowHeight, 2000));
    const sizes = [this.#above - this.#pinnedHeight, this.#below];
    this.#spacers.forEach(({ style }, side) => {
      if (!(Math.abs(parseFloat(style.height) - sizes[side]!) < 0.1)) style.height = `${sizes[side]}px`;
    });
  }

  /** Moves the scroll bar to where the rows in view belong. The rows move with it, so nothing is seen to. */
  #realign(): void {
    const { paging } = this.#grid;
    const visible = visiblePart(this.#grid);
    const { top, height, total } = visible;
    if (this.#lacksRows || !this.#above || !this.#below || top < this.#above) return;
    const place = this.#first + (top - this.#above) / this.#rowHeight;
    const shift = Math.round((place / (paging.length - height / this.#rowHeight)) * (total - height) - top);
    if (Math.abs(shift) < total / 200 || this.#above + shift < 2 * height || this.#below - shift < 2 * height) return;
    this.#size(this.#above + shift, total - this.#above - this.#below);
    visible.scrollBy(shift);
  }

  #resized(): void {
    const { scroller } = this.#grid.view;
    // A box that scrolls nothing would still keep the header from sticking to the page.
    const fits = scroller.scrollWidth <= scroller.clientWidth + 1 && scroller.scrollHeight <= scroller.clientHeight + 1;
    scroller.classList.toggle('x-open', fits && !this.#grid.get(SCROLL_BOX));
    this.#measureEnds();
    this.afterDraw();
  }

  /** The header and the footer cover rows. Their heights change without the box's, as when totals arrive. */
  #measureEnds(): void {
    const { scroller, tableElement: table } = this.#grid.view;
    const [head, foot] = [table?.tHead?.offsetHeight ?? 0, table?.tFoot?.offsetHeight ?? 0];
    scroller.style.setProperty('--_head', `${head}px`);
    scroller.style.setProperty('--_foot', `${foot}px`);
  }

  /** Paper has no viewport, so the loaded rows are drawn for it. Of a server's, those are the run around the view. */
  print(on: boolean): void {
    const grid = this.#grid;
    const { paging } = grid;
    const { model, remote } = grid.source;
    if (on === this.#printing || !model) return;
    if (on) {
      const read = (from: number, size: number): RowWindow => model.readNow(paging.query, paging.start + from, size);
      const earliest = Math.max(this.#first + paging.window.entries.length - PRINT_ROWS, 0);
      let from = remote ? this.#first : 0;
      while (from > earliest && read(from - 1, 1).entries.length) from--;
      const all = read(from, Math.min(paging.length - from, PRINT_ROWS));
      this.#afterPrint = [paging.window, this.#above, visiblePart(grid).top];
      if (all.entries.length) paging.window = all;
    }
    const [window, above, top] = this.#afterPrint!;
    if (!on) [paging.window, this.#above] = [window, above];
    this.#printing = true;
    grid.view.drawRows();
    this.#printing = on;
    const visible = visiblePart(grid);
    if (!on) visible.scrollBy(top - visible.top);
  }
}

/** Has a table draw only the rows near the viewport from now on. */
export function useViewport(grid: GridApi): void {
  if (!grid.get(VIEWPORT)) grid.addFeature(new Viewport(grid));
}
