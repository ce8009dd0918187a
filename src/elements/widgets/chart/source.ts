import { native } from '../../../core/dom/native.js';
import { fetchModule } from '../../../core/element/lazy.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import { structure } from '../../../core/element/watch.js';
import { fetchData, loadText } from '../../../core/http/http.js';
import { dataOf } from '../../../core/template/expression/interpolate.js';
import { findById } from '../../../core/template/scope.js';
import { parseExactly } from '../../../data/files/read.js';
import { runSliced } from '../../../data/slices.js';
import { DeferredWarning } from '../../shared/deferred-warning.js';
import { sameList } from '../../shared/same-list.js';
import type { Chart } from './chart.js';
import { rowsOf, type Rows } from './model.js';
import { followFilter, followTable, isTable, tableRows, withFilter } from './table-rows.js';

/** A failure that is no mistake of the author's. */
export class LoadError extends Error {}

function modelIn(bytes: Uint8Array): Rows | undefined {
  try {
    return rowsOf(parseExactly(new TextDecoder('utf-8', { fatal: true }).decode(bytes)));
  } catch {
    return undefined;
  }
}

async function fetchRows(chart: Chart, src: string, signal: AbortSignal, url: string | URL = src): Promise<Rows> {
  const [response, bytes] = await fetchData(chart, url, src, signal).catch(({ message, cause }: Error) => {
    throw new LoadError(message, { cause });
  });
  if (!response.ok) throw new LoadError(loadText(chart, 'load.status', src, response.status));
  const model = modelIn(bytes);
  // Rows that are lists have their headings in the first, which the readers know.
  if (model && !Array.isArray(model.rows[0])) return model;
  const { readResponse } = await fetchModule(() => import('../../shared/read-response.js'));
  return { rows: readResponse(chart, src, response, bytes).rows };
}

/** Gets a chart's rows from `model`, `src` or `for`, and keeps them until their origin changes. */
export class Source {
  readonly #chart: Chart;
  readonly #changed: () => void;
  readonly #warning: DeferredWarning;
  #origin: unknown[] = [];
  #rows?: Rows;
  #target?: Element | null;
  #stops: (() => void)[] = [];

  /** @param changed - Is told when the rows have to be read again. */
  constructor(chart: Chart, changed: () => void) {
    this.#chart = chart;
    this.#changed = changed;
    this.#warning = new DeferredWarning(chart);
    whileConnected(chart, () => {
      const stop = structure.watch(chart, () => chart.for && chart.hasUpdated && this.#sync() && changed());
      return () => {
        stop();
        this.#release();
        if (chart.for) this.#origin = [];
      };
    });
  }

  /** Makes the next read get the rows again. */
  forget(): void {
    this.#rows = undefined;
  }

  /** Returns the rows, or undefined while a table is still loading them. `changed` is called when they arrive. */
  async read(signal: AbortSignal): Promise<Rows | undefined> {
    this.#sync();
    const rows = this.#rows ?? (await this.#get(signal));
    signal.throwIfAborted();
    return (this.#rows = rows);
  }

  /** Returns true if the origin of the rows has changed. */
  #sync(): boolean {
    const chart = this.#chart;
    const model = dataOf(chart, 'model', chart.model);
    const id = model == null ? chart.for : undefined;
    const target = id ? findById(chart, id) : undefined;
    const origin = [model, chart.src, chart.locale, id, target, native(target)?.matches(':defined')];
    if (sameList(origin, this.#origin)) return false;
    [this.#origin, this.#target] = [origin, target];
    this.forget();
    this.#release();
    this.#warning.scheduleForIds(id);
    const follow = chart.src ? followFilter : followTable;
    if (target && isTable(target)) this.#stops.push(follow(target, () => (this.forget(), this.#changed())));
    return true;
  }

  #release(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  async #get(signal: AbortSignal): Promise<Rows | undefined> {
    const chart = this.#chart;
    const [model] = this.#origin;
    const table = this.#target;
    if (model != null) {
      const rows = rowsOf(model);
      if (!rows) throw new Error('The model must be a list of rows, a list of series, or a number for each category.');
      return rows;
    }
    if (chart.src && !chart.for) return fetchRows(chart, chart.src, signal);
    if (!table) return { rows: [] };
    if (!native(table).matches(':defined')) return undefined;
    if (!isTable(table))
      throw new Error(`for="${chart.for}" names a <${native(table).localName}>. Name an x-data-table.`);
    await table.updateComplete;
    if (chart.src) return fetchRows(chart, chart.src, signal, withFilter(chart.src, table));
    if (table.matches(':state(error)')) throw new LoadError('');
    return table.matches(':state(loading)') ? undefined : runSliced(tableRows(table), signal);
  }
}
