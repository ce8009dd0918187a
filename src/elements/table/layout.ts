import type { Grid } from './grid.js';
import type { GridColumn } from './types.js';

/** The order and the widths of a table's columns. */
export class Layout {
  /** The ids in the order that the user gave them. */
  order?: string[];
  /** Pixels by column id, as the user set them. */
  widths = new Map<string, number>();

  readonly #grid: Grid;
  /** Pixels by column id, as the browser first laid them out. */
  #held = new Map<string, number>();

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  /** The columns to draw. A column that the user's order does not know stays behind the one that it was declared after. */
  arrange(all: readonly GridColumn[]): GridColumn[] {
    const { columnsOrder } = this.#grid.table;
    const pick = (ids: readonly string[], from: readonly GridColumn[]): GridColumn[] =>
      [...new Set(ids)].flatMap((id) => from.find((column) => column.id === id) ?? []);
    const declared = columnsOrder.length ? pick(columnsOrder, all) : all;
    const columns = pick(this.order ?? [], declared);
    declared.forEach((column, at) => {
      if (!columns.includes(column)) columns.splice(columns.indexOf(declared[at - 1]!) + 1, 0, column);
    });
    if (columns.length !== this.#held.size || columns.some(({ id }) => !this.#held.has(id))) this.#held.clear();
    return columns;
  }

  /** Whether the table is as wide as its columns add up to, and not as wide as its place. */
  get wide(): boolean {
    return this.#grid.plugins.some((plugin) => Reflect.get(plugin, 'horizontal'));
  }

  /** The widths as they are drawn. */
  measure(): Map<string, number> {
    const cols = this.#grid.view.columnElements;
    return new Map(this.#grid.columns.map(({ id }, at) => [id, cols[at]?.getBoundingClientRect().width ?? 0]));
  }

  /** Keeps the widths as they are, so that columns do not jump about as other rows come. Returns whether that is new. */
  hold(): boolean {
    if (this.#held.size || !this.#grid.paging.window.entries.length) return false;
    const widths = this.measure();
    if ([...widths.values()].every(Boolean)) this.#held = widths;
    return !!this.#held.size;
  }

  /** Whether the widths alone decide, whatever the cells hold. That also spares the browser from measuring them. */
  get fixed(): boolean {
    const { paging, columns } = this.#grid;
    return !!this.widths.size || (!!paging.viewport && (!!this.#held.size || columns.every(({ width }) => width)));
  }

  /** The CSS for the table, and for each of its columns. */
  styles(): { table: string; columns: string[] } {
    const { columns } = this.#grid;
    const pixels = columns.map(({ id }) => this.widths.get(id) ?? this.#held.get(id));
    const total = pixels.reduce((sum: number, width) => sum + (width ?? 120), 0);
    const exact = this.wide && !!this.widths.size;
    const widthOf = ({ id, width }: GridColumn, at: number): string | undefined => {
      if (width && !this.widths.has(id)) return width;
      return pixels[at] ? (exact ? `${pixels[at]}px` : `${(pixels[at] / total) * 100}%`) : undefined;
    };
    return {
      table: this.fixed
        ? `table-layout:fixed;${exact ? `width:${total}px` : `min-width:${Math.floor(this.wide ? total : Math.min(total, columns.length * 110))}px`}`
        : '',
      columns: columns.map((column, at) => `width:${widthOf(column, at) ?? 'auto'}`),
    };
  }
}
