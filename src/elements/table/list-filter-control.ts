import { css, html, nothing } from 'lit';
import { live } from '../../core/live.js';
import { dataOf } from '../../core/expression/interpolate.js';
import { translator } from '../../core/messages.js';
import { selectArrow } from '../../core/native-select.js';
import { parts } from '../../core/parts.js';
import { report } from '../../core/report.js';
import { adopt } from '../../core/styles.js';
import { rootOf } from '../../core/tree.js';
import { isBlank, toPlainText, type Field } from '../../data/values.js';
import { controlLabel, controlParts, valueOf } from './filter-parts.js';
import type { Filter, ReadChoice } from './filters.js';
import type { Grid } from './grid.js';
import type { GridColumn } from './types.js';

const text = translator({ 'filter.all': 'All', 'filter.empty': '(Empty)', 'filter.non-empty': '(Not empty)' });

/** The choices that are no value. A value that starts with `@` has that doubled. */
const EMPTY = '@empty';
const NON_EMPTY = '@non-empty';

export const isPredefined = (value: string): boolean => value === EMPTY || value === NON_EMPTY;

export const readChoice: ReadChoice = (value, condition = 'equals') =>
  isPredefined(value)
    ? { condition: 'empty', inverse: value === NON_EMPTY }
    : { condition, arg1: value.replace(/^@@/, '@') };

/** A longer list is of no use to pick from. */
const MAX_CHOICES = 1000;

export interface Choice {
  value: string;
  label: string;
}

/** A choice from a value, or from `{ value, label }`. */
export function toChoice(option: unknown): Choice {
  const { value = option, label = value } = Object(option) as Partial<Record<keyof Choice, unknown>>;
  return { value: toPlainText(value), label: toPlainText(label) };
}

const found = new WeakMap<Filter, { version: number; choices: Choice[]; blanks: boolean }>();

/** The different values in the data, in order. */
function distinct(grid: Grid, field: Field, limit: number): { choices: Choice[]; blanks: boolean } {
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
  /** The choices for all rows, for blanks and for all but blanks, as far as they are of use. */
  predefined: Choice[];
  /** The author's options, or else the values in the data. It is the same array until those change. */
  values: readonly unknown[];
  /** Finds the values in the data, which are not looked for in many rows until the list is about to open. */
  walk(): void;
}

const NONE: never[] = [];

/** What a filter offers to pick from. */
export function listed(grid: Grid, filter: Filter, column: GridColumn | undefined, limit: number): Listed {
  const { table, filters, source, contentVersion: version } = grid;
  const given = filter instanceof Element ? dataOf(filter, 'options', filter.options) : filter.options;
  const expression = filter.expression ?? column?.id;
  const walk = (): void => {
    if (given || expression === undefined || found.get(filter)?.version === version) return;
    found.set(filter, { version, ...distinct(grid, filters.field(expression), limit) });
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

/** For the light DOM of a table, and for the shadow root of a filter outside the columns. */
const styles = css`
  div:where(.x-skinned) select:where(.x-filter),
  :host > select:where([part~='control']) {
    ${selectArrow}
  }
`;

/** The list of a combo-box filter. */
export function control(grid: Grid, filter: Filter, column?: GridColumn): unknown {
  const { predefined, values, walk } = listed(grid, filter, column, MAX_CHOICES);
  adopt(!column && filter instanceof Element ? filter.shadowRoot! : rootOf(grid.table), styles);
  const choices = [...predefined];
  const optionParts = (at: number): unknown =>
    parts(at < predefined.length && filter instanceof Element ? [[filter, 'predefined-criterion']] : [], {}, !column);
  choices.push(...values.map(toChoice).map(({ value, label }) => ({ value: value.replace(/^@/, '@@'), label })));
  if (!choices.some(({ value }) => value === filter.value)) choices.push(toChoice(filter.value));
  return html`<select
    form=""
    aria-label=${controlLabel(grid, filter, column)}
    ${controlParts(filter, column)}
    @pointerenter=${walk}
    @focus=${walk}
    @input=${valueOf}
    @change=${(event: Event) => grid.filters.commit(filter, valueOf(event))}
  >
    ${choices.map(({ value, label }, at) => html`<option value=${value} ${optionParts(at)} .selected=${live(value === filter.value)}>${label || nothing}</option>`)}
  </select>`;
}
