import { html, nothing, type PropertyValues } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { native } from '../../../core/dom/native.js';
import { attr } from '../../../core/element/attributes.js';
import { CONTEXT, FacetryElement, setState } from '../../../core/element/element.js';
import { fetchModule } from '../../../core/element/fetch-module.js';
import { length } from '../../../core/element/length.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import { messageOf, report } from '../../../core/element/report.js';
import { locale } from '../../../core/i18n/locale.js';
import { part } from '../../../core/styles/parts.js';
import { spinner, spinnerStyles } from '../../../core/styles/spinner.js';
import { slot } from '../../../core/styles/view.js';
import { runSliced } from '../../../data/slices.js';
import { LoadError } from '../../shared/fetch-file.js';
import { ReadsFile } from '../../shared/file-attributes.js';
import { LatestLoad } from '../../shared/latest-load.js';
import { sizeHost } from '../host-size.js';
import { Cursor } from './cursor.js';
import type { Drawing } from './drawing.js';
import { probes, probeStyles, readPalette } from './palette.js';
import { localeOf, plotOf } from './plot.js';
import { dataTable, valueAt } from './points.js';
import { Source } from './source.js';
import { chartStyles } from './styles.js';
import { text } from './text.js';
import type { ChartModel, PointIndex, Plot, PointSelectDetail } from './types.js';

/** Matches the properties from which the plot is computed. */
const SHAPING = /^(model|src|for|type|locale|headerLine|separator|sheet|rowsPath|maxCategories|.*Field)$/;

/**
 * A bar, line or pie chart in the skin's colours. Screen readers get its data as a table.
 *
 * @slot no-data-message - What to show when there is nothing to draw.
 * @fires {CustomEvent<PointSelectDetail>} pointselect - The user chose a bar, a point or a slice, by pointer or by key.
 * @fires {CustomEvent} load - The data has been read and drawn, at first and after each change.
 * @fires {CustomEvent<{ message: string }>} error - The data could not be loaded or read.
 * @csspart title - The title.
 * @csspart legend - The list of series or slices.
 * @csspart note - The line that tells what was left out.
 * @cssstate loading - Data is being fetched or summed.
 * @cssstate empty - There is nothing to draw.
 * @cssstate error - The data could not be loaded or read.
 */
export class Chart extends ReadsFile(FacetryElement) {
  static override tag = 'x-chart';
  static override kind = 'widget' as const;
  static override parts = ['title', 'legend', 'note'];
  static override events = ['pointselect', 'load', 'error'];
  static override misplaced = 'x-chart';
  static override styles = [chartStyles, probeStyles, spinnerStyles];

  /** The data: rows, series, or a number for each category. A property, JSON or an expression. */
  @attr.data() model?: string | ChartModel;

  /** The address of a JSON, JSON Lines, CSV or xlsx file with the data. */
  @attr.string() src?: string;

  /** The id of a table, whose filtered rows the chart follows. With `src`, the table's filter is sent there. */
  @attr.string() for?: string;

  /** How the data is drawn. */
  @attr.oneOf(['bar', 'line', 'pie']) type: 'bar' | 'line' | 'pie' = 'bar';

  /** The title above the chart, which also names it for screen readers. */
  @attr.string() titleText?: string;

  /** The name for screen readers of a chart without a title. */
  @attr.string() label?: string;

  /** Whether to show a legend. By default a pie and a chart with several series have one. */
  @attr.boolean() legendVisible?: boolean;

  /** The field that holds each row's category. By default, the first that is not a number. */
  @attr.string() xField?: string;

  /** The field to sum, a list of them for a series each, or `@count` to count rows. By default, the first number. */
  @attr.string() yField?: string;

  /** A field whose values split the rows into series. */
  @attr.string() seriesField?: string;

  /** Stacks the series on top of one another. */
  @attr.boolean() stacked = false;

  /**
   * The maximum number of categories to draw. The default is 24 bars, 300 points of a line, or 8 slices. A pie never
   * has more than 8.
   */
  @attr.number({ min: 2, integer: true }) maxCategories?: number;

  /**
   * The locale of numbers and dates, by default the nearest `lang`. It also decides how those in a CSV file are read.
   */
  @attr.custom(locale) locale?: string;

  /** The width, in pixels or as a CSS length. By default the chart fills the available width. */
  @attr.custom(length) width: string | number = '';

  /** The height, with title and legend: pixels or a CSS length. */
  @attr.custom(length) height: string | number = '';

  readonly #source = new Source(this, () => this.#start());
  readonly #cursor = new Cursor(this, (place) => this.#select(place));
  readonly #latest = new LatestLoad();
  #drawing?: Drawing;
  #plot?: Plot;
  #loading = true;
  #error?: string;

  /** True if the focus was inside the chart before an update, which may remove the focused element. */
  #hadFocus = false;

