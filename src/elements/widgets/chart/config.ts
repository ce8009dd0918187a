import type { ChartConfiguration, ChartDataset, Scale, ScaleOptions } from 'chart.js';
import type { Palette } from './palette.js';
import type { Plot } from './types.js';

export interface Look {
  palette: Palette;
  locale: string;
  stacked: boolean;
}

/** A longer label on the axis is cut short. The tip and the table have all of it. */
const LABEL_LENGTH = 18;
/** A line with more points than this marks only the one in hand, and those that stand alone. */
const MARKED_POINTS = 40;

const shortened = (label: string): string =>
  [...label].length > LABEL_LENGTH ? `${[...label].slice(0, LABEL_LENGTH - 1).join('')}…` : label;

function datasetsOf({ type, series, positions }: Plot, { palette, stacked }: Look): ChartDataset[] {
  // The colours for hovering are given, since Chart.js cannot work them out from every form of CSS colour.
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
      // On a true axis, one series need not have a value wherever another has one.
      spanGaps: !!positions && series.length > 1,
      borderWidth: 2,
      borderJoinStyle: 'round',
      pointRadius: values.map((_, index) => (values.length <= MARKED_POINTS || alone(index) ? 2.5 : 0)),
      pointHoverRadius: 6,
      pointHoverBorderWidth: 2,
    };
  }) as ChartDataset[];
}

/** Points that lie far enough apart to be labelled. Round numbers of milliseconds would mean nothing as dates. */
function spacedTicks({ chart }: Scale, { positions = [], categories }: Plot, fontSize: number): { value: number }[] {
  const longest = Math.max(...categories.map(({ label }) => label.length));
  const room = Math.max(chart.width - 5 * fontSize, 1) / ((longest * 0.6 + 2.5) * fontSize);
  const gap = (positions.at(-1)! - positions[0]!) / room;
  let last = -Infinity;
  return positions.filter((at) => at - last >= gap && ((last = at), true)).map((value) => ({ value }));
}

function scalesOf(plot: Plot, { palette, locale, stacked }: Look): Record<string, ScaleOptions> {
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

/** A plot in the terms of Chart.js. The title, the legend, the tip and all input are the element's own. */
export const configOf = (plot: Plot, look: Look): ChartConfiguration => ({
  type: plot.type,
  data: { labels: plot.categories.map(({ label }) => label), datasets: datasetsOf(plot, look) },
  options: {
    locale: look.locale,
    maintainAspectRatio: false,
    events: [],
    // The page may have registered these for charts of its own.
    plugins: { legend: { display: false }, tooltip: { enabled: false } },
    animation: !matchMedia('(prefers-reduced-motion: reduce)').matches && { duration: 300 },
    animations: { colors: false },
    // A chart that had no width, as in a closed tab, would slide in from its corner.
    transitions: { attach: { animation: { duration: 0 } } },
    layout: { padding: plot.type === 'pie' ? 8 : 0 },
    scales: plot.type === 'pie' ? {} : scalesOf(plot, look),
  },
});
