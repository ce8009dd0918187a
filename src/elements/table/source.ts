import { emit } from '../../core/element/events.js';
import { lazy, onModuleFailure } from '../../core/element/lazy.js';
import { isParsing } from '../../core/element/lifetime.js';
import { messageOf } from '../../core/element/report.js';
import { dataOf } from '../../core/template/expression/interpolate.js';
import type { Dataset } from '../../data/files/dataset.js';
import { readCleanJson } from '../../data/files/read.js';
import type { RowModel } from '../../data/rows/row-model.js';
import type { ChildTable } from './child-table.js';
import { fetchDataset, readInline } from '../shared/fetch-rows.js';
import type { Grid } from './grid.js';
import type { ServerMarks } from './server-marks.js';

export type ServerHtml = typeof import('./server-html.js');

const childTable = lazy(() => import('./child-table.js'));
const server = lazy(() => import('./server-rows.js'));
const serverHtml = lazy(() => import('./server-html.js'));

/** Rows to look at for the columns and their types. No more is read before the first paint. */
const SAMPLE = 100;

/** As in the original, a single object is one row. */
function toRows(value: unknown): readonly unknown[] {
  const { rows = value } = value as { rows?: unknown };
  return Array.isArray(rows)
    ? rows
    : Symbol.iterator in Object(rows) && typeof rows !== 'string'
      ? [...(rows as [])]
      : [value];
}

/** Finds out where a table's rows come from, and gets them. */
export class Source {
  /** The rows, where all of them are in the browser. */
  dataset?: Dataset;
  /** The model, where a server sorts, filters and pages. */
  remote?: RowModel;
  /** With it, what marks need to know of that server. */
  marks?: ServerMarks;
  childTable?: ChildTable;
  sample: readonly unknown[] = [];
  loading = false;
  /** Why the last attempt failed. */
  error?: string;

  readonly #grid: Grid;
  readonly #retryModules: () => void;
  #origin: unknown[] = [];
  #value: unknown;
  #abort?: AbortController;

  constructor(grid: Grid) {
    this.#grid = grid;
    this.#retryModules = onModuleFailure(grid.table, (error) => this.fail(error));
  }

  /** @param revalue - Whether `value`, or what it refers to, may have changed. */
  sync(revalue: boolean): void {
    const { table } = this.#grid;
    if (revalue) this.#value = dataOf(table, 'value', table.value);
    const { src, dataProvider, customDataProviding: custom } = table;
    const child = isParsing() ? null : table.querySelector(':scope>:is(script[type*=json],table)');
    const element = child instanceof HTMLTableElement ? child : undefined;
    const provider = dataProvider ?? (custom ? src : undefined);
    const origin = provider ? ['server', provider, server(table)]
      : this.#value != null ? ['value', this.#value]
      : src ? ['src', src, table.locale]
      : element ? ['table', element, childTable(table), ...(custom ? [serverHtml(table)] : [])]
      : ['inline', child?.textContent, isParsing()]; // prettier-ignore
    if (origin.length === this.#origin.length && origin.every((each, at) => each === this.#origin[at])) return;
    this.#origin = origin;
    this.#start(false);
  }

  /** Gets the rows again. Those that are there stay until the new ones arrive. */
  refresh(): void {
    this.#retryModules();
    this.sync(true);
    this.#start(true);
    this.#grid.invalidate(true);
  }

  /** Stops loading. The next `sync` starts over. */
  pause(): void {
    this.#abort?.abort();
    if (this.loading) this.#origin = [];
  }

  fail(error: unknown): void {
    const message = messageOf(error);
    this.loading = false;
    this.error = message;
    this.#grid.invalidate();
    queueMicrotask(() => emit(this.#grid.table, 'error', { detail: { message } }));
  }

  /** Takes note of the first rows that a server sends, or of any rows that are all there is. */
  learn(rows: readonly unknown[]): void {
    this.sample = rows.slice(0, SAMPLE);
    this.#grid.invalidate(true);
  }

  accept(dataset?: Dataset): void {
    this.dataset = dataset;
    this.loading = false;
    this.learn(dataset?.rows ?? []);
    if (dataset) this.#grid.loaded();
  }

  #start(again: boolean): void {
    const grid = this.#grid;
    const { table } = grid;
    const [kind, what, ...modules] = this.#origin;
    this.#abort?.abort();
    this.error = undefined;
    if (again && this.childTable) return this.childTable.refresh();
    this.childTable?.stop();
    this.childTable = this.remote = undefined;
    if (!again) {
      this.marks = undefined;
      this.accept();
    }
    this.loading = true;
    try {
      if (kind === 'value') this.accept({ rows: toRows(what) });
      else if (kind === 'src') this.#load((signal) => fetchDataset(table, what as string, signal));
      else if (kind === 'inline') {
        const json = (what as string | undefined)?.trim();
        const dataset = json ? readCleanJson(json) : undefined;
        if (json && !dataset) this.#load(() => readInline(json));
        else if (!isParsing()) this.accept(dataset);
      } else if (modules.every(Boolean)) {
        this.loading = false;
        if (kind === 'server') this.remote = server(table)?.serverRows(grid);
        else childTable(table)?.useChildTable(grid, what as HTMLTableElement, modules[1] as ServerHtml | undefined);
      }
    } catch (error) {
      this.fail(error);
    }
  }

  #load(load: (signal: AbortSignal) => Promise<Dataset>): void {
    const { signal } = (this.#abort = new AbortController());
    load(signal).then(
      (dataset) => signal.aborted || this.accept(dataset),
      (error) => signal.aborted || this.fail(error),
    );
  }
}
