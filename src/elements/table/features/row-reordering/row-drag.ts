import { css } from 'lit';
import { flatAncestry } from '../../../../core/dom/dom.js';
import type { Part } from '../../../../core/styles/parts.js';
import { watchPress } from '../../../drag/press.js';
import type { DrawnRow } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';

export const dragStyles = css`
  div:where(.x-table-view) {
    button:where(.x-move-row):is(button) {
      cursor: grab;
      touch-action: none;
      /* A press on a disabled handle says why the rows cannot be moved. */
      pointer-events: auto;
    }
    &:has(.x-moving-row) * {
      cursor: grabbing !important;
    }
    tr:where(.x-moving-row) > td {
      opacity: 0.45;
    }
    tr:where(.x-drop-above) > td {
      box-shadow: inset 0 2px var(--x-accent-color);
    }
    tr:where(.x-drop-below) > td {
      box-shadow: inset 0 -2px var(--x-accent-color);
    }
    @media (forced-colors: active) {
      tr:where(.x-drop-above, .x-drop-below) {
        outline: 2px dashed;
        outline-offset: -2px;
      }
    }
  }
`;

/** The edge of a row at which the dragged one would be dropped. */
export interface DropEdge {
  key: string;
  isBelow: boolean;
}

/** Follows a row that is dragged by its handle. It holds rows by their keys, because they may change during the drag. */
export class RowDrag {
  readonly #grid: GridApi;
  #key?: string;
  #edge?: DropEdge;
  #cancel?: () => void;

  constructor(grid: GridApi) {
    this.#grid = grid;
  }

  /** @param mayStart - Is asked once the pointer has moved. */
  watch(down: PointerEvent, { key }: DrawnRow, mayStart: () => boolean, drop: (edge: DropEdge) => void): void {
    const grid = this.#grid;
    this.cancel();
    this.#cancel = watchPress(down, [(down.target as Element).closest('button')!], {
      start: () => {
        this.#key = mayStart() ? key : undefined;
        grid.invalidate();
        return this.#key !== undefined;
      },
      pathAt: () => flatAncestry(grid.view.scroller),
      move: (_x, y) => this.#aimAt(y),
      end: (dropped) => {
        const edge = this.#edge;
        this.#key = undefined;
        this.#edge = undefined;
        grid.invalidate();
        if (dropped && edge) drop(edge);
      },
    });
  }

  cancel(): void {
    this.#cancel?.();
  }

  partsOf({ key }: DrawnRow): Part[] {
    if (key === this.#key) return ['moving-row'];
    return key === this.#edge?.key ? [this.#edge.isBelow ? 'drop-below' : 'drop-above'] : [];
  }

  #aimAt(y: number): void {
    const { rows } = this.#grid.view;
    const row = rows.find(({ trs }) => trs.at(-1)!.getBoundingClientRect().bottom > y) ?? rows.at(-1);
    if (!row) return;
    const { top, height } = row.tr.getBoundingClientRect();
    const isBelow = y > top + height / 2;
    if (row.key === this.#edge?.key && isBelow === this.#edge.isBelow) return;
    this.#edge = { key: row.key, isBelow };
    this.#grid.invalidate();
  }
}
