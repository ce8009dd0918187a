import type { ColumnStyles, ColumnWidthsApi, GridApi } from '../api/grid-api.js';
import { SCROLL_BOX, VIEWPORT } from '../api/viewport.js';

/** The width in pixels that is assumed for a column which has not been measured. */
const UNMEASURED_WIDTH = 120;

/** A table with fixed widths scrolls sideways rather than give its columns less than this many pixels on average. */
const LEAST_MEAN_WIDTH = 110;

const percent = (part: number, total: number): string => `${(part / total) * 100}%`;

/** Returns the width in pixels that a cell needs for its content. */
function neededWidth(td: HTMLElement): number {
  const content = new Range();
  content.selectNodeContents(td);
  const { paddingLeft, paddingRight } = getComputedStyle(td);
  const borders = td.offsetWidth - td.clientWidth;
  return content.getBoundingClientRect().width + parseFloat(paddingLeft) + parseFloat(paddingRight) + borders;
}

/** Works out the columns' widths from their `width` attributes, the user's resizing and the browser's first layout. */
export class ColumnWidths implements ColumnWidthsApi {
  readonly #grid: GridApi;
  /** The widths in pixels that the browser gave the columns when `hold` was called, by column id. */
  #held = new Map<string, number>();
  /** The length of the longest text that `fitNumbers` has measured since then, by column id. */
  readonly #longest = new Map<string, number>();

  constructor(grid: GridApi) {
    this.#grid = grid;
  }

  /** Widths are fixed once the user has resized a column, or when only some rows are drawn and all widths are known. */
  get fixed(): boolean {
    const { layout, columns } = this.#grid;
    if (layout.widths.size) return true;
    return !!this.#grid.get(VIEWPORT) && (this.#held.size > 0 || columns.every(({ width }) => width));
  }

  get overflows(): boolean {
    return this.#grid.getAll(SCROLL_BOX).some(({ horizontal }) => horizontal);
  }

  measure(): Map<string, number> {
    const { view, columns } = this.#grid;
    const cols = view.scroller.querySelectorAll(':scope>table>colgroup>col');
    return new Map(columns.map(({ id }, at) => [id, cols[at]?.getBoundingClientRect().width ?? 0]));
  }

  hold(): boolean {
    const { paging, columns } = this.#grid;
    // Where cells span columns or break the row, a column has no width of its own.
    if (this.#held.size || !paging.window.entries.length || columns.some(({ spans }) => spans)) return false;
    const widths = this.measure();
    if ([...widths.values()].every(Boolean)) this.#held = widths;
    this.#longest.clear();
    return this.#held.size > 0;
  }

  release(): void {
    this.#held.clear();
  }

  /** This runs while the user scrolls, so it measures only a text that is longer than any before it in its column. */
  fitNumbers(): boolean {
    const { view, columns, layout } = this.#grid;
    let widened = false;
    for (const { id, width } of columns) {
      if (width || layout.widths.has(id) || !this.#held.has(id)) continue;
      for (const { cells } of view.rows) {
        const td = cells.get(id)?.td;
        if (!td || td.colSpan > 1) continue;
        if (!td.matches('.x-type-number,.x-type-date')) break;
        const { length } = td.textContent;
        if (length <= (this.#longest.get(id) ?? 0)) continue;
        this.#longest.set(id, length);
        const needed = neededWidth(td);
        if (needed < this.#held.get(id)! + 0.5) continue;
        // The browser may round a column's width down.
        this.#held.set(id, needed + 2);
        widened = true;
      }
    }
    return widened;
  }

  /** Lets go of the held widths if other columns are visible now. */
  columnsChanged(): void {
    const { columns } = this.#grid;
    if (columns.length !== this.#held.size || columns.some(({ id }) => !this.#held.has(id))) this.#held.clear();
  }

  styles(): ColumnStyles {
    return this.fixed ? this.#fixedStyles() : this.#automaticStyles();
  }

  #automaticStyles(): ColumnStyles {
    const held = this.#held;
    const total = [...held.values()].reduce((sum, width) => sum + width, 0);
    return {
      columns: this.#grid.columns.map(({ id, width }) => width ?? (total ? percent(held.get(id)!, total) : undefined)),
    };
  }

  /** A fixed layout also spares the browser from measuring the cells. */
  #fixedStyles(): ColumnStyles {
    const { columns, layout } = this.#grid;
    const { overflows } = this;
    const pixels = columns.map(({ id }) => layout.widths.get(id) ?? this.#held.get(id));
    const total = pixels.reduce((sum: number, width) => sum + (width ?? UNMEASURED_WIDTH), 0);
    const exact = overflows && layout.widths.size > 0;
    const least = Math.floor(overflows ? total : Math.min(total, columns.length * LEAST_MEAN_WIDTH));
    return {
      table: `table-layout:fixed;${exact ? `width:${total}px` : `min-width:${least}px`}`,
      columns: columns.map(({ id, width }, at) => {
        if (width && !layout.widths.has(id)) return width;
        if (!pixels[at]) return undefined;
        return exact ? `${pixels[at]}px` : percent(pixels[at], total);
      }),
    };
  }
}
