import type { Grid } from './grid.js';

/** The CSS for a table, and the width of each of its columns. */
export interface ColumnStyles {
  table?: string;
  columns: (string | undefined)[];
}

/** The order and the widths of a table's columns. */
export class Layout {
  /** The ids in the order that the user gave them. */
  order?: string[];
  /** By column id, whether the user has shown or hidden it. */
  visibility?: Record<string, boolean>;
  /** Pixels by column id, as the user set them. */
  widths = new Map<string, number>();
  /** Pixels by column id, as the browser first laid them out. */
  held = new Map<string, number>();
  /** The styles where the widths alone decide. Only a table for which they can has it. */
  fixedStyles?: () => ColumnStyles | undefined;

  readonly #grid: Grid;

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  /** Lets go of the held widths if they are those of other columns. */
  review(): void {
    const { columns } = this.#grid;
    if (columns.length !== this.held.size || columns.some(({ id }) => !this.held.has(id))) this.held.clear();
  }

  /** The widths as they are drawn. */
  measure(): Map<string, number> {
    const cols = this.#grid.view.scroller.querySelectorAll(':scope>table>colgroup>col');
    return new Map(this.#grid.columns.map(({ id }, at) => [id, cols[at]?.getBoundingClientRect().width ?? 0]));
  }

  /** Keeps the widths as they are, so that columns do not jump about as other rows come. Returns whether that is new. */
  hold(): boolean {
    const { paging, columns } = this.#grid;
    // Where cells span or break, a column has no width of its own.
    if (this.held.size || !paging.window.entries.length || columns.some(({ spans }) => spans)) return false;
    const widths = this.measure();
    if ([...widths.values()].every(Boolean)) this.held = widths;
    return !!this.held.size;
  }

  styles(): ColumnStyles {
    const total = [...this.held.values()].reduce((sum, width) => sum + width, 0);
    return (
      this.fixedStyles?.() ?? {
        columns: this.#grid.columns.map(
          ({ id, width }) => width ?? (total ? `${(this.held.get(id)! / total) * 100}%` : undefined),
        ),
      }
    );
  }
}
