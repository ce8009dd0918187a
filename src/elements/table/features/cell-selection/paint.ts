import { markGenerated } from '../../../../core/dom/rerender.js';
import { styleParts } from '../../../../core/styles/parts.js';
import type { CellRectangle } from '../../api/cell-ranges.js';
import type { DrawnCell } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import { writeAttribute } from '../../api/write-attribute.js';
import { rangeColumnIds } from '../clipboard/target-cells.js';

export interface Picture {
  selected: readonly CellRectangle[];
  /** The cells that the dragged fill handle would fill. */
  filling?: CellRectangle | undefined;
  hasHandle?: boolean;
}

/** Marks the selected cells among those that are drawn. */
export class Painter {
  /** Ctrl+D and Ctrl+R do the same, so the handle is hidden from screen readers. */
  readonly handle = markGenerated(
    Object.assign(document.createElement('span'), { className: 'x-fill-handle', ariaHidden: 'true' }),
  );

  readonly #grid: GridApi;
  readonly #tag: Element;
  /** The cells that have the `style` and the `class` of the tag. */
  readonly #styled = new WeakSet<Element>();

  constructor(grid: GridApi, tag: Element) {
    this.#grid = grid;
    this.#tag = tag;
  }

  /** Without a picture, it removes all marks. */
  paint(picture?: Picture): void {
    const { selected = [], filling, hasHandle } = picture ?? {};
    const order = rangeColumnIds(this.#grid);
    const places = new Map(order.map((id, at) => [id, at]));
    const all = [...selected, ...(filling ? [filling] : [])].map((area) => ({ area, ids: new Set(area.columnIds) }));
    const handled = hasHandle ? selected[0] : undefined;
    let handleCell: HTMLElement | undefined;

    for (const { position, kind, cells } of [...this.#grid.view.pinnedRows, ...this.#grid.view.rows]) {
      const near = all.filter(({ area }) => area.top <= position + 1 && area.bottom >= position - 1);
      const areaAt = (row: number, id = ''): CellRectangle | undefined =>
        near.find(({ area, ids }) => area.top <= row && row <= area.bottom && ids.has(id))?.area;
      for (const [id, cell] of cells) {
        const at = places.get(id) ?? -1;
        const isSelectable = !!picture && kind === 'data' && at >= 0;
        const area = isSelectable ? areaAt(position, id) : undefined;
        const isSelected = !!area && area !== filling;
        const edges: string[] = [];
        if (area) {
          const endsBefore = (next?: CellRectangle): boolean => !next || (isSelected && next === filling);
          if (endsBefore(areaAt(position - 1, id))) edges.push('top');
          if (endsBefore(areaAt(position + 1, id))) edges.push('bottom');
          if (endsBefore(areaAt(position, order[at - 1]))) edges.push('start');
          if (endsBefore(areaAt(position, order[at + 1]))) edges.push('end');
          if (area === filling) edges.push('fill');
          if (area === handled && position === area.bottom && id === area.columnIds.at(-1)) {
            edges.push('handle');
            handleCell = cell.td;
          }
        }
        writeAttribute(cell.td, 'aria-selected', isSelectable ? String(isSelected) : undefined);
        writeAttribute(cell.td, 'data-edges', edges.join(' ') || undefined);
        this.#style(cell, isSelected);
      }
    }
    if (!handleCell) this.handle.remove();
    else if (this.handle.parentNode !== handleCell) handleCell.append(this.handle);
  }

  #style({ td, parts = [] }: DrawnCell, isSelected: boolean): void {
    const tag = this.#tag;
    if (isSelected && (tag.className || tag.hasAttribute('style'))) {
      styleParts(td, [...parts, [tag, '']]);
      this.#styled.add(td);
    } else if (this.#styled.delete(td)) styleParts(td, parts);
  }
}
