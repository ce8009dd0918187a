import { native } from '../../../../core/dom/native.js';
import { readColumn } from '../../../../data/files/column.js';

export const textOf = (node: Node): string => (native(node).textContent ?? '').replace(/\s+/g, ' ').trim();

/** Returns the cell that starts in each column, or `null` for a column that an earlier cell spans. */
export const byColumn = (cells: readonly HTMLTableCellElement[]): (HTMLTableCellElement | null)[] =>
  cells.flatMap((cell) => [cell, ...Array<null>(cell.colSpan - 1).fill(null)]);

/** Returns the text that a cell shows. For a cell that holds only a field, that is the field's value. */
export function shownIn(cell?: HTMLTableCellElement | null): string {
  const field = cell?.querySelector<HTMLInputElement | HTMLSelectElement>(
    'select,input:not([type=hidden],[type=submit],[type=button])',
  );
  if (field instanceof HTMLSelectElement) return field.selectedOptions[0]?.text ?? '';
  const text = cell ? textOf(cell) : '';
  return text || !field ? text : /checkbox|radio/.test(field.type) ? String(field.checked) : field.value;
}

/**
 * Reads the values of one column's cells. An amount is read as a number, while its cell keeps its currency or percent
 * sign.
 */
export function valuesOf(
  cells: readonly (HTMLTableCellElement | null | undefined)[],
  locale: string,
): readonly unknown[] {
  const texts = cells.map((cell) => cell?.dataset.value ?? cell?.querySelector('time')?.dateTime ?? shownIn(cell));
  const neutral = cells.some((cell) => cell?.dataset.value !== undefined);
  const { values } = readColumn(
    texts.map((text) => text.replace(/\s*[\p{Sc}%]\s*/u, '')),
    { locale: neutral ? 'en-US' : locale },
  );
  return values.some((value) => typeof value === 'number') ? values : readColumn(texts, { locale }).values;
}
