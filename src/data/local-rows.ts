import type { CompositeCriterion } from './criteria.js';
import { compileFilter, type RowTest } from './filter.js';
import type { LazyOrder } from './order.js';
import type { Query, LocalModel, RowEntry, RowWindow } from './row-model.js';
import { inStrides, runSliced, runWhole, type Steps } from './slices.js';
import { sortRows, type SortField } from './sort.js';
import type { Field } from './values.js';

/** What the names in a query mean. */
export interface Schema {
  locale: string;
  filterField(expression: string): Field;
  sortField(columnId: string): SortField | undefined;
}

function* passing(rows: readonly unknown[], test: RowTest): Steps<Uint32Array> {
  const indexes = new Uint32Array(rows.length);
  let count = 0;
  yield* inStrides(0, rows.length, (from, to) => {
    for (let index = from; index < to; index++) if (test(rows[index], index)) indexes[count++] = index;
  });
  return indexes.slice(0, count);
}

/** Rows in memory. They are never changed or copied: a result is an array of indexes, kept until the query changes. */
export class LocalRows implements LocalModel {
  readonly #rows: readonly unknown[];
  readonly #schema: Schema;
  #filtered: { key?: string; indexes?: Uint32Array } = {};
  #sorted: { key?: string; order?: LazyOrder } = {};
  /** The paused read, which the next one waits for: both would rearrange the same order. */
  #busy?: Promise<unknown>;
  /** Counts the reads that could not wait. A paused read starts over after one. */
  #interruptions = 0;

  constructor(rows: readonly unknown[], schema: Schema) {
    this.#rows = rows;
    this.#schema = schema;
  }

  read(query: Query, start: number, size: number, signal?: AbortSignal): RowWindow | Promise<RowWindow> {
    const run = (): RowWindow | Promise<RowWindow> => runSliced(this.#restartable(query, start, size), signal);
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
    if (this.#filtered.key !== JSON.stringify(filter)) this.#interruptions++;
    const indexes = runWhole(this.#filter(filter));
    for (const index of indexes ?? this.#rows.keys()) yield { data: this.#rows[index], index };
  }

  *#restartable(query: Query, start: number, size: number): Steps<RowWindow> {
    for (;;) {
      const steps = this.#window(query, start, size);
      for (const seen = this.#interruptions; seen === this.#interruptions; yield) {
        const step = steps.next();
        if (step.done) return step.value;
      }
    }
  }

  *#filter(filter: CompositeCriterion): Steps<Uint32Array | undefined> {
    const key = JSON.stringify(filter);
    if (this.#filtered.key !== key) {
      const test = filter.criteria.length && compileFilter(filter, this.#schema.filterField, this.#schema.locale);
      this.#filtered = { key, indexes: test ? yield* passing(this.#rows, test) : undefined };
      this.#sorted = {};
    }
    return this.#filtered.indexes;
  }

  *#sort(sort: Query['sort'], indexes?: Uint32Array): Steps<LazyOrder | undefined> {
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

  *#window({ sort, filter }: Query, start: number, size: number): Steps<RowWindow> {
    const indexes = yield* this.#filter(filter);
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
