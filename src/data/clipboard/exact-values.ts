// Reads the exact values that spreadsheets put in the attributes of a cell, beside the text that it shows.
import { plainDigits } from './typed-cells.js';
import { readSerial } from '../formats/serial-dates.js';
import { asTyped } from '../typed-text.js';
import { unguard, type ClipCell } from './clip.js';
import { decodeHtml } from './html-tokens.js';

/** The numbers of the days from 1901 to 2200. */
const SERIALS = { from: 367, to: 110_000 };

/**
 * Returns the date that a number stands for, if the text shows that date. The format codes would tell as well, but each
 * program and each language has its own. The text also tells whether the workbook counts its days from 1904.
 */
function dateShown(text: string, serial: number): string | undefined {
  if (serial < SERIALS.from || serial > SERIALS.to || Number(text) === serial) return undefined;
  const groups = asTyped(text).match(/\d+/g) ?? [];
  if (groups.length < 2 && !(groups.length && /\p{L}{3}/u.test(text))) return undefined;
  return [false, true]
    .map((from1904) => readSerial(serial, from1904, false)!)
    .find((date) => {
      const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = date.match(/\d+/g)!.map(Number);
      const time = text.includes(':') ? [hour, hour % 12 || 12, minute, second] : [];
      const parts = [year % 100, month, day, ...time];
      const joined = date.slice(0, 'yyyy-mm-dd'.length).replaceAll('-', '');
      return groups.every((group) => (group.length > 2 ? [`${year}`, joined].includes(group) : parts.includes(+group)));
    });
}

function jsonIn(attribute: string | undefined): Record<string, unknown> {
  try {
    return attribute ? Object(JSON.parse(decodeHtml(attribute))) : {};
  } catch {
    return {};
  }
}

const isSimple = (value: unknown): boolean => typeof value !== 'object' || value === null;

/** Returns a cell with what its attributes say of its value. */
export function exactCell(shown: string, attributes: ReadonlyMap<string, string>): ClipCell {
  const cell: ClipCell = { text: unguard(shown) };
  if (!attributes.size) return cell;

  // Google Sheets gives the type under 1, and the value under the number of that type.
  const sheets = jsonIn(attributes.get('data-sheets-value'));
  if (sheets[1] === 2 && typeof sheets[2] === 'string') cell.text = unguard(sheets[2]);
  if (sheets[1] === 4) cell.boolean = !!sheets[4];
  if (attributes.get('x:bool')) cell.boolean = /true/i.test(attributes.get('x:bool')!);

  // Excel leaves `x:num` empty where the text has all digits.
  const written = sheets[1] === 3 ? sheets[3] : attributes.get('x:num') || attributes.get('sdval');
  const number = typeof written === 'string' && written.trim() ? Number(written.replace(',', '.')) : written;
  if (typeof number === 'number' && Number.isFinite(number) && cell.boolean === undefined) {
    const date = dateShown(shown, number);
    if (date) cell.date = date;
    else cell.number = number;
    // A spreadsheet shortens a long article number to `4.00638E+12`, and shows `###` where a column is too narrow.
    if (/^#+$|\dE\+\d+$/.test(shown)) cell.text = plainDigits(number);
  }

  const { field, value } = jsonIn(attributes.get('data-x-stored'));
  if (typeof field === 'string' && [value].flat().every(isSimple)) cell.stored = { field, value };
  return cell;
}
