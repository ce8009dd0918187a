import { html, nothing, type TemplateResult } from 'lit';
import { directionOf } from '../../../core/dom/direction.js';
import type { Chart } from './chart.js';
import { localeOf } from './plot.js';
import { text } from './text.js';
import type { PointIndex, Plot } from './types.js';

export const valueAt = (plot: Plot, { series, category }: PointIndex): number | null =>
  plot.series[series]?.values[category] ?? null;

/** Returns a function that formats a plot's values. A pie's values include their percentage. */
export function valueFormatter(chart: Chart, plot: Plot): (value: number) => string {
  const locale = localeOf(chart);
  const numbers = new Intl.NumberFormat(locale, { maximumFractionDigits: 3 });
  const small = new Intl.NumberFormat(locale, { maximumSignificantDigits: 3 });
  const plain = (value: number): string => (Math.abs(value) < 1 ? small : numbers).format(value);
  if (plot.type !== 'pie') return plain;
  const shares = new Intl.NumberFormat(locale, { style: 'percent', maximumFractionDigits: 1 });
  const total = plot.series[0]!.values.reduce((sum: number, value) => sum + (value ?? 0), 0);
  return (value) => text(chart, 'chart.share', plain(value), shares.format(value / total));
}

/** Lists the points that have a value, category by category. */
export const pointsOf = (plot: Plot): PointIndex[] =>
  plot.categories
    .flatMap((_, category) => plot.series.map((_, series) => ({ category, series })))
    .filter((place) => valueAt(plot, place) !== null);

/** Returns the point that a key moves to, or undefined if the chart does not use that key. */
export function pointAfterKey(chart: Chart, plot: Plot, from: PointIndex, key: string): PointIndex | undefined {
  const places = pointsOf(plot);
  const along = places.filter(({ series }) => series === from.series);
  if (key === 'Home' || key === 'End') return along.at(key === 'Home' ? 0 : -1);
  const forward = directionOf(chart);
  const step = { ArrowRight: forward, ArrowLeft: -forward, ArrowDown: 1, ArrowUp: -1 }[key];
  if (!step) return undefined;
  // Up and down go through every point, since two series need have no category in common.
  const line = /Left|Right/.test(key) ? along : places;
  return line[line.findIndex((each) => each.category === from.category && each.series === from.series) + step] ?? from;
}

/** Returns the point whose button is the target of an event. */
export function pointOfEvent({ target }: Event): PointIndex | undefined {
  const [category, series] = (target as HTMLElement).dataset.place?.split(' ').map(Number) ?? [];
  return category === undefined || series === undefined ? undefined : { category, series };
}

export const buttonAt = (root: ParentNode, { category, series }: PointIndex): HTMLElement | null =>
  root.querySelector(`[data-place="${category} ${series}"]`);

/** Renders the data as a table for screen readers. Its buttons are also how the keyboard reaches the points. */
export function dataTable(chart: Chart, plot: Plot, name: string): TemplateResult {
  const words = valueFormatter(chart, plot);
  const cell = (category: number, series: number): unknown => {
    const value = valueAt(plot, { category, series });
    if (value === null) return nothing;
    const shown = words(value);
    const label = text(chart, 'chart.point', plot.categories[category]!.label, plot.series[series]!.label, shown);
    return html`<button tabindex="-1" data-place="${category} ${series}" aria-label=${label}>${shown}</button>`;
  };
  return html`<table aria-label=${name}>
    <thead>
      <tr>
        ${plot.heading ? html`<th scope="col">${plot.heading}</th>` : html`<td></td>`}
        ${plot.series.map(({ label }) => html`<th scope="col">${label}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${plot.categories.map(
        ({ label }, category) =>
          html`<tr>
            <th scope="row">${label}</th>
            ${plot.series.map((_, series) => html`<td>${cell(category, series)}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}
