// Spares changed rows a new filtering and sorting, by starting from the results for the rows before the change.
import type { PausableWork } from '../slices.js';
import { carryOrder } from './carry-order.js';
import { filterRows, type FilterProgress, type RowTest } from './filter.js';
import { matchRows, sizeOf, unmatched, type Run } from './match-rows.js';
import type { RowPipeline, Stages } from './pipeline.js';
import { placedRows, type RowSet } from './row-model.js';
import { revisionOf } from './row-revisions.js';
import { sortRows, type RowOrder, type SortLevel } from './sort.js';

/** The last result of a stage. */
interface Memory<Result> {
  /** Identifies all that the result depends on, except for the rows. */
  key: string;
  /** The rows that the stage was given, and their number at that time. */
  set: RowSet;
  size: number;
  result: Result;
  /** The rows that may have been changed in place since. */
  stale: Set<unknown>;
}

/** A result is forgotten once this many rows have been changed in place without it being used. */
const MAX_STALE = 100_000;

const memoryOf = <Result>(key: string, set: RowSet, result: Result, size = sizeOf(set)): Memory<Result> => ({
  key,
  set,
  size,
  result,
  stale: new Set(),
});

const asPlaced = (set: RowSet): RowSet => ({ ...set, rows: placedRows(set) });

/** The author's own array may have grown or shrunk since it was read, and then says nothing about the result. */
const runsSince = ({ set, size, stale }: Memory<unknown>, now: RowSet): Run[] | undefined =>
  sizeOf(asPlaced(set)) === size ? matchRows(asPlaced(set), asPlaced(now), stale) : undefined;

/** Returns the rows that pass whatever their values are. The same row may not have been kept before, or be kept later. */
const keptRows = (set: RowSet): unknown[] => [...(set.edits?.kept ?? [])].map((index) => placedRows(set)[index]);

/** Returns the rows that pass `test`. Those in `runs` pass if they did before. */
function* carryFilter(passed: Uint32Array, runs: readonly Run[], all: RowSet, test: RowTest): PausableWork<RowSet> {
  const rows = placedRows(all);
  const passes = new Uint8Array(rows.length);
  let next = 0;
  for (const { from, to, length } of runs) {
    while (passed[next]! < from) next++;
    while (passed[next]! < from + length) passes[passed[next++]! - from + to] = 1;
  }
  for (const [count, index] of unmatched(runs, 'to', rows.length).entries()) {
    passes[index] = Number(test(rows[index], index) || !!all.edits?.kept.has(index));
    if (count % 1024 === 1023) yield;
  }
  return { ...all, indexes: flaggedIndexes(passes) };
}

function flaggedIndexes(flags: Uint8Array): Uint32Array {
  const indexes = new Uint32Array(flags.length);
  let count = 0;
  for (let index = 0; index < flags.length; index++) if (flags[index]) indexes[count++] = index;
  return indexes.slice(0, count);
}

/**
 * Filters and sorts for all the pipelines of one table. It remembers its last results, and works out only what differs
 * for the next rows. It takes a row to be unchanged if it is the same object, and `written` has not been told otherwise.
 */
export class CarryOver implements Stages {
  #filtered?: Memory<RowSet> | undefined;
  #sorted?: Memory<RowOrder> | undefined;
  readonly #filterKeys = new WeakMap<RowSet, string>();
  /** Goes up when results become unfit to remember. Work that has paused meanwhile leaves none behind. */
  #version = 0;

  /** Starts from the results that a pipeline has reached without this object. */
  adopt({ filterStage, sortStage }: RowPipeline): void {
    if (!filterStage.cached) return;
    const { inputs, result: set } = filterStage.cached;
    const key = String(inputs);
    this.#filterKeys.set(set, key);
    this.#filtered = memoryOf(key, { ...set, indexes: undefined }, set);
    const { inputs: [sortedSet, sort] = [], result: order } = sortStage.cached ?? {};
    if (order && sortedSet === set) this.#sorted = memoryOf(key + String(sort), set, order, order.items.length);
  }

  forget(): void {
    this.#filtered = undefined;
    this.#sorted = undefined;
    this.#version++;
  }

  /** Must be told of the rows that have been added or updated. */
  written(rows: readonly unknown[]): void {
    this.#version++;
    const reused = rows.filter(revisionOf);
    for (const memory of [this.#filtered, this.#sorted]) {
      for (const row of reused) memory?.stale.add(row);
      if (memory && memory.stale.size > MAX_STALE) this.forget();
    }
  }

  *filterRows(
    all: RowSet,
    test: RowTest | undefined,
    progress: FilterProgress | undefined,
    inputs: readonly unknown[],
  ): PausableWork<RowSet> {
    const key = String(inputs);
    const version = this.#version;
    const last = test && this.#filtered?.key === key ? this.#filtered : undefined;
    if (last) for (const row of [...keptRows(last.set), ...keptRows(all)]) last.stale.add(row);
    const runs = last && runsSince(last, all);
    const set = yield* runs ? carryFilter(last.result.indexes!, runs, all, test!) : filterRows(all, test, progress);
    this.#filterKeys.set(set, key);
    if (version === this.#version) this.#filtered = memoryOf(key, all, set);
    return set;
  }

  *sortRows(set: RowSet, levels: readonly SortLevel[], locale: string, sort: string): PausableWork<RowOrder> {
    const key = this.#filterKeys.get(set) + sort;
    const version = this.#version;
    const last = this.#sorted?.key === key ? this.#sorted : undefined;
    const runs = last && runsSince(last, set);
    const order = yield* runs ? carryOrder(last.result, runs, set, levels, locale) : sortRows(set, levels, locale);
    if (version === this.#version && this.#filterKeys.has(set)) this.#sorted = memoryOf(key, set, order);
    return order;
  }
}
