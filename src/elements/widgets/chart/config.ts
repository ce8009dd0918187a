import type { ChartConfiguration, ChartDataset, Scale, ScaleOptions } from 'chart.js';
import type { Palette } from './palette.js';
import type { Plot } from './types.js';

export interface Appearance {
  palette: Palette;
  locale: string;
  stacked: boolean;
}

/** Longer axis labels are truncated. The tooltip and the data table show the full text. */
const LABEL_LENGTH = 18;
/** A line with more points than this shows markers only on the active point and on isolated points. */
const MARKED_POINTS = 40;

const shortened = (label: string): string =>
  [...label].length > LABEL_LENGTH ? `${[...label].slice(0, LABEL_LENGTH - 1).join('')}…` : label;

function datasetsOf({ type, series, positions }: Plot, { palette, stacked }: Appearance): ChartDataset[] {
  // The hover colours are set explicitly, since Chart.js cannot derive them from every form of CSS colour.
  const colors = (fill: string | string[], edge: string, hoveredEdge: string): object => ({
    backgroundColor: fill,
    hoverBackgroundColor: fill,
    borderColor: edge,
    hoverBorderColor: hoveredEdge,
  });
  return series.map(({ label, values }, at) => {
    const color = palette.series[at]!;
    const { background, text } = palette;
    if (type === 'pie')
      return {
        label,
        data: values,
        ...colors(palette.series, background, background),
        borderWidth: 2,
        hoverOffset: 12,
      };
    if (type === 'bar') {
      const shape = { borderRadius: stacked ? 0 : 3, borderWidth: stacked ? { top: 1 } : 0, maxBarThickness: 56 };
      return { label, data: values, ...colors(color, background, text), ...shape, hoverBorderWidth: 2 };
    }
    const alone = (index: number): boolean => values[index - 1] == null && values[index + 1] == null;
    return {
      label,
      data: positions ? values.map((y, index) => ({ x: positions[index]!, y })) : values,
      ...colors(color, color, background),
      // On a numeric or time axis, series may have values at different positions, so gaps are bridged.
      spanGaps: !!positions && series.length > 1,
      borderWidth: 2,
      borderJoinStyle: 'round',
      pointRadius: values.map((_, index) => (values.length <= MARKED_POINTS || alone(index) ? 2.5 : 0)),
      pointHoverRadius: 6,
      pointHoverBorderWidth: 2,
    };
  }) as ChartDataset[];
}

/**
 * Picks ticks at data points that are far enough apart to be labelled. Chart.js would pick round numbers of
 * milliseconds, which make poor dates.
 */
function spacedTicks({ chart }: Scale, { positions = [], categories }: Plot, fontSize: number): { value: number }[] {
  const longest = Math.max(...categories.map(({ label }) => label.length));
  const room = Math.max(chart.width - 5 * fontSize, 1) / ((longest * 0.6 + 2.5) * fontSize);
  const gap = (positions.at(-1)! - positions[0]!) / room;
  let last = -Infinity;
  const ticks: { value: number }[] = [];
  for (const value of positions) {
    if (value - last < gap) continue;
    ticks.push({ value });
    last = value;
  }
  return ticks;
}

function scalesOf(plot: Plot, { palette, locale, stacked }: Appearance): Record<string, ScaleOptions> {
  const { positions, categories, type, series } = plot;
  const ticks = { color: palette.text, font: palette.font };
  const large = series.some(({ values }) => values.some((value) => Math.abs(value ?? 0) >= 1e6));
  const numbers = new Intl.NumberFormat(locale, {
    notation: large ? 'compact' : 'standard',
    maximumSignificantDigits: 12,
  });
  const whole = series.every(({ values }) => values.every((value) => Number.isInteger(value ?? 0)));
  const x = { reverse: palette.rtl, grid: { display: false }, border: { color: palette.line } };
  return {
    x: positions
      ? {
          ...x,
          type: 'linear',
          bounds: 'data',
          afterBuildTicks: (scale) => (scale.ticks = spacedTicks(scale, plot, palette.font.size)),
          ticks: { ...ticks, maxRotation: 0, callback: (at) => categories[positions.indexOf(+at)]?.label },
        }
      : {
          ...x,
          type: 'category',
          stacked,
          ticks: {
            ...ticks,
            maxRotation: type === 'bar' ? 90 : 0,
            autoSkipPadding: type === 'bar' ? 0 : 16,
            callback: (at) => shortened(categories[+at]?.label ?? ''),
          },
        },
    y: {
      type: 'linear',
      stacked,
      position: palette.rtl ? 'right' : 'left',
      beginAtZero: type === 'bar' || stacked,
      grid: { color: palette.line, drawTicks: false },
      border: { display: false },
      ticks: {
        ...ticks,
        padding: 8,
        maxTicksLimit: 7,
        precision: whole ? 0 : undefined,
        callback: (value) => numbers.format(+value),
      },
    },
  };
}

/**
 * Converts a plot to a Chart.js configuration. The element itself provides the title, the legend, the tooltip and all
 * input.
 */
export const configOf = (plot: Plot, appearance: Appearance): ChartConfiguration => ({
  type: plot.type,
  data: { labels: plot.categories.map(({ label }) => label), datasets: datasetsOf(plot, appearance) },
  options: {
    locale: appearance.locale,
    maintainAspectRatio: false,
    events: [],
    // These plugins are turned off because the page may have registered them for its own charts.
    plugins: { legend: { display: false }, tooltip: { enabled: false } },
    animation: !matchMedia('(prefers-reduced-motion: reduce)').matches && { duration: 300 },
    animations: { colors: false },
    // Without this, a chart that had no width, as in a closed tab, would slide in from its corner.
    transitions: { attach: { animation: { duration: 0 } } },
    layout: { padding: plot.type === 'pie' ? 8 : 0 },
    scales: plot.type === 'pie' ? {} : scalesOf(plot, appearance),
  },
});
