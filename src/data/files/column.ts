// Finds out which values the cells of one column stand for.
import type { ValueType } from '../values.js';
import { dateReader, type Order } from './dates.js';
import { toNumber, UNIT, type Mark } from './numbers.js';

/** One way of writing values: a decimal mark, an order of day and month, or the words true and false. */
export type Spelling = Mark | Order | 'words';

export const SPELLINGS: readonly (readonly [ValueType, readonly Spelling[]])[] = [
  ['number', ['.', ',']],
  ['date', ['dmy', 'mdy']],
  ['boolean', ['words']],
];

export interface ColumnHints {
  /** The locale that the text was written in, if the author said so. */
  locale?: string | undefined;
  /** The spellings that the rest of the file suggests. They count only if there is no locale. */
  usual?: readonly Spelling[];
}

export interface TypedColumn {
  values: readonly unknown[];
  type?: ValueType;
  spelling?: Spelling;
  /** True if the other spelling of the type does not fit. */
  proven?: boolean;
  /** A cell that has two readings, followed by them. The column then stays text. */
  ambiguous?: [cell: string, first: unknown, second: unknown];
}

/** What spreadsheets and programs write for no value. In a column of text they stay, since NA is also Namibia. */
export const NO_VALUE = /^(|-|–|—|n\/?a|#n\/a|null|none|nan|\\N)$/i;

/** Returns a function that gives the value of a text, or undefined if the text is not in that spelling. */
export function readerOf(spelling: Spelling, locale?: string): (text: string) => unknown {
  if (spelling === 'words') return (text) => (/^(true|false)$/i.test(text) ? /^t/i.test(text) : undefined);
  if (spelling === 'dmy' || spelling === 'mdy') return dateReader(spelling, locale);
  return (text) => {
    const value = toNumber(text, spelling);
    return Number.isNaN(value) ? undefined : value;
  };
}

/** Returns a test of whether a text looks like a value in any spelling. Amounts and codes of digits count too. */
export function valueTest(locale?: string): (text: string) => boolean {
  const readers = SPELLINGS.flatMap(([, spellings]) => spellings.map((spelling) => readerOf(spelling, locale)));
  return (text) => {
    const bare = text.normalize('NFKC').replace(UNIT, '').replace(/^\+/, '');
    return /^\d+$/.test(bare) || (/\d|^(true|false)$/i.test(bare) && readers.some((read) => read(bare) !== undefined));
  };
}

export function spellingsOf(locale: string): Spelling[] {
  const parts = new Intl.DateTimeFormat(locale).formatToParts().map(({ type }) => type);
  const mark = (0.5).toLocaleString(locale).includes(',') ? ',' : '.';
  return [mark, parts.indexOf('day') < parts.indexOf('month') ? 'dmy' : 'mdy'];
}

function readAll(cells: readonly string[], read: (text: string) => unknown): unknown[] | undefined {
  const values: unknown[] = [];
  for (const cell of cells) {
    const value = read(cell) ?? null;
    if (value === null && !NO_VALUE.test(cell)) return undefined;
    values.push(value);
  }
  return values;
}

/** Reads a column as numbers, ISO dates or booleans if one spelling fits every cell, and otherwise as text. */
export function readColumn(cells: readonly string[], { locale, usual = [] }: ColumnHints): TypedColumn {
  if (cells.every((cell) => NO_VALUE.test(cell))) return { values: cells };
  for (const [type, spellings] of SPELLINGS) {
    const readings = spellings.flatMap((spelling) => {
      const values = readAll(cells, readerOf(spelling, locale));
      return values ? { values, type, spelling } : [];
    });
    const [first, second] = readings;
    if (!first) continue;
    const at = second ? first.values.findIndex((value, at) => value !== second.values[at]) : -1;
    if (at < 0) return { ...first, proven: !second };
    const preferred = locale ? spellingsOf(locale) : usual;
    const chosen = readings.find(({ spelling }) => preferred.includes(spelling));
    return chosen ?? { values: cells, type: 'text', ambiguous: [cells[at]!, first.values[at], second!.values[at]] };
  }
  // This is Excel's way to keep leading zeros.
  if (!cells.some((cell) => cell.startsWith('="'))) return { values: cells };
  return { values: cells.map((cell) => cell.replace(/^="([^"]*)"$/, '$1')), type: 'text' };
}
