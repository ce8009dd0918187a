// A clip is a rectangle of cells on its way to or from the clipboard.
import { FORMULA } from '../files/write-csv.js';
import { isNumericText } from '../values.js';

export interface ClipCell {
  text: string;
  /** The exact number, which the text may round. */
  number?: number;
  /** The day, or the day with the time on the clock, as ISO text without a time zone. */
  date?: string;
  boolean?: boolean;
  /** What a table's row holds, where that is not what the cell shows. It goes back only into a field of that name. */
  stored?: { field: string; value: unknown };
}

/** The rows of a clip. All have the same length. */
export type Clip = ClipCell[][];

export const BLANK: ClipCell = Object.freeze({ text: '' });

/** The number of cells that can be copied, pasted, filled or cleared at once. */
export const MAX_CELLS = 200_000;

/** Says that an action has more than `MAX_CELLS` cells. */
export class TooManyCells extends Error {}

export function checkSize(cellCount: number): void {
  if (cellCount > MAX_CELLS) throw new TooManyCells();
}

/** Makes all rows as long as the longest. */
export function squared(rows: (ClipCell | undefined)[][]): Clip {
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
  checkSize(width * rows.length);
  for (const row of rows) for (let at = 0; at < width; at++) row[at] ??= BLANK;
  return width ? (rows as Clip) : [];
}

/** Text that starts with apostrophes counts too, so that `unguard` can tell them from the one that `guard` adds. */
const needsGuard = (text: string): boolean => FORMULA.test(text.replace(/^'+/, '')) && !isNumericText(text);

/** Puts an apostrophe before text that a spreadsheet would run as a formula. */
export const guard = (text: string): string => (needsGuard(text) ? `'${text}` : text);

/** Reverses `guard`. */
export const unguard = (text: string): string => (text[0] === "'" && needsGuard(text.slice(1)) ? text.slice(1) : text);
