import {
  ArcElement,
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  LinearScale,
  LineController,
  LineElement,
  PieController,
  PointElement,
} from 'chart.js';
import { configOf, type Look } from './config.js';
import type { Place, Plot } from './types.js';

/** A plot on a canvas. This is the one module that loads Chart.js. */
export class Drawing {
  readonly #canvas: HTMLCanvasElement;
  readonly #resized: () => void;
  #chart?: Chart;
  #plot?: Plot;
  #look = '';

  constructor(canvas: HTMLCanvasElement, resized: () => void) {
    Chart.register(ArcElement, BarController, BarElement, CategoryScale, LinearScale);
    Chart.register(LineController, LineElement, PieController, PointElement);
    this.#canvas = canvas;
    this.#resized = resized;
  }

  /** Draws, unless nothing has changed. Only new data is animated. */
  draw(plot: Plot, look: Look): void {
    const [old, key] = [this.#plot, JSON.stringify(look)];
    if (plot === old && key === this.#look) return;
    if (plot.type !== old?.type || !plot.positions !== !old.positions) this.clear();
    [this.#plot, this.#look] = [plot, key];
    const { type, data, options: own } = configOf(plot, look);
    const options = { ...own, onResize: this.#resized };
    const chart = this.#chart;
    if (!chart) return void (this.#chart = new Chart(this.#canvas, { type, data, options }));
    chart.setActiveElements([]);
    // Chart.js moves a dataset to its new values only if it is the same object.
    data.datasets = data.datasets.map((each, at) => Object.assign(chart.data.datasets[at] ?? {}, each));
    Object.assign(chart, { data, options });
    // Not the mode `none`, in which bars keep the colours that they share.
    chart.update(plot === old ? 'resize' : undefined);
  }

  clear(): void {
    this.#chart?.destroy();
    this.#chart = this.#plot = undefined;
  }

  /** The point under the pointer. A short bar or a thin line need not be hit exactly. */
  placeAt(event: MouseEvent): Place | undefined {
    const find = (intersect: boolean, axis: 'x' | 'xy'): Place | undefined =>
      this.#chart
        ?.getElementsAtEventForMode(event, 'nearest', { intersect, axis }, true)
        .map(({ index, datasetIndex }) => ({ category: index, series: datasetIndex }))
        .find(({ category, series }) => this.#plot?.series[series]?.values[category] != null);
    const type = this.#plot?.type;
    return type === 'line' ? find(false, 'xy') : (find(true, 'xy') ?? (type === 'bar' ? find(false, 'x') : undefined));
  }

  /** Makes one point stand out, or none. Returns where it is on the canvas. */
  highlight(place?: Place): { x: number | null; y: number | null } | undefined {
    const chart = this.#chart;
    const element = place && chart?.getDatasetMeta(place.series).data[place.category];
    const active = element ? [{ datasetIndex: place.series, index: place.category }] : [];
    if (!chart || (!element && !chart.getActiveElements().length)) return undefined;
    chart.setActiveElements(active);
    chart.render();
    return element?.tooltipPosition(true);
  }
}
