import type { CompositeCriterion } from '../criteria.js';
import { inStrides, runSliced, runWhole, type PausableWork } from '../slices.js';
import type { Field } from '../values.js';
import { compileFilter, type RowTest } from './filter.js';
import type { LazyOrder } from './order.js';
import type { Query, RowEntry, RowModel, RowWindow } from './row-model.js';
import { sortRows, type SortField } from './sort.js';

/** What the names in a query mean. */
export interface Schema {
  readonly locale: string;
  /** Changes whenever a name may have come to mean another field or comparator. */
  readonly version?: number;
  filterField(expression: string): Field;
  sortField(columnId: string): SortField | undefined;
}

/** Shows the rows of a read whose search goes on, for their count. The search waits for the promise that it returns. */
export type Preview = (start: number, entries: RowEntry[]) => Promise<unknown> | undefined;

/** A search that ends within this time is not worth drawing twice. */
const PREVIEW_AFTER_MS = 3;

/** Is told of the first `count` indexes that pass, and returns a promise to have the search wait. */
type Progress = (indexes: Uint32Array, count: number) => Promise<unknown> | undefined;

function* passing(rows: readonly unknown[], test: RowTest, progress?: Progress): PausableWork<Uint32Array> {
  const indexes = new Uint32Array(rows.length);
  let count = 0;
  let searched = 0;
  const strides = inStrides(0, rows.length, (from, to) => {
    let found = count;
    for (let index = from; index < to; index++) if (test(rows[index], index)) indexes[found++] = index;
    [count, searched] = [found, to];
  });
  while (!strides.next().done) yield searched < rows.length ? progress?.(indexes, count) : undefined;
  return indexes.slice(0, count);
}

/** Rows in memory. They are never changed or copied: a result is an array of indexes, kept until the query changes. */
export class LocalRows implements RowModel {
  readonly #rows: readonly unknown[];
  readonly #schema: Schema;
  readonly #preview?: Preview;
  #filtered: { key?: string; indexes?: Uint32Array } = {};
  #sorted: { key?: string; order?: LazyOrder } = {};
  /** The paused read, which the next one waits for: both would rearrange the same order. */
  #busy?: Promise<unknown>;
  /** Counts the reads that could not wait. A paused read starts over after one. */
  #interruptions = 0;

  constructor(rows: readonly unknown[], schema: Schema, preview?: Preview) {
    this.#rows = rows;
    this.#schema = schema;
    this.#preview = preview;
  }

  get version(): number | undefined {
    return this.#schema.version;
  }

  read(query: Query, start: number, size: number, signal?: AbortSignal): RowWindow | Promise<RowWindow> {
    const run = (): RowWindow | Promise<RowWindow> =>
      runSliced(this.#restartable(query, start, size, !!signal), signal);
    const result = this.#busy ? this.#busy.then(run) : run();
    if (result instanceof Promise) {
      const done = (): void => void (this.#busy === busy && (this.#busy = undefined));
      const busy = (this.#busy = result.then(done, done));
    }
    return result;
  }

  readNow(query: Query, start: number, size: number): RowWindow {
    this.#interruptions++;
    return runWhole(this.#window(query, start, size));
  }

  /** The rows that pass a filter, in the order of the data. */
  *matching(filter: CompositeCriterion): Generator<RowEntry> {
    if (this.#filtered.key !== JSON.stringify([filter, this.version])) this.#interruptions++;
    const indexes = runWhole(this.#filter(filter));
    for (const index of indexes ?? this.#rows.keys()) yield { data: this.#rows[index], index };
  }

  /** @param shown - Whether the read is for the screen. */
  *#restartable(query: Query, start: number, size: number, shown: boolean): PausableWork<RowWindow> {
    // Without a sort, the first rows that pass are the first of the result.
    const progress = shown && !query.sort.length ? this.#previewOf(start, start + size) : undefined;
    for (;;) {
      const steps = this.#window(query, start, size, progress);
      for (const seen = this.#interruptions; seen === this.#interruptions;) {
        const step = steps.next();
        if (step.done) return step.value;
        yield step.value;
      }
    }
  }

  #previewOf(start: number, end: number): Progress {
    let due = performance.now() + PREVIEW_AFTER_MS;
    return (indexes, count) => {
      if (count < end || performance.now() < due) return undefined;
      due = Infinity;
      const entries = Array.from(indexes.subarray(start, end), (index) => ({ data: this.#rows[index], index }));
      return this.#preview?.(start, entries);
    };
  }

  *#filter(filter: CompositeCriterion, progress?: Progress): PausableWork<Uint32Array | undefined> {
    const key = JSON.stringify([filter, this.version]);
    if (this.#filtered.key !== key) {
      const test = filter.criteria.length && compileFilter(filter, this.#schema.filterField, this.#schema.locale);
      this.#filtered = { key, indexes: test ? yield* passing(this.#rows, test, progress) : undefined };
      this.#sorted = {};
    }
    return this.#filtered.indexes;
  }

  *#sort(sort: Query['sort'], indexes?: Uint32Array): PausableWork<LazyOrder | undefined> {
    const key = JSON.stringify(sort);
    if (this.#sorted.key !== key) {
      this.#sorted = {};
      const keys = sort.flatMap(({ columnId, ascending }) => {
        const field = this.#schema.sortField(columnId);
        return field ? [[field, ascending] as const] : [];
      });
      const set = { rows: this.#rows, indexes };
      this.#sorted = { key, order: keys.length ? yield* sortRows(set, keys, this.#schema.locale) : undefined };
    }
    return this.#sorted.order;
  }

  *#window({ sort, filter }: Query, start: number, size: number, progress?: Progress): PausableWork<RowWindow> {
    const indexes = yield* this.#filter(filter, progress);
    const order = yield* this.#sort(sort, indexes);
    const count = (indexes ?? this.#rows).length;
    const end = Math.min(start + size, count);
    if (order) yield* order.settle(start, end);
    const entries: RowEntry[] = [];
    yield* inStrides(start, end, (from, to) => {
      for (let at = from; at < to; at++) {
        const place = order ? order.items[at]! : at;
        const index = indexes ? indexes[place]! : place;
        entries.push({ data: this.#rows[index], index });
      }
    });
    return { start, entries, count };
  }
}
