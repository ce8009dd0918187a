import { fieldsOf, has, type DateField, type Layout } from './date-layout.js';
import { localeNames, range } from './date-words.js';

/** The fields found in a text, by pattern letter. They have not been checked to form a real date. */
export interface ParsedFields {
  /** The digits of `y M d D w W F u H m s S`, and the text of the time zone under `z`. */
  fields: Record<string, string | undefined>;
  /** The hours that belong to the period of the day that the text names. */
  period?: number[];
}

/** Maps a pattern letter to the letter under which its field is stored. */
const SAME: Record<string, string> = { Y: 'y', L: 'M', k: 'H', K: 'H', h: 'H', Z: 'z', X: 'z' };
const keyOf = ({ letter }: DateField): string => SAME[letter] ?? letter;

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
const anyOf = (words: Iterable<string>): string =>
  [...words]
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map(escape)
    .join('|');

const hoursByPeriod = (names: readonly string[]): [string, number[]][] =>
  names.map((name) => [name, range(24).filter((hour) => names[hour] === name)]);

/** Lists every name of each month in a locale, with the month's number. */
function monthNames(locale: string): [string, number][] {
  const { months, monthsInDate, plain } = localeNames(locale);
  return [months, monthsInDate]
    .flatMap(({ short, long }) => [short, long])
    .flatMap((names) => names.map((name, at): [string, number] => [plain(name), at + 1]));
}

const isNumeric = (piece?: DateField | string): boolean =>
  typeof piece === 'object' && !'GEazZX'.includes(piece.letter) && !(keyOf(piece) === 'M' && piece.width > 2);

/** Returns a parser for normalised text that follows the layout exactly. */
export function exactReader(layout: Layout, locale: string): (text: string) => ParsedFields | undefined {
  const { plain, weekdays, era } = localeNames(locale);
  const months = new Map(monthNames(locale));
  const days = new Map(Object.values(weekdays).flatMap((names) => names.map((name, at) => [plain(name), at || 7])));
  const periods = new Map(hoursByPeriod(layout.periods.map(plain)));
  const names: Record<string, string> = {
    M: anyOf(months.keys()),
    E: anyOf(days.keys()),
    a: anyOf(periods.keys()),
    G: escape(plain(era)),
    z: '[^\\d ].*?',
  };
  const source = layout.pieces.map((piece, at, all) => {
    if (typeof piece === 'string') return escape(plain(piece));
    const key = keyOf(piece);
    if (!isNumeric(piece)) return `(${names[key]})`;
    // Adjacent numbers with no separator can be told apart only by their widths.
    const abuts = isNumeric(all[at - 1]) || isNumeric(all[at + 1]);
    if (key === 'y') return abuts ? `(\\d{${piece.width === 2 ? 2 : 4}})` : '(\\d+)';
    return `(\\d{${abuts ? piece.width : 1},${Math.max(piece.width, 'DS'.includes(key) ? 3 : 2)}})`;
  });
  const expression = new RegExp(`^${source.join('').replace(/ +/g, ' ').trim()}$`, 'u');
  return (text) => {
    const found = expression.exec(text);
    if (!found) return undefined;
    const parsed: ParsedFields = { fields: {} };
    fieldsOf(layout).forEach((field, at) => {
      const [key, matched] = [keyOf(field), found[at + 1]!];
      if (key === 'a') parsed.period = periods.get(matched);
      else if (key === 'E') parsed.fields.u = String(days.get(matched));
      else if (key === 'M' && !isNumeric(field)) parsed.fields.M = String(months.get(matched));
      // In a pattern, S counts milliseconds. It is stored as the digits of a fraction, which is how people type it.
      else if (key === 'S') parsed.fields.S = String(+matched).padStart(3, '0');
      else parsed.fields[key] = field.letter === 'k' && matched === '24' ? '0' : matched;
    });
    return parsed;
  };
}

/** Words that the parser ignores: ordinal endings, units, and the words between the parts of a date. */
const FILLERS = 'st nd rd th er o of the at de del um uhr h t 年 月 日 号 時 时 点 分 秒 년 월 일 시 분 초'.split(' ');
const SEPARATOR = "[ .,/\\-–'()،、。・]";
const CLOCK = /(?<!\d)(\d\d?):(\d\d?)(?::(\d\d?)(?:[.,](\d+))?)?(?!\d)/;

const bare = (name: string): string => name.replace(/\.$/, '');

/**
 * Lists the month names that people type: the locale's and the English ones, and each unambiguous abbreviation of three
 * letters or more.
 */
