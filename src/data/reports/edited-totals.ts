import type { RowSet } from '../rows/row-model.js';
import type { PausableWork } from '../slices.js';
import type { Totals } from './aggregate.js';
import type { Grouping } from './group.js';

/** If more rows than this have been edited at once, the totals are worked out again, which can pause. */
const MAX_REPLACED = 1000;

/** Returns the position in a set of the row that has an index in the data, or -1 if the set lacks it. */
function positionIn({ indexes }: RowSet, index: number): number {
  if (!indexes) return index;
  let low = 0;
  let high = indexes.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (indexes[middle]! < index) low = middle + 1;
    else high = middle;
  }
  return indexes[low] === index ? low : -1;
}

/** Keeps the totals of a set up to date while the user edits its rows. An edited row stays in its group. */
export class EditedTotals {
  totals!: Totals;

  /** The number of replaced rows that the totals include. It is absent while the totals are unfit for use. */
  #included?: number;

  private constructor(
    private readonly set: RowSet,
    private readonly grouping: Grouping,
    private readonly aggregate: () => PausableWork<Totals>,
  ) {}

  static *of(set: RowSet, grouping: Grouping, aggregate: () => PausableWork<Totals>): PausableWork<EditedTotals> {
    const edited = new EditedTotals(set, grouping, aggregate);
    yield* edited.update();
    return edited;
  }

  *update(): PausableWork<Totals> {
    const replaced = this.set.edits?.replaced ?? [];
    while (!this.#catchUp()) {
      const count = replaced.length;
      this.#included = undefined;
      this.totals = yield* this.aggregate();
      // A row that was edited during a pause may have been counted with either of its values.
      if (count === replaced.length) this.#included = count;
    }
    return this.totals;
  }

  /** Includes the latest edits one by one. Returns false if that is not possible. */
  #catchUp(): boolean {
    const { groups, groupIds } = this.grouping;
    const replaced = this.set.edits?.replaced ?? [];
    if (this.#included === undefined || replaced.length - this.#included > MAX_REPLACED) return false;
    for (const change of replaced.slice(this.#included)) {
      const at = positionIn(this.set, change.index);
      const totals = at < 0 ? this.totals : this.totals.replacing?.(groups[groupIds?.[at] ?? 0]!, change);
      if (!totals) return false;
      this.totals = totals;
    }
    this.#included = replaced.length;
    return true;
  }
}
