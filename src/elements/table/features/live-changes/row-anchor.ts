import { rootOf } from '../../../../core/dom/dom.js';
import { native } from '../../../../core/dom/native.js';
import { isDataRow, type RowEntry } from '../../../../data/rows/row-model.js';
import type { RowStore } from '../../../../data/rows/row-store.js';
import type { DrawnRow } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { VIEWPORT } from '../../api/viewport.js';
import { visiblePart } from '../scrolling/visible-part.js';

/** A drawn row that is to stay where it is on screen. */
interface Anchor extends Pick<DrawnRow, 'key' | 'kind' | 'data' | 'version' | 'position' | 'tr'> {
  top: number;
  /** The user is typing in the row, so the view follows it even if it has changed. */
  isInUse: boolean;
}

/** How far the row of a group is sought from where it was. Unlike a data row, it may have gone without a trace. */
const GROUP_RANGE = 4096;

const TYPED_INTO = 'input:not([type=checkbox],[type=radio]),textarea,select,:state(field)';

/** Keeps the rows in view where they are when rows come, go or move above them. */
export class RowAnchor implements GridFeature {
  readonly #grid: GridApi;
  #seen: { store?: RowStore | undefined; version?: number | undefined; count?: number | undefined } = {};
  /** The rows to hold on to once the changed rows have been read, the best first. */
  #pending?: { anchors: Anchor[]; resultKey: string } | undefined;
  /** In a table that draws all its rows, the row that must not have moved after the next drawing. */
  #held?: Anchor | undefined;

  constructor(grid: GridApi) {
    this.#grid = grid;
    this.#look();
  }

  beforeRead(): void {
    const { store, version, count } = this.#seen;
    this.#look();
    const seen = this.#seen;
    if (!store || store !== seen.store) this.#pending = undefined;
    else if (version !== seen.version || count !== seen.count)
      this.#pending ??= { anchors: this.#anchors(version !== seen.version), resultKey: this.#grid.paging.resultKey };
  }

  /** The rows are sought only after the read, which can pause, has filtered and sorted them. */
  afterRead(): void {
    const grid = this.#grid;
    const { paging } = grid;
    if (!this.#pending || paging.busy) return;
    const { anchors, resultKey } = this.#pending;
    this.#pending = undefined;
    for (const anchor of resultKey === paging.resultKey ? anchors : []) {
      const position = this.#positionOf(anchor);
      if (position >= 0) return this.#hold(anchor, position - anchor.position);
    }
  }

  afterDraw(): void {
    const held = this.#held;
    this.#held = undefined;
    const shift = held?.tr.isConnected ? held.tr.getBoundingClientRect().top - held.top : 0;
    if (Math.abs(shift) >= 0.5) visiblePart(this.#grid).scrollBy(shift);
  }

  #look(): void {
    const { store, source } = this.#grid;
    this.#seen = { store, version: store?.version, count: source.dataset?.rows.length };
  }

  /** @param prefersFocus - The user has not made the change, so the row with the focus matters most. */
  #anchors(prefersFocus: boolean): Anchor[] {
    const grid = this.#grid;
    const { view, paging } = grid;
    // Rows pass through a short page. Following them would only scroll it to its end.
    if (paging.pageCount > 1 && !grid.get(VIEWPORT)) return [];
    const { top, height, origin, covered } = visiblePart(grid);
    const focused = prefersFocus ? native(rootOf(view.element)).activeElement : null;
    // A cell's editor lies over the table, at the cursor.
    const isInEditor =
      focused !== view.scroller && view.scroller.contains(focused) && !view.tableElement?.contains(focused);
    const anchors: Anchor[] = [];
    for (const { key, kind, data, version, position, tr, trs } of view.rows) {
      const box = tr.getBoundingClientRect();
      if (trs.every((each) => each.getBoundingClientRect().bottom - origin <= top + covered)) continue;
      const isActive = isInEditor ? key === grid.cursor.rowKey : trs.some((each) => each.contains(focused));
      const hasFocus = isActive && box.top - origin < top + height;
      const isInUse = hasFocus && (isInEditor || native(focused!).matches(TYPED_INTO));
      // At the very top the view does not move, so that the user sees new rows arrive there.
      if (top + covered > 1 || isInUse)
        anchors[hasFocus ? 'unshift' : 'push']({ key, kind, data, version, position, tr, top: box.top, isInUse });
    }
    return anchors;
  }

  #hold(anchor: Anchor, distance: number): void {
    const { paging, source } = this.#grid;
    const viewport = this.#grid.get(VIEWPORT);
    if (!viewport) this.#held = anchor;
    if (!viewport || !distance) return;
    viewport.displace(distance);
    // With these rows in order, the read need not pause, so the rows at the old position are never drawn.
    const [offset, size] = viewport.range(paging.resultKey);
    source.model!.readNow(paging.query, paging.start + offset, size);
    paging.readRange();
  }

  /** Returns -1 for a row that has gone. So it does for one that has changed, which may have been sorted far away. */
  #positionOf({ key, kind, data, version, position, isInUse }: Anchor): number {
    const { source, paging, store } = this.#grid;
    const rows = source.dataset?.rows ?? [];
    if (kind !== 'data') return this.#search(position, (entry) => entry.key === key, GROUP_RANGE);
    let index = store!.versionOf(key) === version ? rows.indexOf(data) : -1;
    if (index < 0 && isInUse) index = store!.locate([key], rows).get(key) ?? -1;
    if (index < 0) return -1;
    const isWanted = (entry: RowEntry): boolean => isDataRow(entry) && entry.index === index;
    return source.model!.rankOf?.(paging.query, index) ?? this.#search(position, isWanted, Infinity);
  }

  /** Looks for a row in ever wider ranges around a position. */
  #search(around: number, isWanted: (entry: RowEntry) => boolean, limit: number): number {
    const { source, paging } = this.#grid;
    for (let range = 64; range <= limit; range *= 4) {
      const start = Math.max(around - range, 0);
      const { entries, count } = source.model!.readNow(paging.query, start, 2 * range);
      const at = entries.findIndex(isWanted);
      if (at >= 0) return start + at;
      if (!start && 2 * range >= count) break;
    }
    return -1;
  }
}
