// The choices that a filter with a list offers.
import { roundedAsShown } from '../../../../data/cells/shown-filter.js';
import { sameList } from '../../../shared/same-list.js';
import { report } from '../../../../core/element/report.js';
import { translator } from '../../../../core/i18n/messages.js';
import { dataOf } from '../../../../core/template/expression/interpolate.js';
import { cellText, isBlank, toPlainText, type Field } from '../../../../data/values.js';
import type { Filter } from '../../api/filter.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridColumn } from '../../api/columns.js';
import { EMPTY, NON_EMPTY } from './read-choice.js';

export const choiceText = translator({
  'filter.all': 'All',
  'filter.empty': '(Empty)',
  'filter.non-empty': '(Not empty)',
});

export interface Choice {
  value: string;
  label: string;
}

/** Makes a choice from a plain value, or from `{ value, label }`. */
export function toChoice(option: unknown): Choice {
  const { value = option, label = value } = Object(option) as Partial<Record<keyof Choice, unknown>>;
  return { value: toPlainText(value), label: toPlainText(label) };
}

const ROWS_COMPARED = 20;

const found = new WeakMap<Filter, { inputs: unknown[]; choices: Choice[]; blanks: boolean }>();

/** Returns the distinct values in the data as sorted choices, and tells whether any value is blank. */
function distinct(
  grid: GridApi,
  field: Field,
  limit: number,
  formatted?: boolean,
): { choices: Choice[]; blanks: boolean } {
  const values = new Map<string, { label: string; rows: number }>();
  let blanks = false;
  (grid.source.dataset?.rows ?? []).some((row, index) => {
    const raw = field.value(row, index);
    if (isBlank(raw)) {
      blanks = true;
      return false;
    }
    const value = toPlainText(raw);
    const seen = values.get(value);
    if (!seen) values.set(value, { label: cellText(field, row, index) || value, rows: 1 });
    // A template may display more than the value. A choice has that text only if the first rows with the value agree.
    else if (field.text && seen.rows++ < ROWS_COMPARED && cellText(field, row, index) !== seen.label)
      seen.label = value;
    return values.size > limit;
  });
  if (values.size > limit)
    report(grid.table, `a filter lists only ${limit} of its values. Use a text filter there.`, 'warn');
  const { compare } = new Intl.Collator(grid.locale, { numeric: true });
  const merged = new Map<string, Choice>();
  for (const [exact, { label }] of [...values].slice(0, limit)) {
    const isNumber = field.type === 'number' && !field.text;
    // Numbers that round to the same text make one choice. Without a format, a number is listed as it would be typed.
    const value = isNumber && formatted ? String(roundedAsShown(exact, field, grid.locale) ?? exact) : exact;
    merged.set(value, { value, label: isNumber && !formatted ? value : label });
  }
  const choices = [...merged.values()];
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
    found.set(filter, { inputs, ...distinct(grid, grid.filterField(expression), limit, column?.formatted) });
    grid.invalidate();
  };
  if ((source.dataset?.rows.length ?? 0) <= 20_000) walk();
  const own = Array.isArray(given) ? { choices: given, blanks: true } : found.get(filter);
  const predefined = [
    { value: '', label: filter.allRecordsText ?? table.allRecordsFilterName ?? choiceText(table, 'filter.all') },
    {
      value: EMPTY,
      label: filter.emptyRecordsText ?? table.emptyRecordsFilterName ?? choiceText(table, 'filter.empty'),
    },
    {
      value: NON_EMPTY,
      label: filter.nonEmptyRecordsText ?? table.nonEmptyRecordsFilterName ?? choiceText(table, 'filter.non-empty'),
    },
  ].filter(({ value }) => !value || own?.blanks || value === filter.value);
  return { predefined, values: own?.choices ?? NONE, walk };
}
