import { dateFormat } from '../../../data/formats/value-format.js';
import { report } from '../../../core/element/report.js';
import { languageOf } from '../../../core/i18n/messages.js';
import type { PausableWork } from '../../../data/slices.js';
import { isBlank, toOrdinal, toPlainText, toTime, type ValueType } from '../../../data/values.js';
import { seriesColors } from '../../../skins/chart.js';
import type { Chart } from './chart.js';
import { COUNT, fieldMappingOf, type FieldMapping, type Rows } from './model.js';
import { largest, sumRows, thin, type SeriesSums } from './sums.js';
import { text } from './text.js';
import type { Named, Plot } from './types.js';

/** More series or slices than this could not be told apart. */
const COLORS = seriesColors.length;
const MAX_CATEGORIES = { bar: 24, line: 300, pie: COLORS };

type Series = Named & Pick<SeriesSums, 'sums'>;

export const localeOf = (chart: Chart): string => chart.locale ?? languageOf(chart);

/** Converts `unitPrice` or `unit_price` to "Unit price". */
const labelOfField = (field: string): string =>
  field
    .replace(/(\p{Ll})(\p{Lu})(?=\p{Ll})/gu, (_, last: string, first: string) => `${last} ${first.toLowerCase()}`)
    .replace(/[_.]+/g, ' ')
    .replace(/^./u, (first) => first.toUpperCase());

/** Formats each of `keys` as a category label. */
function named(chart: Chart, keys: unknown[], type: ValueType): Named[] {
  const timed = type === 'date' && keys.some((key) => new Date(toTime(key)).setHours(0, 0, 0, 0) < toTime(key));
  const format =
    type === 'date'
      ? dateFormat(localeOf(chart), { dateStyle: 'medium', timeStyle: timed ? 'short' : undefined })
      : // With `min2`, a year gets no thousands separator.
        new Intl.NumberFormat(localeOf(chart), { useGrouping: 'min2', maximumFractionDigits: 10 });
  return keys.map((key) => {
    if (isBlank(key)) return { key, label: text(chart, 'chart.blank') };
    const position = type === 'date' || type === 'number' ? toOrdinal(key, type) : NaN;
    return { key, label: Number.isFinite(position) ? format.format(position) : toPlainText(key) };
  });
}

function* added(series: SeriesSums[]): PausableWork<Map<number, number>> {
  const total = new Map<number, number>();
  let count = 0;
  for (const { sums } of series) {
    for (const [at, value] of sums) {
      total.set(at, (total.get(at) ?? 0) + value);
      if (++count % 4096 === 0) yield;
    }
  }
  return total;
}

/** Returns the series to draw: one for a pie, and otherwise no more than there are colours. */
function* seriesOf(chart: Chart, all: SeriesSums[], mapping: FieldMapping, shaped: boolean): PausableWork<Series[]> {
  const fieldLabel = (field: string): string =>
    field === COUNT ? text(chart, 'chart.count') : shaped ? text(chart, 'chart.value') : labelOfField(field);
  const describe = ({ group, field, sums }: SeriesSums): Series => {
    if (!mapping.series || (shaped && group == null))
      return { key: shaped ? undefined : field, label: fieldLabel(field), sums };
    const label = isBlank(group) ? text(chart, 'chart.blank') : toPlainText(group);
    return { key: group, label: mapping.y.length > 1 ? `${label} · ${fieldLabel(field)}` : label, sums };
  };
  if (chart.type === 'pie' && all.length > 1) {
    const label = mapping.y.length > 1 ? text(chart, 'chart.value') : fieldLabel(mapping.y[0]!);
    return [{ key: undefined, label, sums: yield* added(all) }];
  }
  if (all.length <= COLORS) return all.map(describe);
  const weights = all.map(({ weight }) => weight);
  const kept = new Set(largest(weights, COLORS - 1));
  const rest = all.filter((_, at) => !kept.has(at));
  const other = { key: undefined, label: text(chart, 'chart.other', rest.length), sums: yield* added(rest) };
  return [...[...kept].map((at) => describe(all[at]!)), other];
}

/** Returns the indexes of a pie's largest slices, and the values of the remaining ones. */
function slicesOf(sums: ReadonlyMap<number, number>, limit: number): { kept: number[]; rest: number[] } {
  const indexes = [...sums.keys()].filter((at) => sums.get(at)! > 0);
  const values = indexes.map((at) => sums.get(at)!);
  const kept = new Set(largest(values, values.length > limit ? limit - 1 : limit));
  return { kept: [...kept].map((at) => indexes[at]!), rest: values.filter((_, at) => !kept.has(at)) };
}

/** Computes what a chart shows of its rows. Returns undefined if they contain no value to draw. */
export function* plotOf(chart: Chart, data: Rows): PausableWork<Plot | undefined> {
  const { rows, fields, total = 0 } = data;
  if (!rows.length) return undefined;
  const { type } = chart;
  const mapping = fieldMappingOf(data, { x: chart.xField, y: chart.yField, series: chart.seriesField });
  const sums = yield* sumRows(rows, mapping, localeOf(chart));
  if (sums.unreadable)
    report(chart, `values that are not numbers, such as "${sums.unreadable.slice(0, 40)}", are left out.`, 'warn');
  const series = yield* seriesOf(chart, sums.series, mapping, !!fields);
  const count = sums.categories.length;
  const limit = chart.maxCategories ?? MAX_CATEGORIES[type];
  const notes = total > rows.length ? [text(chart, 'chart.some-rows', rows.length, total)] : [];
  const continuous = type === 'line' && sums.ordinal;
  let kept: number[];
  let rest: number[] = [];
  yield;
  if (type === 'pie') {
    ({ kept, rest } = slicesOf(series[0]!.sums, Math.min(limit, COLORS)));
    if ([...series[0]!.sums.values()].some((value) => value < 0)) notes.push(text(chart, 'chart.negative'));
  } else if (type === 'bar') {
    kept = largest(sums.weights, limit);
    if (kept.length < count) notes.push(text(chart, 'chart.largest', kept.length, count));
  } else {
    const positions = continuous && Float64Array.from(sums.indexes.keys() as Iterable<number>).sort();
    yield;
    const order = positions ? Array.from(positions, (at) => sums.indexes.get(at)!) : [...sums.categories.keys()];
    kept = yield* thin(
      order,
      series.map((each) => each.sums),
      limit,
    );
    if (kept.length < count) notes.push(text(chart, 'chart.thinned', kept.length, count));
  }
  // When only the largest categories are shown, they are sorted by size. Numbers and dates keep their order.
  if (type !== 'line' && !sums.ordinal && (type === 'pie' ? rest.length : kept.length < count))
    kept.sort((a, b) => sums.weights[b]! - sums.weights[a]!);
  const keys = kept.map((at) => sums.categories[at]);
  const plot: Plot = {
    type,
    heading: fields ? '' : labelOfField(mapping.x),
    categories: named(chart, keys, mapping.xType),
    positions: continuous ? keys.map((key) => toOrdinal(key, mapping.xType)) : undefined,
    series: series.map(({ key, label, sums }) => ({ key, label, values: kept.map((at) => sums.get(at) ?? null) })),
    notes,
  };
  if (rest.length) {
    plot.categories.push({ key: undefined, label: text(chart, 'chart.other', rest.length) });
    plot.series[0]!.values.push(rest.reduce((sum, value) => sum + value));
  }
  return plot.series.some(({ values }) => values.some((value) => value !== null)) ? plot : undefined;
}
