import { readDates } from './dates.js';
import { readNumbers } from './numbers.js';

export interface ColumnHints {
  /** The locale that the text was written in, if the author said so. */
  locale?: string | undefined;
  /** Whether commas separate the file's cells, which those who write decimal commas avoid. */
  commaSeparated?: boolean;
}

/** What some texts stand for; or why that cannot be told; or nothing, where they are not of the kind. */
export type Reading = { values: unknown[] } | { doubt: string } | undefined;

/** What spreadsheets and programs write for no value. In a column of text they stay, since NA is also Namibia. */
export const NO_VALUE = /^(|-|–|—|n\/?a|#n\/a|null|none|nan|\\N)$/i;

function readBooleans(texts: readonly string[]): Reading {
  return texts.every((text) => /^(true|false)$/i.test(text))
    ? { values: texts.map((text) => /t/i.test(text)) }
    : undefined;
}

/** Why a column that looks like amounts is text, and so sorts as text. */
function nearlyNumbers(texts: readonly string[]): { doubt: string } | undefined {
  const amount = /^[-−]?\p{Sc}?\s?[-−]?\d[\d,.\s]*[\p{Sc}%]?$/u;
  const odd = texts.filter((text) => !amount.test(text));
  const unit = texts.find((text) => /[\p{Sc}%]/u.test(text));
  if (odd.length * 4 > texts.length) return undefined;
  if (odd[0]) return { doubt: `"${odd[0].slice(0, 40)}" is not a number. Mend it, or give the column type="number".` };
  return unit ? { doubt: `"${unit}" has a unit. Save plain numbers, and give the column a format.` } : undefined;
}

/** The values of a column of text: numbers, ISO dates or booleans if every cell is one, and otherwise the text. */
export function readColumn(
  cells: readonly string[],
  hints: ColumnHints,
): { values: readonly unknown[]; doubt?: string } {
  // Excel's way to keep leading zeros.
  if (cells.some((cell) => /^="[^"]*"$/.test(cell)))
    return { values: cells.map((cell) => cell.replace(/^="([^"]*)"$/, '$1')) };
  const texts = cells.filter((cell) => !NO_VALUE.test(cell));
  const reading = texts.length
    ? (readNumbers(texts, hints) ?? readDates(texts, hints) ?? readBooleans(texts))
    : undefined;
  if (!reading || 'doubt' in reading) return { values: cells, ...(reading ?? nearlyNumbers(texts)) };
  let next = 0;
  return { values: cells.map((cell) => (NO_VALUE.test(cell) ? null : reading.values[next++])) };
}
