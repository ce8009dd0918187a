import { isDataRow } from '../../../../data/rows/row-model.js';
import { toPlainText } from '../../../../data/values.js';
import type { DrawnCell, DrawnRow } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';

/** What a row's cells showed, by column id. */
type Shown = Map<string, string>;

const FLASH_MS = 1200;

/** It is opaque, so that other columns do not show through a frozen cell. */
const COLOR =
  'var(--x-table-flash-color, color-mix(in srgb, var(--x-accent-color) 28%, var(--x-general-background-color)))';

/** The cell fades to its own background, so the last keyframe is left out. */
const KEYFRAMES = [0, 0.35].map((offset) => ({ backgroundColor: COLOR, offset }));

function valueOf({ column }: DrawnCell, data: unknown, { index, position }: DrawnRow): string {
  // Without a value of its own, a cell's field would call the renderer again.
  return column.textOnly ? '' : toPlainText(column.field?.value(data, index, position));
}

/** A cell with a template may show its value without any text, as a bar or an icon does. */
const shownIn = (cell: DrawnCell, row: DrawnRow): string =>
  cell.td.textContent + (cell.stamp || cell.lit ? valueOf(cell, row.data, row) : '');

/** Marks for a moment the cells that changes from outside have changed. */
export class Flash implements GridFeature {
  readonly #grid: GridApi;
  readonly #running = new Map<HTMLElement, { row: DrawnRow; key: string; animation: Animation }>();

  constructor(grid: GridApi) {
    this.#grid = grid;
  }

  /**
   * Notes what the drawn rows with these keys show. Cells are compared as they are drawn, because a row that was changed
   * in place no longer has its old values, and the user's own edit hides a change beneath it.
   */
  note(isChanging: (key: string) => boolean): Map<string, Shown> {
    const rows = this.#grid.view.rows.filter((row) => isDataRow(row) && isChanging(row.key));
    const shownOf = (row: DrawnRow): Shown => new Map([...row.cells].map(([id, cell]) => [id, shownIn(cell, row)]));
    return new Map(rows.map((row) => [row.key, shownOf(row)]));
  }

  /**
   * Flashes the drawn cells that differ from before.
   *
   * @param oldRows - The rows that were replaced, by key. A new row has `undefined`.
   */
  show(noted: ReadonlyMap<string, Shown>, oldRows: ReadonlyMap<string, unknown>): void {
    const isOff = getComputedStyle(this.#grid.table).getPropertyValue('--x-table-flash-color') === 'none';
    if (isOff || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    for (const row of this.#grid.view.rows.filter(isDataRow)) {
      const before = noted.get(row.key);
      const old = oldRows.get(row.key);
      if (!before && !oldRows.has(row.key)) continue;
      for (const [id, cell] of row.cells) {
        if (cell.column.live) continue;
        const hasChanged = before
          ? before.has(id) && before.get(id) !== shownIn(cell, row)
          : old === undefined || valueOf(cell, old, row) !== valueOf(cell, row.data, row);
        if (hasChanged) this.#start(cell.td, row);
      }
    }
  }

  /** The nodes of a row that scrolls away are used for another, which must not flash. */
  afterDraw(): void {
    for (const [td, { row, key }] of this.#running) if (row.key !== key || !td.isConnected) this.#stop(td);
  }

  #start(td: HTMLElement, row: DrawnRow): void {
    this.#stop(td);
    const animation = td.animate(KEYFRAMES, { duration: FLASH_MS, id: 'x-flash' });
    animation.onfinish = () => this.#running.get(td)?.animation === animation && this.#running.delete(td);
    this.#running.set(td, { row, key: row.key, animation });
  }

  #stop(td: HTMLElement): void {
    this.#running.get(td)?.animation.cancel();
    this.#running.delete(td);
  }
}
