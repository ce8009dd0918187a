import { html, render } from 'lit';
import type { Chart } from './chart.js';
import type { Drawing } from './drawing.js';
import { buttonAt, pointAfterKey, pointOfEvent, pointsOf, valueAt, valueFormatter } from './points.js';
import type { PointIndex, Plot } from './types.js';

/** The distance in pixels between a point and its tooltip. */
const GAP = 10;

const same = (a?: PointIndex, b?: PointIndex): boolean => a?.category === b?.category && a?.series === b?.series;

/**
 * Tracks the point under the pointer or the keyboard focus, and manages its highlight, its tooltip and the chart's tab
 * stop.
 */
export class Cursor {
  readonly #chart: Chart;
  readonly #select: (place: PointIndex) => void;
  #plot?: Plot;
  #drawing?: Drawing;
  #shown?: PointIndex;
  #stop?: PointIndex;

  constructor(chart: Chart, select: (place: PointIndex) => void) {
    this.#chart = chart;
    this.#select = select;
  }

  /** Updates the cursor after the chart has been drawn. */
  sync(plot?: Plot, drawing?: Drawing): void {
    const kept = plot === this.#plot ? this.#shown : undefined;
    this.#plot = plot;
    this.#drawing = drawing;
    if (plot) this.#setStop(this.#stop && valueAt(plot, this.#stop) !== null ? this.#stop : pointsOf(plot)[0]);
    this.#show(kept ?? this.#focused);
  }

  /** Focuses the tab stop. */
  focus(options?: FocusOptions): void {
    if (this.#stop) buttonAt(this.#chart.renderRoot, this.#stop)?.focus(options);
  }

  /** Handles the events of the canvas and of the data table's buttons. */
  handleEvent(event: Event): void {
    const place =
      event.target instanceof HTMLCanvasElement ? this.#drawing?.pointAt(event as MouseEvent) : pointOfEvent(event);
    if (event.type === 'pointerleave') return this.#show(this.#focused);
    if (event.type === 'focusout') return this.#show();
    if (event instanceof KeyboardEvent) return place && this.#press(event, place);
    if (!same(place, this.#shown)) this.#show(place);
    if (!place || event.type === 'pointermove') return;
    this.#setStop(place);
    if (event.type === 'click') this.#select(place);
  }

  get #focused(): PointIndex | undefined {
    return this.#chart.shadowRoot?.activeElement?.matches('[data-place]') ? this.#stop : undefined;
  }

  #press(event: KeyboardEvent, from: PointIndex): void {
    if (!this.#plot || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Escape' && this.#shown) {
      event.preventDefault();
      return this.#show();
    }
    const to = pointAfterKey(this.#chart, this.#plot, from, event.key);
    if (!to) return;
    event.preventDefault();
    buttonAt(this.#chart.renderRoot, to)?.focus({ preventScroll: true });
  }

  #setStop(place?: PointIndex): void {
    const root = this.#chart.renderRoot;
    root.querySelector('[data-place][tabindex="0"]')?.setAttribute('tabindex', '-1');
    if (place) buttonAt(root, place)?.setAttribute('tabindex', '0');
    this.#stop = place;
  }

  #show(place?: PointIndex): void {
    const plot = this.#plot;
    const tip = this.#chart.renderRoot.querySelector<HTMLElement>('.tip')!;
    const point = this.#drawing?.highlight(place);
    this.#shown = place;
    tip.hidden = !point;
    if (!point || !place || !plot) return;
    const color = plot.type === 'pie' ? place.category : place.series;
    render(
      html`<b>${plot.categories[place.category]!.label}</b>
        <span class="swatch color-${color}"></span>
        <span>${plot.series[place.series]!.label}</span>
        <bdi>${valueFormatter(this.#chart, plot)(valueAt(plot, place)!)}</bdi>`,
      tip,
    );
    // The tooltip stays inside the chart, so it does not need the top layer.
    const [x, y] = [point.x ?? 0, point.y ?? 0];
    const { offsetWidth: width, offsetHeight: height } = tip;
    const left = Math.max(Math.min(x - width / 2, tip.parentElement!.clientWidth - width), 0);
    tip.style.translate = `${Math.round(left)}px ${Math.round(y < height + GAP ? y + GAP : y - height - GAP)}px`;
  }
}
