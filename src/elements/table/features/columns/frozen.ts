import { css } from 'lit';
import { whileConnected } from '../../../../core/element/lifetime.js';
import { report } from '../../../../core/element/report.js';
import type { GridApi } from '../../api/grid-api.js';
import { rootOf } from '../../../../core/dom/dom.js';
import { adopt } from '../../../../core/styles/styles.js';
import type { GridFeature } from '../../api/grid-feature.js';
import type { GridColumn } from '../../api/columns.js';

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
 * outside it.
 */
export class FrozenColumns implements GridFeature {
  readonly #grid: GridApi;
  readonly #observer = new ResizeObserver(() => this.#measure());
  #sides: GridColumn[][] = [];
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
    this.#sides.forEach((side, end) =>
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

  #measure(): void {
    const { view } = this.#grid;
    const widths = view.widths.measure();
    const totals = this.#sides.map((side, end) =>
      side.reduce((offset, { id }, at) => {
        view.scroller.style.setProperty(`--_frozen${end}-${at}`, `${offset}px`);
        return offset + (widths.get(id) ?? 0);
      }, 0),
    );
    // The padding makes the browser scroll a focused cell out from under the fixed columns.
    view.scroller.style.scrollPaddingInline = totals.map((total) => `${total}px`).join(' ');
  }
}