  constructor() {
    super();
    sizeHost(this);
    whileConnected(this, () => {
      // Colour changes are detected through transitions, which do not run while the chart is hidden. So it redraws when
      // it appears.
      const observer = new IntersectionObserver(() => this.#plot && this.#draw());
      observer.observe(this);
      return () => {
        observer.disconnect();
        this.#latest.cancel();
        this.#drawing?.clear();
      };
    });
  }

  /** Gets the data again: fetches `src` anew, or reads a `model` that was changed in place. */
  refresh(): void {
    this.#source.forget();
    this.#start();
  }

  /** Moves the focus to a point of the chart. */
  override focus(options?: FocusOptions): void {
    this.#cursor.focus(options);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#hadFocus ||= !!this.shadowRoot?.activeElement;
    if (changed.has('model')) this.#source.forget();
    if ([...changed.keys()].some((name) => name === CONTEXT || SHAPING.test(String(name)))) this.#start();
  }

  protected override view(): unknown {
    const plot = this.#plot;
    const cursor = this.#cursor;
    const name = this.titleText || this.label || text(this, 'chart.label');
    return html`<figure aria-label=${name} aria-busy=${this.#loading}>
      ${this.titleText ? html`<figcaption ${part(this, 'title')}>${this.titleText}</figcaption>` : nothing}
      <div class="plot">
        <div class="surface" aria-hidden="true">
          <canvas @pointermove=${cursor} @pointerleave=${cursor} @click=${cursor}></canvas>
        </div>
        <div class="tip" aria-hidden="true" hidden></div>
        <div class="data" @focusin=${cursor} @focusout=${cursor} @keydown=${cursor} @click=${cursor}>
          ${guard([plot, name], () => plot && dataTable(this, plot, name))}
        </div>
        <div role="status">${plot ? nothing : html`<div class="message">${this.#message()}</div>`}</div>
      </div>
      ${plot && this.#legend(plot)}
      ${plot?.notes.length ? html`<p class="note" ${part(this, 'note')}>${plot.notes.join(' ')}</p>` : nothing}
      ${probes(() => this.#draw())}
    </figure>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    setState(this, 'loading', this.#loading);
    setState(this, 'error', this.#error !== undefined);
    setState(this, 'empty', !this.#plot && !this.#loading && this.#error === undefined);
    this.#draw();
    if (this.#loading) return;
    if (this.#hadFocus && native(document).activeElement === native(document).body)
      (this.renderRoot.querySelector<HTMLElement>('.message button') ?? this).focus({ preventScroll: true });
    this.#hadFocus = false;
  }

  #message(): unknown {
    if (this.#loading) return html`${spinner()}${text(this, 'chart.loading')}`;
    if (this.#error === undefined) return slot('no-data-message', text(this, 'chart.no-data'));
    const retry = html`<button @click=${this.refresh}>${text(this, 'chart.retry')}</button>`;
    // Only a failed fetch, of the data or of Chart.js, gets a retry button. A table has its own.
    return html`<b>${text(this, 'chart.load-failed')}</b>${this.#error} ${this.src || !this.#drawing ? retry : nothing}`;
  }

  #legend({ type, categories, series }: Plot): unknown {
    if (!(this.legendVisible ?? (type === 'pie' || series.length > 1))) return nothing;
    return html`<ul class="legend" aria-hidden="true" ${part(this, 'legend')}>
      ${(type === 'pie' ? categories : series).map(
        ({ label }, at) => html`<li><span class="swatch color-${at}"></span>${label}</li>`,
      )}
    </ul>`;
  }

  /** Reads and sums the data. The old plot stays on screen until the new one is ready. */
  #start(): void {
    if (!this.isConnected) return;
    const signal = this.#latest.start();
    const end = async (plot?: Plot, message?: string): Promise<void> => {
      if (signal.aborted) return;
      this.#plot = plot;
      this.#error = message;
      this.#loading = false;
      this.requestUpdate();
      await this.updateComplete;
      if (message === undefined) this.emit('load');
      else this.emit('error', { detail: { message: message || text(this, 'chart.load-failed') } });
    };
    this.#loading = true;
    this.#error = undefined;
    this.requestUpdate();
    Promise.all([this.#source.read(signal), this.#prepare()])
      .then(async ([rows]) => rows && end(await runSliced(plotOf(this, rows), signal)))
      .catch((error) => {
        if (!signal.aborted && !(error instanceof LoadError)) report(this, messageOf(error));
        return end(undefined, messageOf(error));
      });
  }

  async #prepare(): Promise<void> {
    if (this.#drawing) return;
    const { Drawing } = await fetchModule(() => import('./drawing.js'));
    await this.updateComplete;
    this.#drawing ??= new Drawing(this.renderRoot.querySelector('canvas')!, () => this.requestUpdate());
  }

  #draw(): void {
    const plot = this.#plot;
    if (!plot || !this.isConnected) this.#drawing?.clear();
    else
      this.#drawing?.draw(plot, {
        palette: readPalette(this.renderRoot),
        locale: localeOf(this),
        stacked: this.stacked,
      });
    this.#cursor.sync(plot, this.#drawing);
  }

  #select(place: PointIndex): void {
    const plot = this.#plot!;
    const { key: x, label } = plot.categories[place.category]!;
    const detail: PointSelectDetail = { x, y: valueAt(plot, place)!, series: plot.series[place.series]!.key, label };
    this.emit('pointselect', { detail });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-chart': Chart;
  }
}
