// The choices that a filter with a list offers, and the conditions that they stand for.
import { sameList } from '../../../shared/same-list.js';
import { report } from '../../../../core/element/report.js';
import { translator } from '../../../../core/i18n/messages.js';
import { dataOf } from '../../../../core/template/expression/interpolate.js';
import { isBlank, toPlainText, type Field } from '../../../../data/values.js';
import type { Filter, ReadChoice } from '../../api/filter.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridColumn } from '../../api/columns.js';

const text = translator({ 'filter.all': 'All', 'filter.empty': '(Empty)', 'filter.non-empty': '(Not empty)' });

/** These two choices match blanks and all but blanks. A real value that starts with `@` has that character doubled. */
const EMPTY = '@empty';
const NON_EMPTY = '@non-empty';

export const isPredefined = (value: string): boolean => value === EMPTY || value === NON_EMPTY;

export const readChoice: ReadChoice = (value, condition = 'equals') =>
  isPredefined(value)
    ? { condition: 'empty', inverse: value === NON_EMPTY }
    : { condition, arg1: value.replace(/^@@/, '@') };

export interface Choice {
  value: string;
  label: string;
}

/** Makes a choice from a plain value, or from `{ value, label }`. */
export function toChoice(option: unknown): Choice {
  const { value = option, label = value } = Object(option) as Partial<Record<keyof Choice, unknown>>;
  return { value: toPlainText(value), label: toPlainText(label) };
}

const found = new WeakMap<Filter, { inputs: unknown[]; choices: Choice[]; blanks: boolean }>();

/** Returns the distinct values in the data as sorted choices, and tells whether any value is blank. */
function distinct(grid: GridApi, field: Field, limit: number): { choices: Choice[]; blanks: boolean } {
  const values = new Map<string, unknown>();
  let blanks = false;
  (grid.source.dataset?.rows ?? []).some((row, index) => {
    const value = field.value(row, index);
    if (isBlank(value)) blanks = true;
    else values.set(toPlainText(value), value);
    return values.size > limit;
  });
  if (values.size > limit)
    report(grid.table, `a filter lists only ${limit} of its values. Use a text filter there.`, 'warn');
  const { compare } = new Intl.Collator(grid.locale, { numeric: true });
  const choices = [...values].slice(0, limit).map(([value, raw]) => ({ value, label: field.shown?.(raw) ?? value }));
  return {
    blanks,
    choices: choices.sort((a, b) => (field.type === 'number' ? +a.value - +b.value : compare(a.value, b.value))),
  };
}

export interface Listed {
  /** The choices for all rows, for blanks and for all but blanks. The last two are left out if no value is blank. */
  predefined: Choice[];
  /** The author's options, or else the values in the data. It is the same array until those change. */
  values: readonly unknown[];
  /** Collects the values from the data. In a large table this is put off until the list is about to open. */
  walk(): void;
}

const NONE: never[] = [];

/** Returns the choices that a filter offers. */
export function listed(grid: GridApi, filter: Filter, column: GridColumn | undefined, limit: number): Listed {
  const { table, source } = grid;
  const inputs = [grid.columnsVersion, source.dataset];
  const given = filter instanceof Element ? dataOf(filter, 'options', filter.options) : filter.options;
  const expression = filter.expression ?? column?.id;
  const walk = (): void => {
    if (given || expression === undefined || sameList(inputs, found.get(filter)?.inputs ?? [])) return;
    found.set(filter, { inputs, ...distinct(grid, grid.filterField(expression), limit) });
    grid.invalidate();
  };
  if ((source.dataset?.rows.length ?? 0) <= 20_000) walk();
  const own = Array.isArray(given) ? { choices: given, blanks: true } : found.get(filter);
  const predefined = [
    { value: '', label: filter.allRecordsText ?? table.allRecordsFilterName ?? text(table, 'filter.all') },
    { value: EMPTY, label: filter.emptyRecordsText ?? table.emptyRecordsFilterName ?? text(table, 'filter.empty') },
    {
      value: NON_EMPTY,
      label: filter.nonEmptyRecordsText ?? table.nonEmptyRecordsFilterName ?? text(table, 'filter.non-empty'),
    },
  ].filter(({ value }) => !value || own?.blanks || value === filter.value);
  return { predefined, values: own?.choices ?? NONE, walk };
}
