import type { CompositeCriterion } from '../criteria.js';
import { runSliced, runWhole, type PausableWork } from '../slices.js';
import type { FilterProgress } from './filter.js';
import { RowPipeline, type Schema } from './pipeline.js';
import type { EditState, Preview, Query, RowEntry, RowModel, RowWindow } from './row-model.js';

/** If a search ends within this many milliseconds, drawing its first rows early is not worth it. */
const PREVIEW_AFTER_MS = 3;

/** The model for rows in memory. It runs a `RowPipeline` in time slices, one read at a time. */
export class LocalRows implements RowModel {
  readonly pipeline: RowPipeline;

  readonly #rows: readonly unknown[];
  readonly #schema: Schema;
  readonly #preview?: Preview;
  readonly #edits?: EditState;
  /** The read that is paused. The next read waits for it, because both would rearrange the same order. */
  #busy?: Promise<unknown>;
  /** Counts the reads that could not wait. A paused read starts again after one of them. */
  #interruptions = 0;

  constructor(rows: readonly unknown[], schema: Schema, preview?: Preview, edits?: EditState) {
    this.#rows = rows;
    this.#schema = schema;
    this.pipeline = new RowPipeline(rows, schema, edits);
    this.#edits = edits;
    this.#preview = preview;
  }

  get version(): string {
    const { version, locale, reporter } = this.#schema;
    return `${version} ${locale} ${reporter?.version} ${this.#edits?.replaced.length}`;
  }

  /** A read with a `signal` is for the screen, and may be previewed. */
  read(query: Query, start: number, size: number, signal?: AbortSignal): RowWindow | Promise<RowWindow> {
    // Without a sort, groups or totals, the first rows that pass the filter are all that the screen needs.
    const previews = !!signal && !query.sort.length && !this.#schema.reporter;
    const run = (): RowWindow | Promise<RowWindow> => {
      const progress = previews ? this.#previewOf(start, start + size) : undefined;
      return runSliced(
        this.#restartable(() => this.pipeline.window(query, start, size, progress)),
        signal,
      );
    };
    const result = this.#busy ? this.#busy.then(run) : run();
    if (result instanceof Promise) {
      const done = (): void => {
        if (this.#busy === busy) this.#busy = undefined;
      };
      const busy = result.then(done, done);
      this.#busy = busy;
    }
    return result;
  }

  readNow(query: Query, start: number, size: number): RowWindow {
    this.#interruptions++;
    return runWhole(this.pipeline.window(query, start, size));
  }

  rankOf(query: Query, index: number): number | undefined {
    this.#interruptions++;
    return (query.groupBy ?? query.pivotBy) ? undefined : runWhole(this.pipeline.rankOf(query, index));
  }

  *matching(filter: CompositeCriterion): Generator<RowEntry> {
    if (!this.pipeline.hasFiltered(filter)) this.#interruptions++;
    const { rows, indexes } = runWhole(this.pipeline.filter(filter));
    for (const index of indexes ?? rows.keys()) yield { data: rows[index], index };
  }

  /** Runs work, and starts it again if another read has used the pipeline during a pause. */
  *#restartable(startWork: () => PausableWork<RowWindow>): PausableWork<RowWindow> {
    for (;;) {
      const steps = startWork();
      const seen = this.#interruptions;
      while (seen === this.#interruptions) {
        const step = steps.next();
        if (step.done) return step.value;
        yield step.value;
      }
    }
  }

  /** Returns a listener that previews the rows from `start` up to `end`, once, as soon as the filter has found them. */
  #previewOf(start: number, end: number): FilterProgress {
    let due = performance.now() + PREVIEW_AFTER_MS;
    return (indexes, count) => {
      if (count < end || performance.now() < due) return undefined;
      due = Infinity;
      const entries = Array.from(indexes.subarray(start, end), (index) => ({ data: this.#rows[index], index }));
      return this.#preview?.(start, entries);
    };
  }
}
