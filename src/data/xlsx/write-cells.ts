// Turns values into cells. Each function returns the XML of a cell that follows `<c` and the cell's reference.
import { isBlank, isNumericText, toOrdinal, toPlainText } from '../values.js';
import { dateCodes, numberCodes, PLAIN_DATE, PLAIN_NUMBER, type FormatCodes } from './format-codes.js';
import { serialWriter } from '../formats/serial-dates.js';
import type { SheetColumn } from './sheet.js';
import { Styles, type CellStyle } from './write-styles.js';

/** Returns the rest of a cell, or nothing for a blank value. */
export type CellWriter = (value: unknown) => string;

/** A column remembers the cells of this many texts. Any further text is listed each time that it occurs. */
const MAX_KNOWN_TEXTS = 4096;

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
  readonly #codes = new Map<string, FormatCodes>();

  constructor(private readonly locale: string) {}

  /** Returns a function that writes any value as text. A cell of text is never a formula. */
  textWriter(style: CellStyle): CellWriter {
    const { styles, texts } = this;
    const known = new Map<string, string>([['', '']]);
    const attributes: string[] = [];
    return (value) => {
      const text = toPlainText(value);
      let cell = known.get(text);
      if (cell !== undefined) return cell;
      const quoted = CONVERTIBLE.test(text);
      const wrap = text.includes('\n');
      const attribute = (attributes[+quoted + 2 * +wrap] ??= styles.attributeOf({ ...style, quoted, wrap }));
      // `join` gives one flat string, which is quicker to copy than the chain of pieces that a template gives.
      cell = [attribute, ' t="s"><v>', texts.push(text) - 1, '</v></c>'].join('');
      if (known.size < MAX_KNOWN_TEXTS) known.set(text, cell);
      return cell;
    };
  }

  /** Returns a function that writes a column's values. A value that does not fit the column's type keeps its own. */
  valueWriter({ type, options }: Pick<SheetColumn, 'type' | 'options'>, style: CellStyle): CellWriter {
    const text = this.textWriter(style);
    const number = this.#numberWriter(type === 'number' ? this.#codesOf(type, options) : PLAIN_NUMBER, style);
    const day = this.#numberWriter(type === 'date' ? this.#codesOf(type, options) : PLAIN_DATE, style);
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

  /** Starting `Intl` is slow, and the columns of a wide table share a few formats. */
  #codesOf(type: 'number' | 'date', options?: object): FormatCodes {
    const key = JSON.stringify([type, options]);
    if (!this.#codes.has(key)) this.#codes.set(key, (type === 'date' ? dateCodes : numberCodes)(this.locale, options));
    return this.#codes.get(key)!;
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
