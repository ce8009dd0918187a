// Cuts CSV into records and cells. Papa Parse is not used for this, because it is published only as CommonJS, which a page
// without a bundler cannot import. A test checks that the two agree.

export interface CsvRecords {
  records: string[][];
  /** The offset of the first quoted cell that is not closed, or that has a single quote inside. */
  badQuoteAt?: number;
}

/**
 * Cuts text whose lines end in `\n`. A quote counts only at the start of a cell, and white space may follow the closing one.
 * A badly quoted cell runs to the next quote that could close it, so that a wrong guess at the separator still gives records.
 */
export function splitRecords(text: string, separator: string, maxRecords = Infinity): CsvRecords {
  const ends = `\\n\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const plainCell = new RegExp(`[^${ends}]*`, 'y');
  const quotes = new RegExp(`(?<doubled>"")|(?<closing>"[^\\S${ends}]*(?![^${ends}]))|"`, 'g');
  const result: CsvRecords = { records: [] };
  let at = 0;

  function readPlain(): string {
    const start = (plainCell.lastIndex = at);
    plainCell.test(text);
    at = plainCell.lastIndex;
    return text.slice(start, at);
  }

  function readQuoted(): string {
    const start = at;
    quotes.lastIndex = start + 1;
    for (let quote = quotes.exec(text); quote; quote = quotes.exec(text)) {
      if (quote.groups!.closing) {
        at = quotes.lastIndex;
        return text.slice(start + 1, quote.index).replaceAll('""', '"');
      }
      if (!quote.groups!.doubled) result.badQuoteAt ??= start;
    }
    result.badQuoteAt ??= start;
    at = text.length;
    return text.slice(start + 1);
  }

  while (at < text.length && result.records.length < maxRecords) {
    const cells: string[] = [];
    do cells.push(text[at] === '"' ? readQuoted() : readPlain());
    while (text[at++] === separator);
    result.records.push(cells);
  }
  return result;
}
