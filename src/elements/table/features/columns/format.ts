import { valueFormatter } from '../../../../data/formats/value-format.js';
import { isBlank, ISO_DAY, toOrdinal, toPlainText, type ValueType } from '../../../../data/values.js';
import { text } from '../../api/text.js';

/** A preset such as `currency:EUR`, options for `Intl`, or a function. */
export type ColumnFormat =
  string | Intl.NumberFormatOptions | Intl.DateTimeFormatOptions | ((value: never, row: never) => string);

/** Matches the names of fields that hold identifiers and not amounts. A thousands separator would garble them. */
const LABEL = /(^|[^a-z])(id|year|zip|postcode|code|no|nr|number|sku|phone)$/i;

/** Chooses a format for a column of numbers: as many decimals as its values have, and no grouping for ids and years. */
function numberOptions(name: string, sample: readonly unknown[]): Intl.NumberFormatOptions {
  const numbers = sample.filter((value) => !isBlank(value));
  const decimals = Math.max(0, ...numbers.map((value) => /\.(\d+)$/.exec(String(value))?.[1]?.length ?? 0));
  const years = numbers.every((value) => /^(1[5-9]|2[01])\d\d$/.test(String(value)));
  return {
    useGrouping: !years && !LABEL.test(name.replace(/([a-z])([A-Z])/g, '$1 $2')),
    minimumFractionDigits: decimals > 6 ? 0 : decimals,
    // Twelve digits are enough for any measurement, and too few to show the rounding error in 0.1 + 0.2.
    maximumFractionDigits: 12,
  };
}

export interface FormatContext {
  table: Element;
  locale: string;
  name: string;
  sample: readonly unknown[];
}

/** Returns the options that a column's numbers or dates are formatted with. `plain` and a function have none. */
export function intlOptions(
  type: ValueType,
  format: ColumnFormat | undefined,
  { name, sample }: FormatContext,
): object | undefined {
  if (format) return typeof format === 'object' ? format : undefined;
  if (type === 'number') return numberOptions(name, sample);
  const days = sample.every((value) => Number.isNaN(toOrdinal(value, type)) || ISO_DAY.test(String(value)));
  return { dateStyle: 'medium', timeStyle: days ? undefined : 'short' };
}

/** Returns a function that formats a column's values. A value that does not fit the column's type is shown as it is. */
export function formatter(
  type: ValueType,
  format: ColumnFormat | undefined,
  context: FormatContext,
): (value: unknown, row?: unknown) => string {
  const { table, locale } = context;
  if (typeof format === 'function') return (value, row) => toPlainText(format(value as never, row as never));
  if (type === 'text' || format === 'plain') return toPlainText;
  if (type !== 'boolean') return valueFormatter(type, intlOptions(type, format, context), locale);
  const words = [text(table, 'table.false'), text(table, 'table.true')];
  return (value) => {
    const ordinal = toOrdinal(value, type);
    return Number.isNaN(ordinal) ? toPlainText(value) : words[ordinal ? 1 : 0]!;
  };
}

/** The `Intl` options under which a filter can still tell the value from the text, and the text from the value's digits. */
const USUAL_OPTION = /^(style|currency|useGrouping|m..imumFractionDigits|(date|time)Style)$/;

/** Whether a format may display a value in a way that only formatting it reveals, as in `1.2M` or in another time zone. */
export const isFreeFormat = (format: ColumnFormat | undefined): boolean =>
  typeof format === 'function' ||
  (typeof format === 'object' && Object.keys(format ?? {}).some((name) => !USUAL_OPTION.test(name)));
