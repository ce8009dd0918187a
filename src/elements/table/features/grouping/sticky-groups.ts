import { watchScrolling } from '../../../../core/dom/scroll-box.js';
import { whileConnected } from '../../../../core/element/lifetime.js';
import type { DrawnRow } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { VIEWPORT } from '../../api/viewport.js';
import { flowTop, STUCK } from '../scrolling/flow-top.js';
import { visiblePart } from '../scrolling/visible-part.js';
import { shownLevels } from './group-rows.js';
import type { RowGrouping } from './row-grouping.js';

interface Measured {
  row: DrawnRow;
  /** How far below the header the row would be if it did not stick. */
  top: number;
  height: number;
}

/**
 * Works out where each open group's row sticks, in pixels below the header. A group that has scrolled past does not
 * stick, and the next group pushes out the one before it.
 */
function stickingPlaces(groups: readonly Measured[]): Map<DrawnRow, number> {
  const places = new Map<DrawnRow, number>();
  /** The open groups around the present one, each with its place if nothing pushes it. */
  const around: (Measured & { place: number })[] = [];
  for (const group of groups) {
    for (const { row, place, height } of around.splice(group.row.level)) {
      const pushed = Math.min(place, group.top - height);
      if (pushed > place - height) places.set(row, pushed);
      else places.delete(row);
    }
    const parent = around.at(-1);
    const place = parent ? parent.place + parent.height : 0;
    if (!group.row.expanded) continue;
    around.push({ ...group, place });
    places.set(group.row, place);
  }
  return places;
}

/**
 * Keeps the rows of the open groups at the top while their rows scroll. CSS alone cannot, because a sticky `<tr>`
 * stays until the end of the whole table.
 */
export class StickyGroups implements GridFeature {
  readonly #grid: GridApi;
  readonly #tag: RowGrouping;
  #rowHeight = 0;

  constructor(grid: GridApi, tag: RowGrouping) {
    this.#grid = grid;
    this.#tag = tag;
    const { table, view } = grid;
    whileConnected(tag, () => {
      // This runs later than the observer's own turn, in which a change of size would count as a loop.
      const observer = new ResizeObserver(() => requestAnimationFrame(() => this.afterDraw()));
      observer.observe(view.scroller);
      const stop = watchScrolling(table, () => this.#stick(), view.scroller);
      return () => {
        observer.disconnect();
        stop();
        view.scroller.classList.remove('x-grouped', 'x-unclipped');
      };
    });
  }

  afterDraw(): void {
    const grid = this.#grid;
    if (this.#tag.grid !== grid) return;
    const { scroller } = grid.view;
    const isGrouped = shownLevels(grid).length > 0;
    scroller.classList.toggle('x-grouped', isGrouped);
    // A box that scrolls nothing would still keep the rows from sticking to the page. A viewport sees to that itself.
    const fits = (): boolean =>
      scroller.scrollWidth <= scroller.clientWidth + 1 && scroller.scrollHeight <= scroller.clientHeight + 1;
    scroller.classList.toggle('x-unclipped', isGrouped && !grid.get(VIEWPORT) && fits());
    // The viewport has yet to size its spacers, and the frame needs a layout anyway.
    if (isGrouped) requestAnimationFrame(() => this.#stick());
  }

  #stick(): void {
    const grid = this.#grid;
    const { view } = grid;
    const rows = [...view.pinnedRows, ...view.rows].filter(({ kind }) => kind === 'group');
    if (!rows.length || this.#tag.grid !== grid) return;
    const { origin, top, covered } = visiblePart(grid);
    const edge = origin + top + (grid.get(VIEWPORT) ? covered : 0);
    const measured = rows.map((row) => ({
      row,
      top: flowTop(row.tr) - edge,
      height: row.tr.getBoundingClientRect().height,
    }));
    // A card is too tall to stick.
    const places = stickingPlaces(view.element.classList.contains('x-cards') ? [] : measured);
    for (const row of rows) {
      const place = places.get(row);
      row.tr.classList.toggle(STUCK, place !== undefined);
      row.tr.style.top = place === undefined ? '' : `calc(var(--_head, 0px) + ${place}px)`;
    }
    // A row that the keyboard reaches is scrolled out from under its groups.
    const { height } = measured[0]!;
    if (Math.abs(height - this.#rowHeight) >= 1) view.scroller.style.setProperty('--_group-row', `${height}px`);
    this.#rowHeight = height;
  }
}
