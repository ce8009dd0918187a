// Turns values into cells. Each function returns the XML of a cell that follows `<c` and the cell's reference.
import { isBlank, isNumericText, toOrdinal, toPlainText } from '../values.js';
import { dateCodes, numberCodes, PLAIN_DATE, PLAIN_NUMBER, type FormatCodes } from './format-codes.js';
import { serialWriter } from './serial-dates.js';
import type { SheetColumn } from './sheet.js';
import { Styles, type CellStyle } from './write-styles.js';

/** Returns the rest of a cell, or nothing for a blank value. */
export type CellWriter = (value: unknown) => string;

/** Further texts are listed each time that they occur. The pause in which a larger map grows would be noticed. */
const MAX_KNOWN_TEXTS = 50_000;

/** A spreadsheet keeps 15 digits, so it would change an id from this size on. */
const TOO_MANY_DIGITS = 1e15;

/** Matches text that a spreadsheet would turn into a formula or a number as soon as the user edits its cell. */
const CONVERTIBLE = /^[-=+@]|^\d[\d.,:/ -]*$/;

/** Returns a value as a number, unless a spreadsheet would lose some of its digits or its leading zeros. */
function toNumber(value: unknown): number | undefined {
  if (typeof value === 'string') return isNumericText(value) && Number.isFinite(+value) ? +value : undefined;
  if (typeof value === 'bigint') return Math.abs(Number(value)) < TOO_MANY_DIGITS ? Number(value) : undefined;
  if (typeof value !== 'number' || !Number.isFinite(value)) return undefined;
  return Math.abs(value) >= TOO_MANY_DIGITS && Number.isSafeInteger(value) ? undefined : value;
}

/** Writes the cells of one workbook, and collects the styles and the texts that they share. */
export class Cells {
  readonly styles = new Styles();
  /** The texts that cells refer to by their place. Apple's previews do not show a text that is in its cell. */
  readonly texts: string[] = [];
  readonly #places = new Map<string, number>();

  constructor(private readonly locale: string) {}

  /** Returns a function that writes any value as text. A cell of text is never a formula. */
  textWriter(style: CellStyle): CellWriter {
    const { styles } = this;
    const attributes: string[] = [];
    return (value) => {
      const text = toPlainText(value);
      if (!text) return '';
      const quoted = CONVERTIBLE.test(text);
      const wrap = text.includes('\n');
      const attribute = (attributes[+quoted + 2 * +wrap] ??= styles.attributeOf({ ...style, quoted, wrap }));
      return `${attribute} t="s"><v>${this.#placeOf(text)}</v></c>`;
    };
  }

  /** Returns a function that writes a column's values. A value that does not fit the column's type keeps its own. */
  valueWriter({ type, options }: Pick<SheetColumn, 'type' | 'options'>, style: CellStyle): CellWriter {
    const { locale } = this;
    const text = this.textWriter(style);
    const number = this.#numberWriter(type === 'number' ? numberCodes(locale, options) : PLAIN_NUMBER, style);
    const day = this.#numberWriter(type === 'date' ? dateCodes(locale, options) : PLAIN_DATE, style);
    const serialOf = serialWriter((options as Intl.DateTimeFormatOptions | undefined)?.timeZone);
    const booleanStart = `${this.styles.attributeOf(style)} t="b"><v>`;
    return (value) => {
      if (typeof value === 'string' && type === 'text') return text(value);
      if (isBlank(value)) return '';
      if (type === 'date' || value instanceof Date) {
        const serial = serialOf(value);
        return typeof serial === 'number' ? day(serial) : text(serial ?? value);
      }
      if (type === 'boolean' || typeof value === 'boolean') {
        const ordinal = toOrdinal(value, 'boolean');
        return Number.isNaN(ordinal) ? text(value) : `${booleanStart}${ordinal ? 1 : 0}</v></c>`;
      }
      const amount = toNumber(value);
      return amount === undefined ? text(value) : number(amount);
    };
  }

  #placeOf(text: string): number {
    const known = this.#places.get(text);
    if (known !== undefined) return known;
    if (this.#places.size < MAX_KNOWN_TEXTS) this.#places.set(text, this.texts.length);
    return this.texts.push(text) - 1;
  }

  #numberWriter(codes: FormatCodes, style: CellStyle): (value: number) => string {
    const { isWhole = Number.isInteger } = codes;
    const startOf = (code: string): string => `${this.styles.attributeOf({ ...style, code })}><v>`;
    let whole: string | undefined;
    let fraction: string | undefined;
    return (value) => {
      const start = isWhole(value) ? (whole ??= startOf(codes.whole)) : (fraction ??= startOf(codes.fraction));
      return `${start}${value}</v></c>`;
    };
  }
}