function typedMonths(locale: string): Map<string, number> {
  const entries = ['en', locale].flatMap((language) => {
    // A name with a digit in it is read as a number and a unit.
    const names = monthNames(language).filter(([name]) => !/\d/.test(name));
    const starts = names.flatMap(([name, month]) =>
      range(name.length - 2)
        .map((more): [string, number] => [name.slice(0, 3 + more), month])
        .filter(([start]) => names.every(([other, number]) => number === month || !other.startsWith(start))),
    );
    return [...starts, ...names];
  });
  return new Map(entries.map(([name, month]) => [bare(name), month]));
}

/**
 * Returns a parser for normalised text as people type it: in the layout's order, but with any separators, and with
 * month names or numbers.
 */
export function looseReader(layout: Layout, locale: string): (text: string) => ParsedFields | undefined {
  const words = localeNames(locale);
  const { plain } = words;
  const months = typedMonths(locale);
  const weekdays = new Set(
    [localeNames('en'), words].flatMap((each) => Object.values(each.weekdays).flat().map(plain).map(bare)),
  );
  const halves = [['a', 'p'], ['am', 'pm'], ['a.m', 'p.m'], words.periods];
  const periods = new Map(
    [...halves.map((names) => range(24).map((hour) => names[+(hour > 11)]!)), layout.periods].flatMap((names) =>
      hoursByPeriod(names.map(plain).map(bare)),
    ),
  );
  const written = [...layout.pieces.filter((piece) => typeof piece === 'string'), words.era];
  const units = [...words.months.long, ...words.months.short].filter((name) => /\d/.test(plain(name)));
  const fillers = [...FILLERS, ...(plain([...written, ...units].join(' ')).match(/[^\d .,:/-]+/g) ?? [])];
  const vocabulary = anyOf([...months.keys(), ...weekdays, ...periods.keys(), ...fillers]);
  const token = new RegExp(`\\d+|${vocabulary}|${SEPARATOR}`, 'guy');
  const own = [...new Set(fieldsOf(layout).map(keyOf))].filter((key) => 'yMd'.includes(key));
  const hasTime = has(layout, 'HkKh');
  const isMonthOfYear = own.length === 2 && !own.includes('d');

  return (whole) => {
    // A date that is given by its week or its day of the year must follow the layout exactly.
    if (has(layout, 'wWFD') && !own.includes('d')) return undefined;
    const clock = CLOCK.exec(whole);
    const text = whole.replace(CLOCK, ' ');
    const tokens: string[] = text.match(token) ?? [];
    if (tokens.join('') !== text) return undefined;
    let numbers = tokens.filter((each) => /^\d+$/.test(each));
    let named = tokens.filter((each) => months.has(each));
    // In Spanish, "mar" is March and Tuesday.
    if (named.length > 1) named = named.filter((each, at) => at || !weekdays.has(each));
    const period = tokens.filter((each) => periods.has(each));
    if (named.length > +own.includes('M') || period.length > 1) return undefined;

    let order = own.filter((key) => key !== 'M' || !named.length);
    if (order.length === 3 && /^(\d{6}|\d{8})$/.test(numbers[0] ?? '')) {
      const run = numbers[0]!;
      const source = order.map((key) => `(.{${key === 'y' ? run.length - 4 : 2}})`).join('');
      numbers = [...new RegExp(source).exec(run)!.slice(1), ...numbers.slice(1)];
    }
    if (isMonthOfYear && !named.length && numbers.length === 1 && /^(\d{4}|\d{6})$/.test(numbers[0]!)) {
      const run = numbers[0]!;
      // 2012 is a year that lacks its month, and not December 2020. No month starts with these digits.
      const startsWithYear = /^(19|20)/.test(run);
      if (startsWithYear) order = ['y', 'M'];
      const cut = order[0] === 'y' ? -2 : 2;
      if (run.length === 6 || !startsWithYear) numbers = [run.slice(0, cut), run.slice(cut)];
    }
    const isYear = (at: number): boolean => numbers[at]?.length === 4 && order.includes('y');
    if ((isYear(0) && order[0] !== 'y') || /^\d+ ?[年년]/.test(text))
      order = [...'yMd'].filter((key) => order.includes(key));
    else if (order.length === 2 && isYear(1)) order = [...order.filter((key) => key !== 'y'), 'y'];
    if (numbers.length < order.length) return undefined;

    let time: (string | undefined)[] = numbers.slice(order.length);
    if (clock && time.length) return undefined;
    if (clock) time = clock.slice(1);
    else if (time.length > 3) return undefined;
    else if (time.length === 1) time = /^(\d\d?)(\d\d)$/.exec(time[0]!)?.slice(1) ?? time;
    if (time.length ? !hasTime : period.length) return undefined;
    const [H, m, s, S] = time;
    const date = Object.fromEntries(order.map((key, at) => [key, numbers[at]]));
    if (named[0]) date.M = String(months.get(named[0]));
    return { fields: { ...date, H, m, s, S }, period: period[0] ? periods.get(period[0]) : undefined };
  };
}
