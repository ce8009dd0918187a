import { emit } from '../../../core/element/events.js';
import type { ColumnLayoutApi, GridApi } from '../api/grid-api.js';

/** Holds the order, visibility and widths that the user has given the columns. */
export class ColumnLayout implements ColumnLayoutApi {
  order?: string[];
  visibility?: Record<string, boolean>;
  widths = new Map<string, number>();

  readonly #grid: GridApi;

  constructor(grid: GridApi) {
    this.#grid = grid;
  }

  setWidths(widths: unknown): void {
    const entries = Object.entries<number>(Object(widths));
    this.widths = new Map(entries.filter(([, width]) => Number.isFinite(width) && width > 0));
  }

  emitChange(): void {
    const { table, columns } = this.#grid;
    const detail = {
      order: this.order ?? columns.map(({ id }) => id),
      widths: Object.fromEntries(this.widths),
      visibility: this.visibility ?? {},
    };
    emit(table, 'columnschange', { detail });
  }
}
