import type { GridColumn } from '../../api/columns.js';
import type { ColumnStyles, ColumnWidthsApi, GridApi } from '../../api/grid-api.js';
import { toPixels } from '../../api/to-pixels.js';
import { VIEWPORT } from '../../api/viewport.js';
import type { Track } from './tracks.js';

/**
 * The width in pixels that is assumed for a column which has no `width` and has never been drawn. It is low, because
 * drawing a few columns too many costs less than drawing twice.
 */
const ESTIMATE = 80;

/**
 * Knows the widths of a wide table's columns, drawn or not. The browser fits a column to its content when it is first
 * drawn. From then on the column keeps that width, and only grows for content that cannot wrap.
 */
export class TrackWidths implements ColumnWidthsApi {
  readonly fixed = true;
  readonly overflows = true;
  tracks: readonly Track[] = [];
  /** The distance from the table's start to each visible column, and last to its end. */
  edges: number[] = [0];

  readonly #grid: GridApi;
  /** The widths that the browser gave the columns, by id, each with the `width` that its column had then. */
  readonly #measured = new Map<string, { pixels: number; declared?: string }>();
  /** The ids of the measured columns that the browser is to fit again. Until then, their old widths count in `edges`. */
  #released = new Set<string>();
  /** The pixels that each `width` stands for. */
  readonly #lengths = new Map<string, number>();
  /** As in other tables, a `width` yields to the content unless only some rows are drawn. */
  #declaredIsExact = false;

  constructor(grid: GridApi) {
    this.#grid = grid;
  }

  /** Whether a column's width does not depend on its content. */
  isExact({ id, width }: GridColumn): boolean {
    return this.#grid.layout.widths.has(id) || (!!width && this.#declaredIsExact);
  }

  /** Works out `edges` again, after the columns, their widths or the table's size have changed. */
  update(): void {
    this.#declaredIsExact = !!this.#grid.get(VIEWPORT);
    this.#lengths.clear();
    this.#addUp();
  }

  /** Takes over the widths that the browser has given the drawn columns. Returns true if `edges` has changed. */
  learn(): boolean {
    const { scroller } = this.#grid.view;
    const loose = this.tracks.filter(({ column, isGap }) => !isGap && !this.isExact(column));
    // The columns of a table that does not overflow are stretched, and those of a hidden one have no width.
    if (!loose.length || scroller.scrollWidth <= scroller.clientWidth) return false;
    const drawn = this.#drawnWidths();
    for (const { column } of loose) this.#released.delete(column.id);
    const changed = loose.filter(({ column }) => Math.abs(drawn.get(column.id)! - (this.#known(column) ?? 0)) > 0.5);
    for (const { column } of changed)
      this.#measured.set(column.id, { pixels: drawn.get(column.id)!, declared: column.width });
    if (changed.length) this.#addUp();
    return changed.length > 0;
  }

  /** A column that has never been drawn is left out, so that resizing another does not fix it at a guess. */
  measure(): Map<string, number> {
    return new Map([...this.#grid.layout.widths, ...this.#drawnWidths()]);
  }

  hold(): boolean {
    return false;
  }

  release(): void {
    this.#released = new Set(this.#measured.keys());
  }

  fitNumbers(): boolean {
    return false;
  }

  styles(): ColumnStyles {
    const { tracks, edges } = this;
    const exact = tracks.every(({ column, isGap }) => isGap || this.isExact(column));
    return {
      table: `${exact ? `table-layout:fixed;width:${edges.at(-1)}px` : 'width:max-content'};min-width:100%`,
      columns: tracks.map(({ column, start, end, isGap }) =>
        isGap || this.#keepsWidth(column) ? `${edges[end]! - edges[start]!}px` : undefined,
      ),
    };
  }

  #keepsWidth(column: GridColumn): boolean {
    const isReleased = !column.width && this.#released.has(column.id) && !this.isExact(column);
    return !isReleased && !!this.#known(column);
  }

  #addUp(): void {
    let edge = 0;
    this.edges = [0];
    for (const column of this.#grid.columns) {
      edge += this.#known(column) ?? ESTIMATE;
      this.edges.push(edge);
    }
  }

  #known(column: GridColumn): number | undefined {
    const { id, width } = column;
    const measured = this.#measured.get(id);
    if (measured && measured.declared === width && !this.isExact(column)) return measured.pixels;
    return this.#grid.layout.widths.get(id) ?? (width ? this.#pixelsOf(width) : undefined);
  }

  #pixelsOf(length: string): number | undefined {
    if (!this.#lengths.has(length))
      this.#lengths.set(
        length,
        /^[\d.]+px$/.test(length) ? parseFloat(length) : toPixels(length, this.#grid.view.scroller),
      );
    return this.#lengths.get(length) || undefined;
  }

  #drawnWidths(): Map<string, number> {
    const table = this.#grid.view.tableElement!;
    const cols = table.querySelector('colgroup')!.children;
    // A transform, such as that of a dialog while it opens, scales what is measured.
    const scale = table.getBoundingClientRect().width / table.offsetWidth;
    const factor = Math.abs(scale - 1) > 0.002 ? scale : 1;
    const widths = new Map<string, number>();
    this.tracks.forEach(({ column, isGap }, at) => {
      if (!isGap) widths.set(column.id, (cols[at]?.getBoundingClientRect().width ?? 0) / factor);
    });
    return widths;
  }
}
