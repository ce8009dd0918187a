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
import { configOf, type Appearance } from './config.js';
import type { PointIndex, Plot } from './types.js';

/** Draws a plot on a canvas. This is the only module that imports Chart.js. */
export class Drawing {
  readonly #canvas: HTMLCanvasElement;
  readonly #resized: () => void;
  #chart?: Chart;
  #plot?: Plot;
  #appearance = '';

  constructor(canvas: HTMLCanvasElement, resized: () => void) {
    Chart.register(ArcElement, BarController, BarElement, CategoryScale, LinearScale);
    Chart.register(LineController, LineElement, PieController, PointElement);
    this.#canvas = canvas;
    this.#resized = resized;
  }

  /** Draws the plot, unless nothing has changed. Only new data is animated. */
  draw(plot: Plot, appearance: Appearance): void {
    const old = this.#plot;
    const key = JSON.stringify(appearance);
    if (plot === old && key === this.#appearance) return;
    if (plot.type !== old?.type || !plot.positions !== !old.positions) this.clear();
    this.#plot = plot;
    this.#appearance = key;
    const { type, data, options: own } = configOf(plot, appearance);
    const options = { ...own, onResize: this.#resized };
    const chart = this.#chart;
    if (!chart) {
      this.#chart = new Chart(this.#canvas, { type, data, options });
      return;
    }
    // An animation that began before the user asked for less motion would go on moving the new values.
    if (!options.animation) chart.stop();
    chart.setActiveElements([]);
    // Chart.js animates a dataset to its new values only if it is the same object.
    data.datasets = data.datasets.map((each, at) => Object.assign(chart.data.datasets[at] ?? {}, each));
    Object.assign(chart, { data, options });
    // The mode `none` would not do here, because bars then keep their cached shared colours.
    chart.update(plot === old ? 'resize' : undefined);
  }

  clear(): void {
    this.#chart?.destroy();
    this.#chart = this.#plot = undefined;
  }

  /** Returns the point under the pointer. A short bar or a thin line need not be hit exactly. */
  pointAt(event: MouseEvent): PointIndex | undefined {
    const find = (intersect: boolean, axis: 'x' | 'xy'): PointIndex | undefined =>
      this.#chart
        ?.getElementsAtEventForMode(event, 'nearest', { intersect, axis }, true)
        .map(({ index, datasetIndex }) => ({ category: index, series: datasetIndex }))
        .find(({ category, series }) => this.#plot?.series[series]?.values[category] != null);
    const type = this.#plot?.type;
    return type === 'line' ? find(false, 'xy') : (find(true, 'xy') ?? (type === 'bar' ? find(false, 'x') : undefined));
  }

  /** Highlights one point, or none. Returns the point's position on the canvas. */
  highlight(place?: PointIndex): { x: number | null; y: number | null } | undefined {
    const chart = this.#chart;
    const element = place && chart?.getDatasetMeta(place.series).data[place.category];
    const active = element ? [{ datasetIndex: place.series, index: place.category }] : [];
    if (!chart || (!element && !chart.getActiveElements().length)) return undefined;
    chart.setActiveElements(active);
    chart.render();
    return element?.tooltipPosition(true);
  }
}
