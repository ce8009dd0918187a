import type { Criterion } from '../../../../data/criteria.js';
import { valueIn, type RowEdit } from '../../../../data/editing/row-edit.js';
import { sameCellValue } from '../../../../data/editing/row-values.js';
import { parseLevel } from '../../../../data/reports/levels.js';
import { arrangementOf } from '../../../../data/rows/arrangement.js';
import type { Editing } from '../editing/editing.js';
import { isOnPage } from './moves.js';

/** The number of rows whose order is remembered, before the drawn ones and from them on. */
const [ROWS_BEFORE, ROWS_AHEAD] = [100, 1000];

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
  /** The positions of the loaded rows by their keys, from when the user began to type among them. */
  readonly #order = new Map<string, number>();
  #view?: string;

  constructor(editing: Editing) {
    this.#editing = editing;
    this.stop = editing.edits.subscribe((step) => {
      if (!step || !editing.grid.source.remote) return;
      if (step.added.length || step.removed.length) this.#order.clear();
      for (const row of step.added) this.#note(row);
      for (const { row } of step.cells) this.#note(row);
    });
  }

  /** After a sort, a filter or a turn of the page, the rows stand where the server has them. */
  afterDraw(): void {
    const { paging, source, table } = this.#editing.grid;
    const view = JSON.stringify([arrangementOf(paging.query), table.pageIndex, source.address]);
    if (view !== this.#view) this.#forget();
    this.#view = view;
  }

  /** Returns the key of the row at `to`, if it is on this page and is as far from the row at `from` as it was at first. */
  expectedKey(from: number, to: number): string | undefined {
    const { grid } = this.#editing;
    if (!grid.source.remote || !isOnPage(grid, to)) return undefined;
    const order = this.#order;
    const fromKey = grid.view.rowAt(from - grid.paging.start)?.key ?? this.#keys(from, 1)[0];
    const [toKey] = this.#keys(to, 1);
    if (fromKey === undefined || toKey === undefined) return undefined;
    if (!order.has(fromKey)) this.#rememberOrder(Math.min(grid.view.rows[0]?.position ?? from, from));
    return order.get(toKey) === order.get(fromKey)! + to - from ? toKey : undefined;
  }

  /** Returns whether any row has moved, or is about to, since this last returned true. */
  take(): boolean {
    const hasMoved = [...this.#originals].some(([row, original]) => this.#hasMoved(row, original));
    if (hasMoved) this.#forget();
    return hasMoved;
  }

  #forget(): void {
    this.#originals.clear();
    this.#order.clear();
  }

  #rememberOrder(first: number): void {
    this.#order.clear();
    // A read ends at the first row that is not loaded, so the earlier rows are read apart.
    const earlier = Math.max(first - ROWS_BEFORE, 0);
    this.#keys(earlier, first - earlier).forEach((key, at) => this.#order.set(key, earlier + at));
    this.#keys(first, ROWS_AHEAD).forEach((key, at) => this.#order.set(key, first + at));
  }

  #keys(start: number, size: number): string[] {
    const { grid } = this.#editing;
    const entries = size ? grid.source.model?.readNow(grid.paging.query, start, size).entries : undefined;
    return entries?.map((entry) => grid.keyOf(entry)) ?? [];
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
