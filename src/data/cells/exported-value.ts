import { asTyped } from '../typed-text.js';
import { toPlainText, type Field } from '../values.js';

/** Whether text holds one number, and that number has the digits of `value`, perhaps rounded. */
function spellsNumber(text: string, value: unknown): boolean {
  const [number, another] = text.match(/\d(?:[.,'’ ٫٬]?\d)*/g) ?? [];
  if (!number || another) return false;
  const digits = +number.replace(/\D/g, '');
  const size = Math.abs(Number(value));
  if (!digits || !size) return !digits && size < 1;
  // The text may have the number in another unit, as a percentage or in thousands.
  const scaled = size * 10 ** Math.round(Math.log10(digits / size));
  return Math.abs(scaled - digits) < 0.999;
}

/**
 * Returns what an export holds for a cell. That is the displayed text, unless the text only spells out the value. A
 * number or a date then stays a value, so that a spreadsheet can compute with it.
 */
export function exportedValue(field: Field, row: unknown, index: number, position?: number): unknown {
  const { type, textShows } = field;
  const value = field.value(row, index, position);
  if (type !== 'text' && textShows === 'value') return value;
  const text = field.text?.(row, index, position);
  if (text === undefined || text === toPlainText(value)) return value;
  if (textShows === 'more') return text;
  const typed = asTyped(text);
  const spelled = type === 'number' ? spellsNumber(typed, value) : type === 'date' && /\d/.test(typed);
  return spelled ? value : text;
}
