import { CarryOver } from '../../../../data/rows/carry-over.js';
import { changeRows } from '../../../../data/rows/change-rows.js';
import { LocalRows } from '../../../../data/rows/local-rows.js';
import type { RowKeySet } from '../../../../data/rows/row-key-set.js';
import type { Query } from '../../../../data/rows/row-model.js';
import type { RowChanges, RowStore } from '../../../../data/rows/row-store.js';
import { sameList } from '../../../shared/same-list.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { CHANGES, type ChangeFollower } from '../../api/row-changes.js';
import { followMarks } from './follow-marks.js';
import { RowAnchor } from './row-anchor.js';

/** Lets the filtering, the sorting and the selection of rows in memory outlast a change of some of those rows. */
class RowFollower implements GridFeature, ChangeFollower {
  readonly #grid: GridApi;
  #carried: { store: RowStore | undefined; stages: CarryOver };
  #arrangement: unknown[];
  /** The store whose rows were drawn last. */
  #drawnStore?: RowStore | undefined;

  constructor(grid: GridApi) {
    const { model } = grid.source;
    this.#grid = grid;
    this.#arrangement = this.#arrangementOf(grid.paging.query);
    this.#drawnStore = grid.store;
    this.#carried = { store: grid.store, stages: new CarryOver() };
    if (model instanceof LocalRows) this.stages.adopt(model.pipeline);
    CHANGES.register(this);
  }

  get stages(): CarryOver {
    const { store } = this.#grid;
    if (store !== this.#carried.store) this.#carried = { store, stages: new CarryOver() };
    return this.#carried.stages;
  }

  /** A new sort or filter must read every row again, because a cell may show more than its row, such as a tick. */
  applyQuery(query: Query): void {
    const arrangement = this.#arrangementOf(query);
    if (!sameList(arrangement, this.#arrangement)) this.stages.forget();
    this.#arrangement = arrangement;
  }

  afterDraw(): void {
    this.#drawnStore = this.#grid.store;
  }

  follow(marks: RowKeySet): RowKeySet | undefined {
    const { store, keyed } = this.#grid;
    // The rows of a new store may be in the author's own array, which a set must not hold on to.
    return keyed && store && store === this.#drawnStore && !marks.all ? followMarks(this.#grid, marks) : undefined;
  }

  #arrangementOf({ sort, filter }: Query): unknown[] {
    return [JSON.stringify([sort, filter]), this.#grid.columnsVersion];
  }
}

/** Prepares a table for changes of its rows, and returns what remembers their order. Call it before the first change. */
export function followRows(grid: GridApi): CarryOver {
  if (!grid.get(CHANGES)) {
    grid.addFeature(new RowFollower(grid));
    grid.addFeature(new RowAnchor(grid));
  }
  return (grid.get(CHANGES) as RowFollower).stages;
}

/** As `changeRows`, for the store of a table. The table keeps its order, its selection and its scroll position. */
export function changeStore(
  grid: GridApi,
  changes: RowChanges,
  located?: ReadonlyMap<string, number>,
): Required<RowChanges> {
  const stages = followRows(grid);
  const inverse = changeRows(grid.store!, changes, located);
  stages.written([...(changes.add ?? []), ...(changes.update ?? [])]);
  return inverse;
}
