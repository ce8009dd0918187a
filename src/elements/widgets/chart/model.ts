import { splitList } from '../../../core/dom/names.js';
import { fieldReader } from '../../../core/template/expression/access.js';
import { amountReader } from '../../../data/files/amounts.js';
import { isObject } from '../../../data/is-object.js';
import { inferType, type ValueType } from '../../../data/values.js';
import type { ChartSeries } from './types.js';

/** The `y-field` that counts rows. */
export const COUNT = '@count';

export interface Fields {
  x?: string;
  y?: string;
  series?: string;
}

/** Rows to draw. */
export interface Rows {
  rows: readonly unknown[];
  /** The fields to read, if the shape of the model determines them. */
  fields?: Fields;
  /** The total number of rows, if a server holds more than these. */
  total?: number;
  /** The fields that are text although they look like numbers. */
  textFields?: readonly string[];
}

/** The fields that a chart reads, with those that the author left out filled in. */
export interface FieldMapping extends Omit<Fields, 'y'> {
  x: string;
  xType: ValueType;
  y: string[];
}

/** The number of rows from which the fields and their types are inferred. */
const SAMPLE = 100;

const isSeries = (value: unknown): boolean =>
  isObject(value) && (Array.isArray(value.tuples) || ('key' in value && isObject(value.data)));

function fromSeries(list: readonly ChartSeries[]): Rows {
  const rows = list.flatMap(({ key: series, data = {}, tuples }) => {
    const pairs =
      tuples?.map(({ key, value }) => [key, value]) ?? (data instanceof Map ? [...data] : Object.entries(data));
    return pairs.map(([x, y]) => ({ x, y, series }));
  });
  return { rows, fields: { x: 'x', y: 'y', series: 'series' } };
}

/** Returns the rows of a model in any supported shape, or undefined if the shape is not supported. */
export function rowsOf(model: unknown): Rows | undefined {
  if (!isObject(model)) return undefined;
  const list = Array.isArray(model) ? model : (model.rows ?? model.series);
  // A server may answer with one page of its rows, as it does for a table.
  const total = Number(model.totalRowCount) || undefined;
  if (Array.isArray(list)) return list.length && list.every(isSeries) ? fromSeries(list) : { rows: list, total };
  if (isSeries(model)) return fromSeries([model]);
  const values = model instanceof Map ? [...model.values()] : Object.values(model);
  const numeric = values.every((value) => value === null || inferType([value]) === 'number');
  return numeric ? fromSeries([{ data: model as ChartSeries['data'] }]) : undefined;
}

/** Returns a reader of a field that is summed. It gives the size of an amount such as `$1,200.00`. */
export function sizeReader(rows: readonly unknown[], name: string, locale: string): (row: unknown) => unknown {
  const read = fieldReader(name);
  const sizeOf = amountReader(rows.slice(0, SAMPLE).map(read), locale, true);
  return sizeOf ? (row) => sizeOf(read(row)) : read;
}

/** Decides which fields to read from each row. Throws if the author names a field that the rows lack. */
export function fieldMappingOf({ rows, fields, textFields }: Rows, written: Fields): FieldMapping {
  const sample = rows.slice(0, SAMPLE);
  const names = [...new Set(sample.flatMap((row) => (isObject(row) ? Object.keys(row) : [])))];
  const typeOf = (name: string): ValueType =>
    textFields?.includes(name) ? 'text' : inferType(sample.map(fieldReader(name)));
  const isSummable = (name: string): boolean =>
    typeOf(name) === 'number' || !!amountReader(sample.map(fieldReader(name)), 'en', false);
  const { x: givenX, y: givenY, series } = fields ?? written;
  // The whole text is tried as one name first, since a CSV heading may contain spaces.
  const listed = !givenY
    ? []
    : names.includes(givenY)
      ? [givenY]
      : givenY.includes(',')
        ? givenY.trim().split(/\s*,\s*/)
        : splitList(givenY);
  const free = names.filter((name) => ![givenX, series, ...listed].includes(name) && !/^id$/i.test(name));
  const x = givenX || (free.find((name) => !isSummable(name)) ?? free[0]);
  if (!x) throw new Error('The rows have no field to take the categories from. Name one in x-field.');
  const y = listed.length ? listed : [free.find((name) => name !== x && isSummable(name)) ?? COUNT];
  for (const name of fields ? [] : [x, ...y, series]) {
    if (!name || name === COUNT) continue;
    const read = fieldReader(name);
    if (!names.includes(name) && !rows.some((row) => read(row) !== undefined))
      throw new Error(`The rows have no field "${name}". Use one of: ${names.join(', ')}.`);
  }
  return { x, xType: typeOf(x), y, series: series || undefined };
}
