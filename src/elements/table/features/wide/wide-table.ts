import { directionOf } from '../../../../core/dom/direction.js';
import { listen } from '../../../../core/dom/dom.js';
import { whileConnected } from '../../../../core/element/lifetime.js';
import { sameList } from '../../../shared/same-list.js';
import type { Span } from '../../../shared/virtual-window.js';
import { isWide, type ColumnWindow } from '../../api/column-window.js';
import type { CellContext, CellPlan, GridColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { styleLightDom } from '../../api/light-dom.js';
import { allowsWindow, KeptColumns } from './kept-columns.js';
import { wideStyles } from './styles.js';
import { TrackWidths } from './track-widths.js';
import { clipPlans, describeCell, eachCell, gapPlan, tracksFor, type Track } from './tracks.js';

/** The pixels that are drawn beyond the edge toward which the user scrolls. */
const AHEAD = 300;

/** Has a table with many columns draw only those near the viewport, and those that `KeptColumns` names. */
export default class WideTable implements GridFeature, ColumnWindow {
  readonly #grid: GridApi;
  readonly #widths: TrackWidths;
  /** The stretch of the table's width whose columns are drawn. Before the first layout, the window is the best guess. */
  #stretch: Span = { start: 0, end: innerWidth };
  /** What is drawn. It is worked out on first use in a drawing, when all features have given the columns their content. */
  #drawn?: { kept: KeptColumns; tracks: Track[]; columns: GridColumn[] };
  /** The cells of the header and of the body that the user was in last: the column's id, and how many they span. */
  readonly #active = new Map<'head' | 'body', [columnId: string, span: number]>();
  /** The ids of the columns in which the user has typed. */
  readonly #edited = new Set<string>();
  /** While the table is printed, this is the scroll position to return to. */
  #printedFrom?: number;
  #frame = 0;

  constructor(grid: GridApi) {
    this.#grid = grid;
    this.#widths = new TrackWidths(grid);
    const { table, view } = grid;
    styleLightDom(table, wideStyles);
    whileConnected(table, () => {
      // A drawing in the observer's own turn would count as a loop.
      const observer = new ResizeObserver(() => requestAnimationFrame(() => this.#resized()));
      observer.observe(view.scroller);
      const stops = [
        () => observer.disconnect(),
        listen(view.scroller, 'scroll', () => this.#follow()),
        listen(view.scroller, 'input', (event) => this.#keepEdited(event), true),
        listen(window, 'afterprint', () => this.#afterPrint()),
      ];
      return () => stops.forEach((stop) => stop());
    });
  }

  get columns(): readonly GridColumn[] {
    return this.#current.columns;
  }

  get widths(): TrackWidths {
    this.#widths.tracks = this.#current.tracks;
    return this.#widths;
  }

  plan(planAt: (at: number) => CellPlan): CellPlan[] {
    return this.#current.tracks.map((track) => (track.isGap ? gapPlan(track) : planAt(track.start)));
  }

  clip(plans: readonly CellPlan[]): CellPlan[] {
    return clipPlans(this.#current.tracks, plans);
  }

  positionOf(column: GridColumn): number {
    return this.#current.tracks.find((track) => track.column === column)!.start;
  }

  columnsBuilt(): void {
    this.#drawn = undefined;
  }

  beforeDraw(): void {
    const grid = this.#grid;
    const { view, columns } = grid;
    const isOn =
      isWide(columns) &&
      this.#printedFrom === undefined &&
      !view.element.classList.contains('x-cards') &&
      allowsWindow(grid);
    if (view.columnWindow && !isOn) this.#describe([]);
    view.columnWindow = isOn ? this : undefined;
    view.scroller.classList.toggle('x-wide', isOn);
    this.#drawn = undefined;
  }

  afterDraw(): void {
    if (!this.#grid.view.columnWindow) return;
    this.#describe(this.#current.tracks);
    this.#followInFrame();
  }

  handleEvent(event: Event, { cell, column, row }: CellContext): void {
    if (!this.#grid.view.columnWindow || !cell || (event.type !== 'focusin' && event.type !== 'pointerdown')) return;
    if (cell.matches('.x-gap')) {
      // The cursor keeps its place in the row when it leaves a cell that spans columns, and that place may be a gap.
      const beside = cell.previousElementSibling as HTMLTableCellElement;
      if (row)
        queueMicrotask(() => void this.#grid.cursor.moveTo(row.position - this.#grid.paging.start, beside.cellIndex));
    } else if (column) {
      this.#active.set(row ? 'body' : 'head', [column.id, Number(cell.ariaColSpan ?? cell.colSpan)]);
      // The next key needs the cell's neighbours, but a drawing may be under way now.
      queueMicrotask(() => this.#follow());
    }
  }

  /** Paper does not scroll, so it gets every column. */
  beforePrint(): void {
    const { view } = this.#grid;
    if (!view.columnWindow) return;
    this.#printedFrom = view.scroller.scrollLeft;
    this.beforeDraw();
    view.draw();
  }

  #afterPrint(): void {
    const { view } = this.#grid;
    const left = this.#printedFrom;
    if (left === undefined) return;
    this.#printedFrom = undefined;
    this.beforeDraw();
    view.draw();
    view.scroller.scrollTo({ left, behavior: 'instant' });
  }

  get #current(): { kept: KeptColumns; tracks: Track[]; columns: GridColumn[] } {
    if (!this.#drawn) {
      const kept = new KeptColumns(this.#grid);
      this.#widths.update();
      this.#use(kept, this.#wantedTracks(kept));
    }
    return this.#drawn!;
  }

  #use(kept: KeptColumns, tracks: Track[]): void {
    this.#drawn = { kept, tracks, columns: tracks.map(({ column }) => column) };
    this.#widths.tracks = tracks;
  }

  /** Returns the position of the column that lies at a distance from the table's start. */
  #columnAt(distance: number): number {
    const { edges } = this.#widths;
    return Math.min(
      Math.max(
        edges.findLastIndex((edge) => edge <= distance),
        0,
      ),
      edges.length - 2,
    );
  }

  #wantedTracks(kept: KeptColumns): Track[] {
    const { columns, cursor } = this.#grid;
    const active = [...this.#active.values(), [cursor.columnId ?? '', 1] as const].flatMap(([id, span]) => {
      const at = id ? columns.findIndex((column) => column.id === id) : -1;
      return at < 0 ? [] : [[at, at + span - 1] as const];
    });
    const edited = this.#edited.size ? columns.flatMap(({ id }, at) => (this.#edited.has(id) ? at : [])) : [];
    const drawn = new Set([...kept.positions(active), ...edited]);
    const last = this.#columnAt(this.#stretch.end);
    for (let at = this.#columnAt(this.#stretch.start); at <= last; at++) drawn.add(at);
    return tracksFor(columns, drawn);
  }

  #describe(tracks: readonly Track[]): void {
    const { view, columns } = this.#grid;
    if (view.tableElement) view.tableElement.ariaColCount = tracks.length ? String(columns.length) : null;
    eachCell(view, (cell, first, last) => {
      const track = tracks[first];
      describeCell(cell, track, tracks[last]);
      cell.classList.toggle('x-exact', !!track && this.#widths.isExact(track.column));
    });
  }

  #keepEdited({ target }: Event): void {
    for (const { column, start } of this.#grid.view.columnWindow ? this.#current.tracks : [])
      if ((target as Element).closest(`[aria-colindex="${start + 1}"]`)) this.#edited.add(column.id);
  }

  #resized(): void {
    if (!this.#grid.view.columnWindow || !this.#drawn) return;
    const before = this.#widths.edges;
    this.#widths.update();
    if (sameList(before, this.#widths.edges)) this.#follow();
    else this.#grid.invalidate();
  }

  /** Following needs a layout, which the browser makes for the next frame anyway. */
  #followInFrame(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#follow());
  }

  /** The part of the table's width that is in view. */
  get #visible(): Span {
    const { scrollLeft, clientWidth } = this.#grid.view.scroller;
    return { start: Math.abs(scrollLeft), end: Math.abs(scrollLeft) + clientWidth };
  }

  /** Notes the widths of newly drawn columns. They replace estimates, so the table scrolls to keep the view as it is. */
  #learnWidths(): void {
    const { table, view } = this.#grid;
    const before = this.#widths.edges;
    const { start, end } = this.#visible;
    const anchor = this.#columnAt(start) + 1;
    if (!this.#widths.learn() || !start) return;
    const { edges } = this.#widths;
    const isAtEnd = end >= Math.min(before.at(-1)!, edges.at(-1)!) - 2;
    const shift = isAtEnd ? edges.at(-1)! : edges[anchor]! - before[anchor]!;
    if (Math.abs(shift) >= 0.5) view.scroller.scrollBy({ left: shift * directionOf(table), behavior: 'instant' });
  }

  /** Draws other columns if those that are drawn no longer fill the view, or the user has moved to another cell. */
  #follow(tries = 4): void {
    cancelAnimationFrame(this.#frame);
    const { table, view } = this.#grid;
    if (!view.columnWindow || !this.#drawn || !table.isConnected || !view.scroller.clientWidth) return;
    // The viewport lets a table that fits overflow its box, and does not notice when columns are added.
    if (view.scroller.scrollWidth > view.scroller.clientWidth + 1) view.scroller.classList.toggle('x-open', false);
    this.#learnWidths();

    const { kept, columns } = this.#drawn;
    const { start, end } = this.#visible;
    const old = this.#stretch;
    const [lacksBefore, lacksAfter] = [start < old.start, end > old.end];
    if (lacksBefore || lacksAfter) {
      // After a jump, nothing says that the user will scroll on.
      const ahead = start < old.end && end > old.start ? AHEAD : 0;
      this.#stretch = { start: start - (lacksBefore ? ahead : 0), end: end + (lacksAfter ? ahead : 0) };
    }
    const wanted = this.#wantedTracks(kept);
    // Columns that are no longer needed wait for the next drawing.
    if (wanted.every(({ column, isGap }) => isGap || columns.includes(column))) return;
    this.#use(kept, wanted);
    view.draw();
    // The new columns may be narrower than they were thought to be.
    if (tries > 1) this.#follow(tries - 1);
  }
}
