// The texts of totals and of groups.
import { dateFormat } from '../../../../data/formats/value-format.js';
import { parseLevel, type DateUnit } from '../../../../data/reports/levels.js';
import { pivotColumnId } from '../../../../data/reports/pivot.js';
import type { GroupValue, Summaries } from '../../../../data/reports/report-query.js';
import { ISO_DAY, toPlainText } from '../../../../data/values.js';
import type { GridColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import { text } from './text.js';

/** A pivot's column of totals has this after its id, if the column of labels has taken the plain id. */
const TOTAL_SUFFIX = pivotColumnId('', []);

/** Returns the summary that a column shows, if it shows one. */
export function summaryIn(summaries: Summaries | undefined, { id, summary }: GridColumn): unknown {
  const name = id.endsWith(TOTAL_SUFFIX) ? id.slice(0, -TOTAL_SUFFIX.length) : id;
  return summary && summaries && Object.hasOwn(summaries, name) ? summaries[name] : undefined;
}

/** Whether a summary is a number of things, to which its column's format does not apply. */
export const isCount = ({ summary, field }: GridColumn, value: unknown): boolean =>
  summary === 'count' || summary === 'count-distinct' || (typeof value === 'number' && field?.type === 'date');

function formatted({ formatValue = toPlainText }: GridColumn, value: unknown): string {
  try {
    return formatValue(value);
  } catch {
    // The author's format needs a row, and a total has none.
    return toPlainText(value);
  }
}

/** A column without a format shows every decimal, which suits its values but not their mean. */
function roundMean(column: GridColumn, mean: number): number {
  const decimalsShown = formatted(column, 1).replace(/\D/g, '').length - 1;
  return Number(Math.abs(mean) < 0.1 ? mean.toPrecision(3) : mean.toFixed(Math.max(decimalsShown, 2)));
}

/** Writes a summary in its column's format. */
export function summaryText({ locale }: GridApi, column: GridColumn, value: unknown): string {
  if (value == null) return '';
  if (isCount(column, value)) return Number(value).toLocaleString(locale);
  const rounds = column.summary === 'avg' && !column.formatted && Number.isFinite(Number(value));
  return formatted(column, rounds ? roundMean(column, Number(value)) : value);
}

const PERIOD_FORMATS: Record<DateUnit, Intl.DateTimeFormatOptions> = {
  year: { year: 'numeric' },
  quarter: { year: 'numeric' },
  month: { year: 'numeric', month: 'long' },
  week: { dateStyle: 'medium' },
  day: { dateStyle: 'medium' },
};

/** Making a format costs far more than using it. */
const periodFormats = new Map<string, Intl.DateTimeFormat>();

function periodText({ table, locale }: GridApi, day: string, unit: DateUnit): string {
  const key = `${locale} ${unit}`;
  if (!periodFormats.has(key)) periodFormats.set(key, dateFormat(locale, { ...PERIOD_FORMATS[unit], timeZone: 'UTC' }));
  const start = new Date(day);
  if (Number.isNaN(start.getTime())) return day;
  const written = periodFormats.get(key)!.format(start);
  if (unit === 'quarter') return text(table, 'report.quarter', Math.floor(start.getUTCMonth() / 3) + 1, written);
  return unit === 'week' ? text(table, 'report.week', written) : written;
}

/** Names a group at one level, such as `date:month`. A number, a boolean or a blank says little, so its column is named too. */
export function groupText(grid: GridApi, level: string, value: GroupValue): string {
  const { columnId, unit } = parseLevel(level);
  const column = grid.column(columnId);
  const isDay = typeof value === 'string' && ISO_DAY.test(value);
  if (isDay && (unit || column?.field?.type === 'date')) return periodText(grid, value, unit ?? 'day');
  if (!column) return toPlainText(value);
  const written = value === null ? text(grid.table, 'report.blank') : formatted(column, value);
  return typeof value === 'string' || !column.label
    ? written
    : text(grid.table, 'report.labelled', column.label, written);
}
