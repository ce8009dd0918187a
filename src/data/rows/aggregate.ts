import { inStrides, type PausableWork } from '../slices.js';
import type { Grouping } from './group.js';
import type { RowSet, Summaries } from './row-model.js';

/** Sums up rows in one value. Each row is added once, and the state of a group is then merged into its parent's. */
export interface Aggregator<State = unknown> {
  start(): State;
  add(state: State, row: unknown, index: number): State;
  /** Must leave `child` as it is. */
  merge(state: State, child: State): State;
  result(state: State): unknown;
}

/** Returns the summaries of each group, by the group's id. Those of the root are the grand totals. */
export function* aggregateRows(
  { rows, indexes }: RowSet,
  { groups, groupIds }: Grouping,
  aggregators: ReadonlyMap<string, Aggregator>,
): PausableWork<Summaries[]> {
  const summaries = groups.map((): Record<string, unknown> => ({}));
  for (const [name, aggregator] of aggregators) {
    const states = groups.map(() => aggregator.start());
    yield* inStrides(0, (indexes ?? rows).length, (from, to) => {
      for (let at = from; at < to; at++) {
        const index = indexes ? indexes[at]! : at;
        const id = groupIds ? groupIds[index]! : 0;
        states[id] = aggregator.add(states[id], rows[index], index);
      }
    });
    // A group comes after its parent, so going backward completes each group before it is merged.
    for (const { id, parent } of groups.toReversed()) {
      summaries[id]![name] = aggregator.result(states[id]);
      if (parent) states[parent.id] = aggregator.merge(states[parent.id], states[id]);
    }
  }
  return summaries;
}
