import { dateFormat } from '../formats/value-format.js';
import { fold } from '../match.js';
import { asTyped, perLocale } from '../typed-text.js';
import { ISO_DAY, toTime } from '../values.js';

const dayFormats = perLocale((locale) =>
  ([undefined, 'short', 'medium', 'long', 'full'] as const).map((dateStyle) => dateFormat(locale, { dateStyle })),
);

/** Lists the words and numbers of a date, without their punctuation and leading zeros. */
const wordsOf = (text: string): string[] => fold(asTyped(text)).match(/[1-9]\d*|0(?!\d)|[\p{L}\p{M}]+/gu) ?? [];

/** A year of two digits is taken to lie at most this far ahead. */
const YEARS_AHEAD = 20;

function fullYear(written: number): number {
  const latest = new Date().getFullYear() + YEARS_AHEAD;
  return written > 99 ? written : latest - ((latest - written) % 100);
}

/**
 * Parses a day in ISO form or in any of the locale's forms, and returns it as ISO text. It formats each day that the
 * numbers in the text could stand for and compares the results, so it needs no rules for any language.
 *
 * @param timed - Whether the text may also have a time, which is ignored.
 */
export function parseDay(text: string, locale: string, timed = false): string | undefined {
  if (ISO_DAY.test(text)) return Number.isNaN(toTime(text)) ? undefined : text;
  const words = wordsOf(timed ? asTyped(text).replace(/\d+:\d\d(:\d\d)?/, '') : text);
  const numbers = words.map(Number).filter((each) => each < 10_000);
  if (numbers.length < 2 || numbers.length > 4) return undefined;
  const typed = ` ${words.join(' ')} `;
  const isTyped = (shown: string): boolean => (timed ? typed.includes(shown) : typed === shown);
  for (const year of numbers.map(fullYear)) {
    for (const day of numbers.filter((each) => each <= 31)) {
      for (let month = 0; month < 12; month++) {
        const date = new Date(year, month, day, 12);
        if (
          date.getDate() === day &&
          dayFormats(locale).some(({ format }) => isTyped(` ${wordsOf(format(date)).join(' ')} `))
        )
          return new Date(Date.UTC(year, month, day)).toISOString().slice(0, 10);
      }
    }
  }
  return undefined;
}
