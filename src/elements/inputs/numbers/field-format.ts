import { messageOf, report } from '../../../core/element/report.js';
import { languageOf } from '../../../core/i18n/messages.js';
import { dataOf } from '../../../core/template/expression/interpolate.js';
import { numberFormat, plainNumber, type NumberFormat } from '../../../data/formats/number.js';

/** The attributes of a number field that decide how it writes a number. */
interface Formatted extends Element {
  locale?: string;
  formatOptions?: string | Intl.NumberFormatOptions;
  fractionDigits?: number;
}

/** Matches the options that would make a field show a different number from the one it submits. */
const ROUNDING = /^(maximum|rounding|notation)/;

/** Twenty decimal places are the most that every engine can show. */
const MOST_PLACES = 20;

/** Formats are cached, because a table may have a field in every row and a format is slow to create. */
const formats = new Map<string, NumberFormat>();

function optionsOf(field: Formatted): Intl.NumberFormatOptions {
  const given = Object.entries(dataOf(field, 'format-options', field.formatOptions) ?? {});
  const rounding = given.find(([name]) => ROUNDING.test(name))?.[0];
  if (rounding) {
    const remedy = rounding === 'maximumFractionDigits' ? ' To limit the decimal places, use fraction-digits.' : '';
    report(field, `its format-options have ${rounding}, but a field shows all that it submits. Leave it out.${remedy}`);
  }
  return Object.fromEntries(given.filter(([name]) => !ROUNDING.test(name)));
}

/** Returns the format in which a field shows and reads numbers. */
export function formatOf(field: Formatted): NumberFormat {
  const locale = field.locale ?? languageOf(field);
  const { fractionDigits } = field;
  const places = fractionDigits === undefined ? {} : { minimumFractionDigits: Math.min(fractionDigits, MOST_PLACES) };
  const cached = (options: Intl.NumberFormatOptions): NumberFormat => {
    const key = JSON.stringify([locale, options]);
    if (!formats.has(key)) formats.set(key, numberFormat(locale, options));
    return formats.get(key)!;
  };
  try {
    return cached({ ...optionsOf(field), ...places });
  } catch (error) {
    report(field, `its format-options make no sense, so it shows a plain number. ${messageOf(error)}`);
    return cached(places);
  }
}

/** Whether a number, as the field shows it, has more decimal places than `fraction-digits` allows. */
export function hasTooManyPlaces(field: Formatted, value: number): boolean {
  if (field.fractionDigits === undefined) return false;
  const places = plainNumber(value).split('.')[1]?.length ?? 0;
  return places - (optionsOf(field).style === 'percent' ? 2 : 0) > field.fractionDigits;
}
