import { native } from '../../../core/dom/native.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import { report } from '../../../core/element/report.js';
import { structure } from '../../../core/element/watch.js';
import { dataOf } from '../../../core/template/expression/interpolate.js';
import { findById } from '../../../core/template/scope.js';
import type { FileContent } from '../../../data/files/dataset.js';
import { rowsIn } from '../../../data/files/json.js';
import { runSliced } from '../../../data/slices.js';
import { DeferredWarning } from '../../shared/deferred-warning.js';
import { LoadError } from '../../shared/fetch-file.js';
import { fetchValue } from '../../shared/fetch-rows.js';
import { fileInputsOf } from '../../shared/file-attributes.js';
import { sameList } from '../../shared/same-list.js';
import type { Chart } from './chart.js';
import { rowsOf, type Rows } from './model.js';
import { followFilter, followTable, isTable, tableRows, withFilter } from './table-rows.js';

function fetchRows(chart: Chart, src: string, signal: AbortSignal, url?: string | URL): Promise<Rows> {
  function convert({ value, remarks, textFields }: FileContent): Rows {
    if (!remarks) return { ...(rowsOf(value) ?? { rows: rowsIn(value) }), textFields };
    report(chart, `${src}: lines that hold totals, units or notes are not drawn. There are ${remarks.size}.`, 'warn');
    return { rows: rowsIn(value).filter((row) => !remarks.has(row)), textFields };
  }
  return fetchValue(chart, src, (value) => !!rowsOf(value), signal, { url, convert });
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
    this.#rows = rows;
    return rows;
  }

  /** Returns true if the origin of the rows has changed. */
  #sync(): boolean {
    const chart = this.#chart;
    const model = dataOf(chart, 'model', chart.model);
    const id = model == null ? chart.for : undefined;
    const target = id ? findById(chart, id) : undefined;
    const origin = [model, ...fileInputsOf(chart), id, target, native(target)?.matches(':defined')];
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
