// Reads what is on the clipboard, in whichever of its two forms says more.
import { splitRecords } from '../files/csv-records.js';
import type { PausableWork } from '../slices.js';
import { checkSize, MAX_CELLS, squared, TooManyCells, unguard, type Clip } from './clip.js';
import { readHtml } from './read-html.js';

/** The two forms in which spreadsheets put cells on the clipboard. Either may be empty. */
export interface ClipboardText {
  text: string;
  html: string;
}

/** The number of lines to read between two chances to pause. */
const STRIDE = 200;

/** No text of `MAX_CELLS` usual cells is this long. */
const MAX_CHARACTERS = MAX_CELLS * 100;

/** Reads cells that are separated by tabs and line breaks. A line break at the end starts no further row. */
function* readText(text: string): PausableWork<Clip> {
  const rows: Clip = [];
  let count = 0;
  const cursor = { at: text.startsWith('\ufeff') ? 1 : 0 };
  while (cursor.at < text.length) {
    const { records } = splitRecords(text, '\t', STRIDE, { lenient: true }, cursor);
    for (const cells of records) {
      count += cells.length;
      checkSize(count);
      rows.push(cells.map((cell) => ({ text: unguard(cell.includes('\r') ? cell.replace(/\r\n?/g, '\n') : cell) })));
    }
    yield;
  }
  return squared(rows);
}

/** HTML loses spaces, and may have `###` or an entity that is not known here. The plain text has none of these faults. */
function isBetter(plain: string, shown: string): boolean {
  if (plain === shown) return false;
  const bare = (text: string): string => text.replace(/[^\S\n]/g, '');
  return bare(plain) === bare(shown) || /^#+$|&[a-z]+\d*;/i.test(shown);
}

/** Returns the cells that were copied. Throws `TooManyCells` as soon as it has met more than `MAX_CELLS`. */
export function* readClip({ text, html }: ClipboardText): PausableWork<Clip> {
  if (text.length > MAX_CHARACTERS) throw new TooManyCells();
  const plain = yield* readText(text);
  const table = yield* readHtml(html);
  if (!table.length) return plain;
  if (table.length !== plain.length || table[0]!.length !== plain[0]!.length) return table;
  for (const [at, row] of table.entries()) {
    row.forEach((cell, column) => {
      const other = plain[at]![column]!.text;
      if (isBetter(other, cell.text)) row[column] = { ...cell, text: other };
    });
    if (at % STRIDE === 0) yield;
  }
  return table;
}
