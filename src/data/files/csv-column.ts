// Reads a column of CSV that may hold remarks, odd cells or doubtful values, and says what had to be guessed.
import type { ValueType } from '../values.js';
import { NO_VALUE, readColumn, readerOf, SPELLINGS, spellingsOf, valueTest } from './column.js';
import type { ColumnHints, TypedColumn } from './column.js';
import type { FileSettings } from './dataset.js';
import { UNIT } from './numbers.js';
import { isCodesOrAmounts, lossyCell } from './suspicions.js';

export interface CsvColumnHints extends ColumnHints, Pick<FileSettings, 'offers'> {
  name: string;
  /** The type that the author gave the column. */
  declared?: ValueType;
  commaSeparated: boolean;
  /** The places of the cells that do not decide the type. */
  remarks: ReadonlySet<number>;
}

export interface CsvColumn extends TypedColumn {
  /** Completes a sentence that starts with the column's name. */
  warning?: string;
}

/** Matches a heading that says that its column holds dates, in some languages that write them with hyphens. */
const DATE_HEADING = /dat[eauo]|day|dag|fecha/i;

export const excerpt = (text: string): string => `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;

/** Converts full-width forms to ASCII. Nothing else is changed, since `10²` must not become 102. */
export const narrowed = (text: string): string => text.replace(/[\uff01-\uff5e]/g, (each) => each.normalize('NFKC'));

/** Returns the day that a spreadsheet writes as a number of days from the end of 1899. */
const serialDay = (days: number): string => new Date(Date.UTC(1899, 11, 30 + days)).toISOString().slice(0, 10);

/** Rewrites the cells in the spellings that the readers know. A declared type allows forms that would otherwise be codes. */
function normalized(cells: readonly string[], declared?: ValueType): string[] {
  // Telephone numbers have a plus sign too, but no minus sign or decimals beside it.
  const signed = declared === 'number' || cells.some((cell) => /^[-−]\d|[.,]\d\d?$/.test(cell));
  return cells.map((cell) => {
    const text = signed ? narrowed(cell).replace(/^\+(?=\d)/, '') : narrowed(cell);
    if (declared === 'number') return text.replace(/^(-?)0+(?=\d)/, '$1').replace(/(?<=\d)e(?=\d+$)/i, 'e+');
    if (declared !== 'date') return text;
    return /^\d{5}$/.test(text) ? serialDay(+text) : text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  });
}

/** Returns a test of whether a text is a value of a type, in either of its spellings. */
function typeTest(type: ValueType, locale?: string): (text: string) => boolean {
  const readers = SPELLINGS.find(([each]) => each === type)![1].map((spelling) => readerOf(spelling, locale));
  return (text) => readers.some((read) => read(text) !== undefined);
}

/** Adds the advice to give the column a type to a sentence, if the element has such columns. */
const withTypeAdvice = (sentence: string, type: ValueType | undefined, { offers }: CsvColumnHints): string =>
  offers?.types === false ? sentence : `${sentence} Give the column type="${type}" or type="text".`;

/** Says how to settle a cell that has two readings. */
function ambiguityAdvice(isNumber: boolean, { offers }: CsvColumnHints): string {
  if (offers?.locale === false)
    return isNumber
      ? 'Save the file with commas between cells, decimal points and no thousands separators.'
      : 'Write its dates as year-month-day.';
  const locales = isNumber ? 'en-US or de-DE' : 'en-GB or en-US';
  return `Set its locale to the one that the file was written in, such as ${locales}.`;
}

/** Names the first cell that the table cannot take for the type that the author gave its column. */
function misfitWarning(cells: readonly string[], { declared, locale, remarks }: CsvColumnHints): string | undefined {
  if (!declared || declared === 'text') return undefined;
  const fits = typeTest(declared, locale);
  const isValue = valueTest(locale);
  // The table itself reads amounts, long numbers, milliseconds, and 0 and 1 as booleans.
  const isUsable = {
    number: (text: string) => /^-?\d+(\.\d+)?$/.test(text) || (UNIT.test(text) && isValue(text)),
    date: (text: string) => /^-?\d{9,}$/.test(text),
    boolean: (text: string) => /^[01]$/.test(text),
  }[declared];
  const at = normalized(cells, declared).findIndex(
    (text, at) => !remarks.has(at) && !NO_VALUE.test(text) && !fits(text) && !isUsable(text),
  );
  if (at < 0) return undefined;
  return `has type="${declared}", but ${excerpt(cells[at]!)} is not a ${declared}. Mend it, or give the column type="text".`;
}

/** Says why a column that looks like one of values is text, and so sorts as text. */
function whyText(cells: readonly string[], hints: CsvColumnHints): string | undefined {
  const { declared, locale } = hints;
  const texts = cells.filter((cell) => !NO_VALUE.test(cell));
  const isValue = valueTest(locale);
  const sample = texts.slice(0, 1000);
  const values = sample.filter(isValue);
  if (!values.length || values.length * 4 < sample.length * 3) return undefined;
  const type = (['date', 'boolean'] as const).find((each) => typeTest(each, locale)(values[0]!)) ?? 'number';
  const odd = texts.find((text) => !isValue(text));
  const cause = odd ? `${excerpt(odd)} is not a ${type}` : 'its values are written in different ways';
  if (declared && !odd) return `stays text: ${cause}. Write them in one way.`;
  return withTypeAdvice(`stays text: ${cause}.`, type, hints);
}

/** Keeps a column as text where converting it may lose something, and warns of a conversion that is only likely. */
function checked(column: TypedColumn, cells: readonly string[], texts: string[], hints: CsvColumnHints): CsvColumn {
  const { type, spelling } = column;
  const { locale, usual = [], name, commaSeparated } = hints;
  const commaInCommas = commaSeparated && spelling === ',';
  if (commaInCommas && (locale ? spellingsOf(locale) : usual).includes(',')) return column;
  const lossy = lossyCell(texts, column);
  const asText = (cause: string): CsvColumn => ({
    values: cells,
    type: 'text',
    warning: withTypeAdvice(`stays text: ${cause}.`, type, hints),
  });
  if (lossy && type === 'date') return DATE_HEADING.test(name) ? column : asText(`${lossy} may be a date or a code`);
  if (lossy) {
    const written = new Set(texts);
    const merging = texts.find((text) => /[.,][1-9]0$/.test(text) && written.has(text.slice(0, -1)));
    if (merging) return asText(`${merging} and ${merging.slice(0, -1)} would become the same number`);
    if (commaInCommas) return asText(`"${lossy}" may be a number or a list`);
  }
  const doubtful = lossy ?? (commaInCommas ? texts.find((text) => /^\d+,\d+$/.test(text)) : undefined);
  if (!doubtful) return column;
  const doubt = `is read as numbers, but "${doubtful}" may be a version or a list.`;
  return { ...column, warning: withTypeAdvice(doubt, type, hints) };
}

function convert(cells: readonly string[], hints: CsvColumnHints): CsvColumn {
  const { declared, locale, remarks } = hints;
  if (declared === 'text') return { values: cells.map((cell) => cell.replace(/^="([^"]*)"$/, '$1')) };
  const texts = normalized(cells, declared);
  const fits = declared && typeTest(declared, locale);
  // A column of milliseconds may have the type of a date. It is read as if it had no type.
  const obeys = !!fits && texts.some(fits);
  const deciding = texts.map((text, at) => ((obeys ? fits(text) : !remarks.has(at)) ? text : ''));
  const column = readColumn(deciding, hints);
  if (column.ambiguous) {
    const [cell, first, second] = column.ambiguous;
    const advice = ambiguityAdvice(typeof first === 'number', hints);
    return { ...column, values: cells, warning: `stays text: ${cell} may be ${first} or ${second}. ${advice}` };
  }
  if (!column.spelling) {
    if (column.type) return readColumn(cells, hints);
    if (isCodesOrAmounts(deciding)) return { values: cells, type: 'text' };
    return { values: cells, warning: whyText(deciding, hints) };
  }
  const read = readerOf(column.spelling, locale);
  const values = column.values.map(
    (value, at) => value ?? (NO_VALUE.test(texts[at]!) ? null : (read(texts[at]!) ?? cells[at])),
  );
  if (declared) return { ...column, values };
  const result = checked({ ...column, values }, cells, deciding, hints);
  const word = [...remarks].find((at) => !NO_VALUE.test(texts[at]!) && read(texts[at]!) === undefined);
  if (result.warning || word === undefined) return result;
  const remark = `has the type ${column.type}, and ${excerpt(cells[word]!)} is shown in it as a remark.`;
  return { ...result, warning: withTypeAdvice(remark, column.type, hints) };
}

/** Reads a column by its declared type, or else by the type that all of its deciding cells have. */
export function readCsvColumn(cells: readonly string[], hints: CsvColumnHints): CsvColumn {
  const column = convert(cells, hints);
  return column.ambiguous ? column : { ...column, warning: misfitWarning(cells, hints) ?? column.warning };
}
