import { css } from 'lit';
import { whileConnected } from '../../../../core/element/lifetime.js';
import { report } from '../../../../core/element/report.js';
import type { GridApi } from '../../api/grid-api.js';
import { rootOf } from '../../../../core/dom/dom.js';
import { adopt } from '../../../../core/styles/styles.js';
import type { GridFeature } from '../../api/grid-feature.js';
import type { GridColumn } from '../../api/columns.js';

/** Fixed columns may cover this share of the width of a table that scrolls sideways. */
const MAX_SHARE = 0.6;

const styles = css`
  div:where(.x-table-view) :is(th, td):where(.x-frozen) {
    position: sticky;
    z-index: 1;
    background: inherit;
  }
  div:where(.x-table-view) :where(.x-header-section, .x-footer-section) > tr {
    background: inherit;
  }
  div:where(.x-skinned) :is(th, td):where(.x-frozen-edge) {
    box-shadow: calc(var(--_side) * 1px) 0 var(--x-panel-border-color);
    &:where(:dir(rtl)) {
      box-shadow: calc(var(--_side) * -1px) 0 var(--x-panel-border-color);
    }
  }
`;

/**
 * Keeps the fixed columns at either end in view. Each is sticky, at an offset of the widths of the fixed columns
 * outside it. Where they would leave too little room for the other columns, the inner ones scroll too.
 */
export class FrozenColumns implements GridFeature {
  readonly #grid: GridApi;
  readonly #observer = new ResizeObserver(() => this.#measure());
  /** The fixed columns at the start and at the end, each from the outside in. */
  #sides: GridColumn[][] = [];
  /** How many columns of each side there is room for, or `Infinity` if there is room for all. */
  #fitting = [Infinity, Infinity];
  /** The layouts that have led to a change of `#fitting` since it was last found to be right. */
  readonly #tried = new Set<string>();
  #observed = new Set<Element>();

  constructor(grid: GridApi) {
    this.#grid = grid;
    whileConnected(grid.table, () => () => {
      this.#observer.disconnect();
      this.#observed.clear();
    });
  }

  columnsBuilt(columns: GridColumn[]): void {
    const [first, last] = [columns.findIndex(({ fixed }) => !fixed), columns.findLastIndex(({ fixed }) => !fixed)];
    this.#sides = first < 0 ? [] : [columns.slice(0, first), columns.slice(last + 1).reverse()];
    for (const { fixed, element } of columns.slice(first, last)) {
      if (fixed && element && first >= 0)
        report(element, 'it is fixed, but has columns that scroll on both sides. Move it to either end.');
    }
    if (this.#sides.flat().length) adopt(rootOf(this.#grid.table), styles);
    this.#frozen.forEach((side, end) =>
      side.forEach((column, at) => {
        const style = `inset-inline-${end ? 'end' : 'start'}:var(--_frozen${end}-${at});--_side:${end ? -1 : 1}`;
        column.parts = [...column.parts, 'frozen', ...(at === side.length - 1 ? ['frozen-edge'] : []), { style }];
      }),
    );
  }

  afterDraw(): void {
    const { view } = this.#grid;
    if (!this.#sides.flat().length && !this.#observed.size) return;
    const table = view.tableElement!;
    // A `<col>` has no box whose size could be observed, so the column's header is observed instead.
    const watched = [view.scroller, table, ...table.querySelectorAll(':scope>thead>tr>.x-frozen')];
    if (watched.length === this.#observed.size && watched.every((each) => this.#observed.has(each))) return;
    this.#observer.disconnect();
    this.#observed = new Set(watched);
    for (const each of watched) this.#observer.observe(each);
  }

  get #frozen(): GridColumn[][] {
    return this.#sides.map((side, end) => side.slice(0, this.#fitting[end]));
  }

  /** Counts the columns of each side that fit. Those at the start come first, and a group fits only as a whole. */
  #countFitting(widths: Map<string, number>): number[] {
    const { clientWidth, scrollWidth } = this.#grid.view.scroller;
    let room = scrollWidth > clientWidth ? clientWidth * MAX_SHARE : Infinity;
    return this.#sides.map((side) => {
      let count = 0;
      let width = 0;
      for (const [at, { id, groups }] of side.entries()) {
        width += widths.get(id) ?? 0;
        if (width > room) break;
        if (groups[0] && groups[0].element === side[at + 1]?.groups[0]?.element) continue;
        count = at + 1;
        room -= width;
        width = 0;
      }
      return count === side.length ? Infinity : count;
    });
  }

  /**
   * Freezing a column may widen it, as when a group's label must then fit in it, so that there is no room for it after
   * all. A layout that comes round again may therefore only unfreeze columns, which ends the cycle.
   */
  #fit(widths: Map<string, number>): void {
    const before = this.#fitting;
    const counts = this.#countFitting(widths);
    if (String(counts) === String(before)) return this.#tried.clear();
    const layout = String([before, this.#grid.view.scroller.clientWidth, ...widths.values()]);
    this.#fitting = this.#tried.has(layout) ? counts.map((count, end) => Math.min(count, before[end]!)) : counts;
    this.#tried.add(layout);
    // The drawing waits, because a change of size in the observer's own turn would count as a loop.
    if (String(before) !== String(this.#fitting)) requestAnimationFrame(() => this.#grid.invalidate('layout'));
  }

  #measure(): void {
    const { view } = this.#grid;
    const widths = view.widths.measure();
    this.#fit(widths);
    const totals = this.#frozen.map((side, end) =>
      side.reduce((offset, { id }, at) => {
        view.scroller.style.setProperty(`--_frozen${end}-${at}`, `${offset}px`);
        return offset + (widths.get(id) ?? 0);
      }, 0),
    );
    view.scroller.style.setProperty('--_covered', `${totals[0] ?? 0}px`);
    // The padding makes the browser scroll a focused cell out from under the fixed columns.
    view.scroller.style.scrollPaddingInline = totals.map((total) => `${total}px`).join(' ');
  }
}
