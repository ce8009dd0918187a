import { fieldReader } from '../../../../core/template/expression/access.js';
import type { SortField } from '../../../../data/rows/sort.js';
import type { Field, ValueType } from '../../../../data/values.js';
import { formatter, intlOptions, isFreeFormat, type ColumnFormat, type FormatContext } from './format.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridColumn, RowReader } from '../../api/columns.js';
import { fieldOf } from '../../api/fields.js';

/**
 * Turns a name such as `unitPrice`, `unit_price` or `item.price` into a heading. A name that reads as one already stays
 * as it is.
 */
export function heading(name: string): string {
  if (/\s|^\p{Lu}\p{Ll}*$|^\P{Ll}*$/u.test(name)) return name;
  const words = name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[_.-]+/g, ' ')
    .trim()
    .toLowerCase();
  return words.replace(/\bid\b/, 'ID').replace(/^./u, (first) => first.toUpperCase());
}

export interface DataColumnOptions {
  read?: RowReader | undefined;
  type?: ValueType | undefined;
  /** The only preset allowed here is `plain`. The others must have been turned into `Intl` options. */
  format?: ColumnFormat | undefined;
  /** The text of the cells, if a template or a renderer draws them. */
  display?: Pick<Field, 'text' | 'textShows'>;
}

/**
 * Returns the column that shows one field. An inferred column is used as it is, and an `x-column` adds its attributes.
 */
export function dataColumn(
  grid: GridApi,
  name: string,
  options: DataColumnOptions = {},
): GridColumn & { field: Field; sort: SortField } {
  const { table, source, locale } = grid;
  const { read = fieldReader(name), format } = options;
  const inMarkup = source.markup?.column(name);
  const display: DataColumnOptions['display'] =
    options.display ?? (inMarkup && { text: source.markup?.textReader(name) });
  const { dataset } = source.declared;
  const keptAsText = (options.type ? dataset?.unsettledFields : dataset?.textFields)?.includes(name);
  const values = fieldOf(grid, read, keptAsText ? 'text' : options.type);
  // The formatter is made on first use, because starting `Intl` is slow and a column with a template may never need it.
  let formatted: ReturnType<typeof formatter> | undefined;
  const context = (): FormatContext => ({
    table,
    locale,
    name,
    sample: source.sample.map((row, index) => read(row, index)),
  });
  const show = (value: unknown, row?: unknown): string =>
    (formatted ??= formatter(values.type, format, context()))(value, row);
  const textOf = (row: unknown, index: number, position?: number): string => show(read(row, index, position), row);
  const field: Field = {
    ...values,
    shown: values.type === 'text' || format === 'plain' || typeof format === 'function' ? undefined : show,
    options: () => intlOptions(values.type, format, context()),
    text: display?.text ?? (isFreeFormat(format) ? textOf : values.text),
    textShows: values.textShows ?? display?.textShows,
  };
  const label = heading(name);
  return {
    id: name,
    label,
    header: label,
    groups: [],
    parts: [`type-${field.type}`],
    content: ({ data, index, rowIndex }) => textOf(data, index, rowIndex),
    field,
    formatted: !!format,
    formatValue: (value) => show(value, {}),
    filterField: field,
    sort: field,
    ...inMarkup,
  };
}
