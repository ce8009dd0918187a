// Finds out what a cell's number stands for. Only its format tells a date, a time or a code from an amount.
import type { PausableWork } from '../slices.js';
import { attribute, readXml } from './read-xml.js';
import { readClock, readSerial } from '../formats/serial-dates.js';

/** Turns a cell's number into text. A style that has no such function shows an amount. */
export type NumberReader = (value: number) => string | undefined;

const isAmong = (id: number, ...ranges: [number, number][]): boolean =>
  ranges.some(([first, last]) => id >= first && id <= last);

/** Returns a code of the same kind as a built-in format. Those from 27 to 36 and from 50 on are East Asian and Thai. */
function builtInCode(id: number): string {
  if (id === 46 || id === 79) return '[h]:mm:ss';
  if (id === 22 || id === 77) return 'd h:mm';
  if (isAmong(id, [18, 18], [20, 20], [32, 32], [34, 35], [55, 56], [75, 75])) return 'h:mm';
  if (isAmong(id, [19, 21], [33, 33], [45, 47], [76, 80])) return 'h:mm:ss';
  return isAmong(id, [14, 17], [27, 36], [50, 58], [71, 74], [81, 81]) ? 'd' : '';
}

/** Matches what a code shows as it is, and its colours, conditions and locales. `[h]` and the like are not among them. */
const DECORATION = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|[eE][-+]/gi;

function readerOf(code: string, from1904: boolean): NumberReader | undefined {
  // This is how a spreadsheet keeps the leading zeros of a postcode.
  if (/^0{2,}$/.test(code))
    return (value) =>
      Number.isSafeInteger(value) && value >= 0 ? String(value).padStart(code.length, '0') : undefined;
  const [letters = ''] = code.slice(0, 255).replace(DECORATION, '').toLowerCase().split(';');
  const seconds = letters.includes('s');
  if (/\[[hms]/.test(letters)) return (value) => readClock(value, seconds);
  // A code with digits is for an amount, even if a careless program has left the letters of its unit unquoted.
  if (/[#?]|0/.test(letters.replace(/s\.0+/, 's'))) return undefined;
  const hasTime = /[hs]/.test(letters);
  const hasDay = /[dy]/.test(letters) || (!hasTime && letters.includes('m'));
  if (!hasDay && !hasTime) return undefined;
  return (value) => (!hasDay && value < 1 ? readClock(value, seconds) : readSerial(value, from1904, hasTime));
}

const idOf = attribute('numFmtId');
const codeOf = attribute('formatCode');

/** Returns the reader for each style, by its place. */
export function* readStyles(xml: Iterable<Uint8Array>, from1904: boolean): PausableWork<(NumberReader | undefined)[]> {
  const codes = new Map<number, string>();
  const readers: (NumberReader | undefined)[] = [];
  let list = '';
  yield* readXml(xml, {
    open(name, attributes) {
      if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) list = name;
      const id = Number(idOf(attributes));
      if (name === 'numFmt' && list === 'numFmts') codes.set(id, codeOf(attributes) ?? '');
      if (name === 'xf' && list === 'cellXfs') readers.push(readerOf(codes.get(id) ?? builtInCode(id), from1904));
    },
  });
  return readers;
}
