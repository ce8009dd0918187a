// Cuts CSV into records and cells. Papa Parse is not used for this, because it is published only as CommonJS, which a page
// without a bundler cannot import. A test checks that the two agree.

export const SEPARATORS = [',', ';', '\t', '|'];

/** The separators that an attribute gives by name. `none` stands for a character that no text has. */
export const SEPARATOR_NAMES: Readonly<Record<string, string>> = { tab: '\t', none: '\x1f' };

export interface CsvRecords {
  records: string[][];
  /** The offset of the first quoted cell that is not closed, or that has a single quote inside. */
  badQuoteAt?: number;
}

export interface Leniency {
  /** Takes a badly quoted cell as it is written. It then counts as bad only without a second quote, as in a file that was cut off. */
  lenient?: boolean;
  /** Lets spaces precede an opening quote. */
  spaced?: boolean;
}

/**
 * Cuts text into records. A quote counts only at the start of a cell, and white space may follow the closing one.
 * A badly quoted cell runs to the next quote that could close it, so that a wrong guess at the separator still gives records.
 *
 * @param cursor - Where to start. It is moved past the last record, so that a long text can be cut in several calls.
 */
export function splitRecords(
  text: string,
  separator: string,
  maxRecords = Infinity,
  { lenient, spaced }: Leniency = {},
  cursor = { at: 0 },
): CsvRecords {
  const ends = `\\r\\n\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const plainCell = new RegExp(`[^${ends}]*`, 'y');
  const quotes = new RegExp(`(?<doubled>"")|(?<closing>"[^\\S${ends}]*(?![^${ends}]))|"`, 'g');
  const lineEnd = /\r*\n|\r/y;
  const result: CsvRecords = { records: [] };
  let { at } = cursor;

  function read(pattern: RegExp): string {
    const start = at;
    pattern.lastIndex = start;
    if (pattern.test(text)) at = pattern.lastIndex;
    return text.slice(start, at);
  }

  function readCell(): string {
    const start = at;
    const plain = read(plainCell);
    if (!(plain[0] === '"' || (spaced && /^ +"/.test(plain)))) return plain;
    const inside = start + plain.indexOf('"') + 1;
    quotes.lastIndex = inside;
    for (let quote = quotes.exec(text); quote; quote = quotes.exec(text)) {
      if (quote.groups!.closing) {
        at = quotes.lastIndex;
        return text.slice(inside, quote.index).replaceAll('""', '"');
      }
      if (quote.groups!.doubled) continue;
      if (lenient) break;
      result.badQuoteAt ??= start;
    }
    if (!lenient || /^"[^"]*$/.test(plain)) result.badQuoteAt ??= start;
    if (lenient) return plain;
    at = text.length;
    return text.slice(inside);
  }

  while (at < text.length && result.records.length < maxRecords) {
    const cells = [readCell()];
    while (text[at] === separator) {
      at++;
      cells.push(readCell());
    }
    read(lineEnd);
    result.records.push(cells);
  }
  cursor.at = at;
  return result;
}
