import { bandsOf, heightOf, areaOf } from '../../../../data/clipboard/rectangles.js';
import { createAccumulator } from '../../../../data/reports/accumulators.js';
import { isDataRow, type RowEntry, type RowModel, type RowWindow } from '../../../../data/rows/row-model.js';
import type { PausableWork } from '../../../../data/slices.js';
import { isBlank } from '../../../../data/values.js';
import { Job } from '../../../shared/job.js';
import { afterPaint } from '../../api/after-paint.js';
import type { CellRectangle } from '../../api/cell-ranges.js';
import type { GridColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import { rangeColumnIds } from '../clipboard/target-cells.js';
import { text } from '../clipboard/text.js';

/** The number of rows to read at a time. The table's own reads get their turn in between. */
const BATCH = 10_000;

/** Lists the rows of a band that are in the browser, a batch at a time. It yields a promise where it has to wait. */
function* batchesOf(grid: GridApi, model: RowModel, band: CellRectangle): Generator<RowWindow | Promise<unknown>> {
  const { query, window } = grid.paging;
  const end = band.bottom + 1;
  for (let start = band.top; start < end;) {
    const size = Math.min(BATCH, end - start);
    let batch = grid.source.remote ? model.readNow(query, start, size) : model.read(query, start, size);
    if (batch instanceof Promise) yield batch.then((read) => (batch = read));
    const { length } = (batch as RowWindow).entries;
    yield batch;
    // A server's rows have gaps. Those around the rows on screen are loaded in any case.
    if (length) start += length;
    else if (start < window.start) start = window.start;
    else return;
  }
}

/** Shows how many of the selected cells have a value, and the sum of those in columns of numbers. */
export class RangeTotals {
  readonly element = Object.assign(document.createElement('div'), { className: 'range-totals' });

  readonly #grid: GridApi;
  readonly #job = new Job(() => this.#show([]));

  constructor(grid: GridApi) {
    this.#grid = grid;
    this.element.ariaLive = 'polite';
    this.element.part.add('range-totals');
  }

  update(rectangles: readonly CellRectangle[]): void {
    const { source, table } = this.#grid;
    const bands = bandsOf(rectangles, rangeColumnIds(this.#grid));
    this.#job.cancel();
    if (!source.model || areaOf(bands) < 2) return this.#show([]);
    this.#job.run(this.#addUp(source.model, bands), (words) => this.#show(words));
    if (this.#job.isRunning) this.#show([text(table, 'cells.counting')]);
  }

  stop(): void {
    this.#job.cancel();
  }

  #show(words: readonly string[]): void {
    const line = words.join(' · ');
    if (this.element.textContent !== line) this.element.textContent = line;
  }

  *#addUp(model: RowModel, bands: readonly CellRectangle[]): PausableWork<string[]> {
    const grid = this.#grid;
    const { table, locale } = grid;
    // The change that has led here is shown first.
    if (areaOf(bands) > BATCH) yield afterPaint();
    const sum = createAccumulator('sum', { type: 'number', value: () => 0 }, 1, locale);
    const slots = [0];
    const summed = new Set<GridColumn>();
    let [count, loaded] = [0, 0];

    const add = (entry: RowEntry, position: number, columns: readonly GridColumn[]): void => {
      if (entry.kind !== 'loading') loaded++;
      if (!isDataRow(entry)) return;
      for (const column of columns) {
        const value = column.field!.value(entry.data, entry.index, entry.dataPosition ?? position);
        if (isBlank(value)) continue;
        count++;
        if (column.field!.type !== 'number' || Number.isNaN(Number(value))) continue;
        sum.add(value, slots, entry.data);
        summed.add(column);
      }
    };
    for (const band of bands) {
      const columns = grid.columns.filter(({ id, field }) => field && band.columnIds.includes(id));
      for (const batch of batchesOf(grid, model, band)) {
        if (batch instanceof Promise) {
          yield batch;
          continue;
        }
        for (const [at, entry] of batch.entries.entries()) {
          add(entry, batch.start + at, columns);
          if (at % 64 === 63) yield;
        }
      }
    }

    const words = [text(table, 'cells.count', count)];
    const total = sum.result(0) as number;
    const own = summed.size === 1 ? [...summed][0]!.formatValue?.(total) : undefined;
    if (summed.size)
      words.push(text(table, 'cells.sum', own ?? total.toLocaleString(locale, { maximumFractionDigits: 12 })));
    const selected = bands.reduce((rows, band) => rows + heightOf(band), 0);
    return loaded < selected ? [...words, text(table, 'cells.partly-loaded', loaded, selected)] : words;
  }
}
