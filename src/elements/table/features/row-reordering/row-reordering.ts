import type { PropertyValues } from 'lit';
import { attr } from '../../../../core/element/attributes.js';
import { report } from '../../../../core/element/report.js';
import { announce } from '../../../../core/overlay/announce.js';
import { showNotice } from '../../../../core/overlay/notice.js';
import type { Part } from '../../../../core/styles/parts.js';
import type { EditCause } from '../../../../data/editing/edits.js';
import { withValues } from '../../../../data/editing/row-values.js';
import { valueIn } from '../../../../data/editing/row-edit.js';
import type { Step } from '../../../../data/editing/steps.js';
import { isDataRow, type RowEntry } from '../../../../data/rows/row-model.js';
import { Requesting, wantsRequest } from '../../../ajax/request-attributes.js';
import { sendFrom } from '../../../ajax/requesting.js';
import { buttonColumn, buttonColumnStyles } from '../../api/button-column.js';
import type { CellContext, DrawnRow, GridColumn } from '../../api/columns.js';
import { DeclarationElement } from '../../api/feature-element.js';
import type { GridApi } from '../../api/grid-api.js';
import type { DrawHooks, Invalidation } from '../../api/grid-feature.js';
import { styleLightDom } from '../../api/light-dom.js';
import { revealCell } from '../editing/reveal-cell.js';
import { EDITING } from '../editing/service.js';
import { useEdits, type Neighbours } from '../edits/table-edits.js';
import { writeRows } from '../live-changes/write-rows.js';
import { afterAdding, afterMove, movableRows, showsOwnOrder, type Renumbered } from './numbering.js';
import { dragStyles, RowDrag } from './row-drag.js';
import { SentMoves } from './sent-moves.js';
import { text } from './text.js';

/** The `detail` of the events of `x-row-reordering`. */
export interface RowMoveDetail {
  row: unknown;
  rowKey: string;
  /** The row's old position among the rows of all pages, from 0. */
  fromIndex: number;
  /** Its new position. */
  toIndex: number;
  /** The key of the row that it now follows. The first row has none. */
  afterKey?: string;
}

const HANDLE = 'move-row';
const GRIP_ICON = 'M6 4h0M10 4h0M6 8h0M10 8h0M6 12h0M10 12h0';

/**
 * Lets the user move rows by a handle, or with Alt+Up and Alt+Down. With `render`, `url` or `action`, each move sends a
 * request, and is taken back if that fails. Otherwise, beside an `x-cell-editing`, a move is an edit like any other.
 *
 * @fires {CustomEvent<RowMoveDetail>} beforemove - A row is about to move. Cancel it to keep the order.
 * @fires {CustomEvent<RowMoveDetail>} move - The user has moved a row.
 */
export class RowReordering extends Requesting(DeclarationElement) {
  static override tag = 'x-row-reordering';
  static override events = ['beforemove', 'move'];

  /** The field that stores each row's place as a number. Moving or adding a row renumbers as few rows as it can. */
  @attr.string() field?: string;

  readonly #sent = new SentMoves();
  #joined?: { grid: GridApi; drag: RowDrag; unsubscribe(): void };

  constructor() {
    super();
    styleLightDom(this, buttonColumnStyles, dragStyles);
  }

  /** @internal */
  adjustColumns(columns: GridColumn[]): GridColumn[] {
    const handle = buttonColumn({
      id: HANDLE,
      label: text(this, 'row-reordering.column'),
      path: GRIP_ICON,
      shortcut: 'Alt+ArrowUp Alt+ArrowDown',
      labelOf: ({ rowIndex }) => text(this, 'row-reordering.move', rowIndex + 1),
      isEnabled: () => this.#isEnabled && showsOwnOrder(this.grid!, this.field),
    });
    return [{ ...handle, fixed: columns[0]?.fixed }, ...columns];
  }

  /** @internal */
  describeGrid(): ReturnType<DrawHooks['describeGrid']> {
    return { role: 'grid' };
  }

  /** @internal */
  beforeDraw(): void {
    const refusal = this.grid && useEdits(this.grid).refusal;
    if (refusal) report(this, refusal);
    const { field } = this;
    const sample = this.grid?.source.sample ?? [];
    if (field && sample.length && sample.every((row) => valueIn(row, field) === undefined))
      report(this, `no row has the field "${field}", which is to store the order.`, 'warn');
  }

  /** @internal */
  rowParts(row: DrawnRow): Part[] {
    return this.#joined?.drag.partsOf(row) ?? [];
  }

