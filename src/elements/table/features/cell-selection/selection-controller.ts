import { listen, rootOf } from '../../../../core/dom/dom.js';
import { adopt } from '../../../../core/styles/styles.js';
import { preventTouchScroll } from '../../../drag/press.js';
import { SELECTED_CELLS, type CellRectangle, type SelectedCells } from '../../api/cell-ranges.js';
import type { GridApi } from '../../api/grid-api.js';
import type { DrawHooks, GridFeature } from '../../api/grid-feature.js';
import { hasCellFocus } from '../clipboard/clipboard-events.js';
import { allowCopying } from '../clipboard/copy.js';
import { RANGE_FILLING } from '../clipboard/service.js';
import { endOf, rangeColumnIds } from '../clipboard/target-cells.js';
import { Painter } from './paint.js';
import { RangeList, type SelectedRange, type CellPlace } from './range-list.js';
import { RangeTotals } from './range-totals.js';
import { cellStyles, totalsStyles } from './styles.js';

/** The tag, as far as the selection depends on it. */
export interface SelectionHost extends HTMLElement {
  readonly enabled: boolean;
  readonly selects: 'one' | 'many';
  readonly fillHandle?: boolean;
  /** Is told that the user has selected other cells. */
  selectionChanged(): void;
  /** Is called before the ranges are drawn, so that those from a script can be applied. */
  applyWanted(): void;
}

export const holds = ({ top, bottom, columnIds }: CellRectangle, { position, columnId }: CellPlace): boolean =>
  top <= position && position <= bottom && columnIds.includes(columnId);

const identityOf = (ranges: readonly CellRectangle[]): string =>
  JSON.stringify(ranges.map(({ top, bottom, columnIds }) => [top, bottom, columnIds]));

/** Holds and shows the selected cells of one table. */
export class SelectionController implements GridFeature, SelectedCells {
  readonly list: RangeList;
  readonly painter: Painter;
  /** The cells that the dragged fill handle would fill. */
  filling?: CellRectangle | undefined;

  readonly #totals?: RangeTotals;
  readonly #stops: (() => void)[];
  /** The selection as the page last knew it. */
  #announced = identityOf([]);

  constructor(
    readonly grid: GridApi,
    readonly host: SelectionHost,
  ) {
    SELECTED_CELLS.register(this);
    this.list = new RangeList(grid);
    this.painter = new Painter(grid, host);
    this.#stops = [allowCopying(grid)];
    if (host.selects === 'one') return;
    this.#totals = new RangeTotals(grid);
    this.#stops.push(listen(grid.view.element, 'touchmove', (event) => preventTouchScroll(event)));
  }

  get rectangles(): readonly CellRectangle[] {
    return this.list.ranges.map(({ top, bottom, columnIds }) => ({ top, bottom, columnIds }));
  }

  /** Whether the user can fill cells now. */
  get canFill(): boolean {
    return this.host.enabled && !!this.host.fillHandle && !!this.grid.get(RANGE_FILLING)?.isEnabled;
  }

  /** Replaces the ranges. The page is told only by `announce`, so that a drag fires one event. */
  set(ranges: readonly SelectedRange[]): void {
    const isSame = identityOf(ranges) === identityOf(this.list.ranges);
    this.list.ranges = ranges;
    if (isSame) return;
    this.afterDraw();
    this.#totals?.update(ranges);
  }

  /** Tells the page of a change that the user has made. With `false`, it only notes that the page knows already. */
  announce(fires = true): void {
    const old = this.#announced;
    this.#announced = identityOf(this.list.ranges);
    if (fires && old !== this.#announced) this.host.selectionChanged();
  }

  select({ top, bottom, columnIds }: CellRectangle): void {
    const { grid, host, list } = this;
    const ids = rangeColumnIds(grid).filter((id) => columnIds.includes(id));
    if (host.selects === 'one' || !host.enabled || !ids.length || bottom >= endOf(grid)) return;
    const head = { position: top, columnId: ids[0]! };
    this.set([{ ...list.between({ position: bottom, columnId: ids.at(-1)! }, head), columnIds: ids }]);
    this.announce();
    if (hasCellFocus(grid)) this.focus(head);
  }

  /** Moves the cursor to a cell, if that is drawn. The view stays where it is. */
  focus({ position, columnId }: CellPlace): void {
    const row = this.grid.view.rows.find((each) => each.position === position);
    const cell = row?.cells.get(columnId)?.td;
    if (!cell) return;
    this.grid.cursor.enter({ row, cell });
    cell.focus({ preventScroll: true });
  }

  describeGrid(): ReturnType<DrawHooks['describeGrid']> {
    return this.host.selects === 'many' ? { role: 'grid', multiselectable: true } : { role: 'grid' };
  }

  beforeDraw(): void {
    const { table } = this.grid;
    adopt(rootOf(table), cellStyles);
    if (this.#totals && table.shadowRoot) adopt(table.shadowRoot, totalsStyles);
    const wasAnnounced = this.#announced === identityOf(this.list.ranges);
    if (this.list.follow()) {
      if (wasAnnounced) this.announce(false);
      this.#totals?.update(this.list.ranges);
    }
    this.host.applyWanted();
  }

  belowFrame(): unknown {
    return this.#totals?.element;
  }

  afterDraw(): void {
    // A server's rows arrive while the user scrolls.
    if (this.grid.source.remote && this.list.follow()) this.#totals?.update(this.list.ranges);
    const selected = this.list.ranges;
    this.painter.paint({ selected, filling: this.filling, hasHandle: selected.length === 1 && this.canFill });
  }

  stop(): void {
    for (const stop of this.#stops) stop();
    this.#totals?.stop();
    this.painter.paint();
  }
}
