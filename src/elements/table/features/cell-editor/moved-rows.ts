import type { Criterion } from '../../../../data/criteria.js';
import { valueIn, type RowEdit } from '../../../../data/editing/row-edit.js';
import { sameCellValue } from '../../../../data/editing/row-values.js';
import { parseLevel } from '../../../../data/reports/levels.js';
import type { Editing } from '../editing/editing.js';

const expressionsIn = (criterion: Criterion): string[] =>
  'criteria' in criterion ? criterion.criteria.flatMap(expressionsIn) : [criterion.expression];

/**
 * Tells whether the user's edits have moved rows on a server. Those rows keep their places on screen, so the server's
 * next rows no longer follow on from them.
 */
export class MovedRows {
  readonly stop: () => void;

  readonly #editing: Editing;
  /** The rows that have been changed in the present view, as the server had them before. A new row has nothing. */
  readonly #originals = new Map<RowEdit, unknown>();
  #view?: string;

  constructor(editing: Editing) {
    this.#editing = editing;
    this.stop = editing.edits.subscribe((step) => {
      if (!step || !editing.grid.source.remote) return;
      for (const row of step.added) this.#note(row);
      for (const { row } of step.cells) this.#note(row);
    });
  }

  /** After a sort, a filter or a turn of the page, the rows stand where the server has them. */
  afterDraw(): void {
    const { paging, source, table } = this.#editing.grid;
    const { sort, filter, groupBy } = paging.query;
    const view = JSON.stringify([sort, filter, groupBy, table.pageIndex, source.address]);
    if (view !== this.#view) this.#originals.clear();
    this.#view = view;
  }

  /** Returns whether any row has moved, or is about to, since the last call. */
  take(): boolean {
    const hasMoved = [...this.#originals].some(([row, original]) => this.#hasMoved(row, original));
    if (hasMoved) this.#originals.clear();
    return hasMoved;
  }

  #note(row: RowEdit): void {
    if (!this.#originals.has(row)) this.#originals.set(row, row.isNew ? undefined : row.base);
  }

  #hasMoved(row: RowEdit, original: unknown): boolean {
    const { grid, host, saving } = this.#editing;
    // With a url, a row is saved as the user leaves it.
    const isSent = !!host.url || saving.has(row);
    if (original === undefined) return row.isShown && (isSent || !row.isNew);
    const { sort, filter, groupBy = [] } = grid.paging.query;
    const ids = [...sort, ...groupBy.map(parseLevel)].map(({ columnId }) => columnId);
    return [...ids, ...expressionsIn(filter)].some((id) => {
      const field = grid.column(id)?.field;
      const read = (data: unknown): unknown => (field ? field.value(data, -1) : valueIn(data, id));
      return !sameCellValue(read(original), read(isSent ? row.data : row.base));
    });
  }
}
