import {
  cellText,
  isBlank,
  ISO_DAY,
  NOISE,
  toOrdinal,
  toPlainText,
  toTime,
  type Field,
} from '../../../../../data/values.js';
import type { GridApi } from '../../../api/grid-api.js';
import type { SetFilterItem } from '../../../api/public-types.js';
import { choiceText } from '../filter-choices.js';
import { dayOf } from '../filter-value.js';
import { holdsDays, mediumDays } from '../popup/days.js';

/** One line of a set filter's list. */
export interface Entry {
  value: SetFilterItem;
  /** The number of rows that have the value under the other filters, if that is known. */
  count?: number;
  /** The author's name for the value, or its text once that has been worked out. */
  label?: string;
  /** The indexes of the first and the last row with the value, where the rows are in memory. */
  first?: number;
  last?: number;
}

/** Says which of a column's values count as the same, and what each is called. */
export class ColumnValues {
  readonly field: Field;

  readonly #grid: GridApi;
  /** The column's format would give a day a time, so days are formatted without it. */
  readonly #hasTimes: boolean;
  /** The days as ISO text, by their first instant. Writing a day costs more than finding it here. */
  readonly #days = new Map<number, string>();
  /** The first rows' indexes by the key of their value. They tell a value's text where no other row is at hand. */
  #sampled?: Map<unknown, number[]>;

  constructor(grid: GridApi, expression: string) {
    this.#grid = grid;
    this.field = grid.filterField(expression);
    this.#hasTimes = this.field.type === 'date' && !holdsDays(grid, this.field);
  }

  /** Returns a cell's value as the filter lists it. All hours of a day make one item. */
  itemOf(value: unknown): SetFilterItem {
    const { type } = this.field;
    if (isBlank(value)) return null;
    if (type === 'text' || (type === 'date' && typeof value === 'string' && ISO_DAY.test(value)))
      return toPlainText(value);
    const ordinal = toOrdinal(value, type);
    if (!Number.isFinite(ordinal)) return toPlainText(value);
    if (type === 'date') return this.#dayAt(ordinal);
    return type === 'boolean' ? !!ordinal : ordinal;
  }

  /** Returns a key that is the same for all the values which the condition `in` takes as equal. */
  keyOf(value: unknown): unknown {
    const item = this.itemOf(value);
    return typeof item === 'number' && this.field.shown ? Math.round(item / NOISE) : item;
  }

  labelOf(entry: Entry): string {
    entry.label ??= this.#textOf(entry) || toPlainText(entry.value);
    return entry.label;
  }

  #dayAt(instant: number): string {
    const start = new Date(instant).setHours(0, 0, 0, 0);
    if (!this.#days.has(start)) this.#days.set(start, Number.isNaN(start) ? String(instant) : dayOf(new Date(start)));
    return this.#days.get(start)!;
  }

  #textOf(entry: Entry): string | undefined {
    const { table, locale } = this.#grid;
    const { value } = entry;
    if (value === null) return table.emptyRecordsFilterName ?? choiceText(table, 'filter.empty');
    if (this.#hasTimes) return isBlank(toTime(value)) ? undefined : mediumDays(locale).format(toTime(value));
    return (this.field.text && this.#textInCells(entry)) || this.field.shown?.(value);
  }

  /** A template may display more than the value, so its text names a value only if the rows with that value agree. */
  #textInCells({ value, first, last = first }: Entry): string | undefined {
    const { dataset, sample } = this.#grid.source;
    const rows = first === undefined ? sample : (dataset?.rows ?? []);
    const indexes = first === undefined ? (this.#sampledRows().get(this.keyOf(value)) ?? []) : [first, last!];
    const [only, other] = new Set(indexes.map((index) => rows[index] && cellText(this.field, rows[index], index)));
    return other === undefined ? (only as string | undefined) : undefined;
  }

  #sampledRows(): Map<unknown, number[]> {
    if (this.#sampled) return this.#sampled;
    const sampled = new Map<unknown, number[]>();
    this.#grid.source.sample.forEach((row, index) => {
      const key = this.keyOf(this.field.value(row, index));
      sampled.set(key, [...(sampled.get(key) ?? []), index]);
    });
    this.#sampled = sampled;
    return sampled;
  }
}