  /** @internal */
  handleEvent(event: Event, { row, column, inControl }: CellContext): boolean {
    const onHandle = column?.id === HANDLE && inControl;
    if (!row || !isDataRow(row) || !this.#isEnabled) return false;
    const { key } = row;
    if (event.type === 'pointerdown' && onHandle) {
      const mayStart = (): boolean => this.#requireOwnOrder();
      this.#joined!.drag.watch(event as PointerEvent, row, mayStart, (edge) =>
        this.#move(key, (from, indexOf) => {
          const gap = indexOf(edge.key) + Number(edge.isBelow);
          return gap > from ? gap - 1 : gap;
        }),
      );
      return true;
    }
    if (!(event instanceof KeyboardEvent) || event.type !== 'keydown' || !event.altKey) return false;
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step || (inControl && !onHandle)) return false;
    event.preventDefault();
    if (this.#requireOwnOrder()) this.#move(key, (from) => from + step);
    return true;
  }

  /** @internal */
  protected override invalidation(): Invalidation {
    return 'columns';
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { grid } = this;
    if (grid === this.#joined?.grid) return;
    this.#joined?.drag.cancel();
    this.#joined?.unsubscribe();
    this.#joined = grid && {
      grid,
      drag: new RowDrag(grid),
      unsubscribe: useEdits(grid).edits.subscribe((step, cause) => this.#numberNewRows(grid, step, cause)),
    };
  }

  get #isEnabled(): boolean {
    const { grid } = this;
    return !!grid && !this.disabled && !!useEdits(grid).rows && grid.get(EDITING)?.isEnabled !== false;
  }

  #requireOwnOrder(): boolean {
    const isShown = showsOwnOrder(this.grid!, this.field);
    if (!isShown) this.#explain('row-reordering.rearranged');
    return isShown;
  }

  #explain(key: 'row-reordering.rearranged' | 'row-reordering.not-loaded'): void {
    showNotice(this.grid!.table, text(this, key), { info: true });
  }

  /** @param target - Gives the row's new index from its old one, and from those of other rows. */
  #move(rowKey: string, target: (from: number, indexOf: (key: string) => number) => number): void {
    const grid = this.grid!;
    const editing = grid.get(EDITING);
    editing?.finishEditor();
    const { start, entries } = movableRows(grid);
    const keys = entries.map((entry) => grid.keyOf(entry));
    const indexOf = (key: string): number => (keys.includes(key) ? keys.indexOf(key) : NaN);
    const from = indexOf(rowKey);
    const to = target(from, indexOf);
    if (to === from || start + to < 0 || start + to >= grid.paging.window.count) return;
    const [entry, others] = [entries[from], entries.toSpliced(from, 1)];
    if (!entry || !entries[to]) return this.#explain('row-reordering.not-loaded');

    const neighbours = { after: others[to - 1], before: others[to] };
    const afterKey = neighbours.after && grid.keyOf(neighbours.after);
    const detail: RowMoveDetail = { row: entry.data, rowKey, fromIndex: start + from, toIndex: start + to, afterKey };
    if (!this.emit('beforemove', { detail })) return;
    const numbers = this.field ? afterMove(grid, this.field, entries, from, to) : [];
    if (editing && !wantsRequest(this)) this.#moveAsEdit(grid, entry, neighbours, numbers);
    else this.#moveForGood(grid, entry, neighbours, numbers, detail);
    this.emit('move', { detail });
    announce(text(this, 'row-reordering.moved', detail.toIndex + 1, grid.paging.window.count));
    void revealCell(grid, rowKey);
  }

  #moveAsEdit(grid: GridApi, entry: RowEntry, neighbours: Neighbours, numbers: Renumbered[]): void {
    const table = useEdits(grid);
    table.edits.step('move', () => {
      this.#renumber(grid, numbers);
      table.edits.move([table.track(entry)], table.placeOf(neighbours));
    });
  }

  /** Moves a row outside the history of edits, and writes the numbers to the source's rows. */
  #moveForGood(
    grid: GridApi,
    entry: RowEntry,
    neighbours: Neighbours,
    numbers: Renumbered[],
    detail: RowMoveDetail,
  ): void {
    const table = useEdits(grid);
    const { field = '' } = this;
    const rows = numbers.map(([each, number]) => ({ row: table.track(each), number, old: valueIn(each.data, field) }));
    const placement = {
      ...table.placeOf(neighbours),
      rows: [table.track(entry)],
      isActive: false,
      holds: true,
      isSaved: true,
    };
    const show = (isMoved: boolean): void => {
      placement.isActive = isMoved;
      writeRows(grid, {
        update: rows.map(({ row, number, old }) => withValues(row.base, [[field, isMoved ? number : old]])),
      });
      table.edits.notify();
    };
    table.edits.placements.push(placement);
    show(true);
    if (!wantsRequest(this)) return;
    const { rowKey, fromIndex, toIndex, afterKey = '' } = detail;
    const positions = field
      ? { positions: JSON.stringify(Object.fromEntries(rows.map(({ row, number }) => [row.key, number]))) }
      : {};
    const params = Object.entries({ rowKey, fromIndex, toIndex, afterKey, ...positions });
    this.#sent.add({
      send: () => sendFrom(this, { target: grid.table, params }, { event: new CustomEvent('move', { detail }) }),
      takeBack: () => show(false),
    });
  }

  #numberNewRows(grid: GridApi, step?: Step, cause?: EditCause): void {
    // The history has the numbers of the rows that it brings back.
    if (!this.field || !step?.added.length || cause === 'undo' || cause === 'redo' || cause === 'revert') return;
    const table = useEdits(grid);
    const added = step.added.flatMap(({ key }) => table.entryOf(key) ?? []);
    table.edits.step('move', () => this.#renumber(grid, afterAdding(grid, this.field!, added)));
  }

  #renumber(grid: GridApi, numbers: readonly Renumbered[]): void {
    const table = useEdits(grid);
    for (const [entry, number] of numbers) table.edits.set(table.track(entry), this.field!, number);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-row-reordering': RowReordering;
  }
}
