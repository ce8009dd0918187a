// Reads one column of a workbook's sheet. Numbers and booleans are known as such, and text is read as it is in CSV.
import type { PausableWork } from '../slices.js';
import { NO_VALUE } from './column.js';
import { excerpt, readCsvColumn, type CsvColumn, type CsvColumnHints } from './csv-column.js';
import { isCellError, textOf, type CellValue } from './sheet-lines.js';

/** The number of cells to read between two chances to pause. */
export const BATCH = 2048;

/** Reads texts in batches. Only if the batches disagree on how to read them are they read all at once. */
function* readTexts(texts: string[], hints: CsvColumnHints): PausableWork<CsvColumn> {
  const readBatch = (start: number): CsvColumn => {
    const remarks = new Set([...Array(BATCH).keys()].filter((at) => hints.remarks.has(start + at)));
    return readCsvColumn(texts.slice(start, start + BATCH), { ...hints, remarks });
  };
  const first = readBatch(0);
  const hasWords = !first.type && texts.slice(0, BATCH).some((text) => !NO_VALUE.test(text));
  if (hasWords) return { ...first, values: texts };
  const values = [...first.values];
  let { warning } = first;
  for (let start = BATCH; start < texts.length; start += BATCH) {
    yield;
    const batch = readBatch(start);
    if (batch.type !== first.type || batch.spelling !== first.spelling) return readCsvColumn(texts, hints);
    values.push(...batch.values);
    warning ??= batch.warning;
  }
  return { ...first, values, warning };
}

/** @param cellAt - Returns the value of the column's cell in a row. */
export function* readSheetColumn(
  length: number,
  cellAt: (row: number) => CellValue,
  hints: CsvColumnHints,
): PausableWork<CsvColumn> {
  const { declared } = hints;
  // Under these types a number is read by its digits: as a code, as a day's number, or as 20260314.
  const asText = declared === 'text' || declared === 'date';
  const values: unknown[] = [];
  const texts: string[] = [];
  const places: number[] = [];
  const remarks = new Set<number>();
  let typedCount = 0;
  let numberCount = 0;
  for (let row = 0; row < length; row++) {
    if (row % BATCH === 0) yield;
    const cell = cellAt(row);
    const isBlank = cell === undefined || isCellError(cell);
    values.push(isBlank ? null : cell);
    if (isBlank) continue;
    if (typeof cell === 'string' || asText) {
      if (hints.remarks.has(row)) remarks.add(texts.length);
      texts.push(textOf(cell));
      places.push(row);
    } else {
      typedCount++;
      if (typeof cell === 'number') numberCount++;
    }
  }
  const read = yield* readTexts(texts, { ...hints, remarks });
  for (const [at, row] of places.entries()) {
    if (at % BATCH === 0) yield;
    values[row] = typedCount && NO_VALUE.test(texts[at]!) ? null : read.values[at];
  }
  if (!typedCount) return { ...read, values };
  const words = texts.length * 4 <= length ? read.values.filter((_, at) => !remarks.has(at)) : [];
  const word = words.find((value) => typeof value === 'string' && !NO_VALUE.test(value));
  const doubt = word ? `has the text ${excerpt(String(word))} among its values. Mend that cell.` : undefined;
  return { values, type: numberCount ? 'number' : 'boolean', warning: read.warning ?? doubt };
}
