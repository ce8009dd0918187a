import { html, render } from 'lit';
import type { Chart } from './chart.js';
import type { Drawing } from './drawing.js';
import { buttonAt, placeAfter, placeOf, placesOf, valueAt, valueWords } from './points.js';
import type { Place, Plot } from './types.js';

/** Pixels between a point and its tip. */
const GAP = 10;

const same = (a?: Place, b?: Place): boolean => a?.category === b?.category && a?.series === b?.series;

/** The point that the pointer or the keyboard is on: its highlight, its tip, and the one tab stop. */
export class Cursor {
  readonly #chart: Chart;
  readonly #select: (place: Place) => void;
  #plot?: Plot;
  #drawing?: Drawing;
  #shown?: Place;
  #stop?: Place;

  constructor(chart: Chart, select: (place: Place) => void) {
    this.#chart = chart;
    this.#select = select;
  }

  /** Takes note of what has been drawn. */
  sync(plot?: Plot, drawing?: Drawing): void {
    const kept = plot === this.#plot ? this.#shown : undefined;
    [this.#plot, this.#drawing] = [plot, drawing];
    if (plot) this.#setStop(this.#stop && valueAt(plot, this.#stop) !== null ? this.#stop : placesOf(plot)[0]);
    this.#show(kept ?? this.#focused);
  }

  /** Focuses the tab stop. */
  focus(options?: FocusOptions): void {
    if (this.#stop) buttonAt(this.#chart.renderRoot, this.#stop)?.focus(options);
  }

  /** Hears the canvas and the buttons of the data table. */
  handleEvent(event: Event): void {
    const place =
      event.target instanceof HTMLCanvasElement ? this.#drawing?.placeAt(event as MouseEvent) : placeOf(event);
    if (event.type === 'pointerleave') return this.#show(this.#focused);
    if (event.type === 'focusout') return this.#show();
    if (event instanceof KeyboardEvent) return place && this.#press(event, place);
    if (!same(place, this.#shown)) this.#show(place);
    if (!place || event.type === 'pointermove') return;
    this.#setStop(place);
    if (event.type === 'click') this.#select(place);
  }

  get #focused(): Place | undefined {
    return this.#chart.shadowRoot?.activeElement?.matches('[data-place]') ? this.#stop : undefined;
  }

  #press(event: KeyboardEvent, from: Place): void {
    if (!this.#plot || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Escape' && this.#shown) {
      event.preventDefault();
      return this.#show();
    }
    const to = placeAfter(this.#chart, this.#plot, from, event.key);
    if (!to) return;
    event.preventDefault();
    buttonAt(this.#chart.renderRoot, to)?.focus({ preventScroll: true });
  }

  #setStop(place?: Place): void {
    const root = this.#chart.renderRoot;
    root.querySelector('[data-place][tabindex="0"]')?.setAttribute('tabindex', '-1');
    if (place) buttonAt(root, place)?.setAttribute('tabindex', '0');
    this.#stop = place;
  }

  #show(place?: Place): void {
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
        <bdi>${valueWords(this.#chart, plot)(valueAt(plot, place)!)}</bdi>`,
      tip,
    );
    // It stays within the chart, so it needs no top layer.
    const [x, y] = [point.x ?? 0, point.y ?? 0];
    const { offsetWidth: width, offsetHeight: height } = tip;
    const left = Math.max(Math.min(x - width / 2, tip.parentElement!.clientWidth - width), 0);
    tip.style.translate = `${Math.round(left)}px ${Math.round(y < height + GAP ? y + GAP : y - height - GAP)}px`;
  }
}
