import { allowForRounding, readOperand, readShownText } from '../../../../data/cells/shown-filter.js';
import { type Criterion, type ExpressionCriterion } from '../../../../data/criteria.js';
import type { FilterReading } from '../../../../data/cells/shown-filter.js';
import { readFilterText, splitTypedList } from '../../../../data/filter-text.js';
import type { GridColumn } from '../../api/columns.js';
import type { AnyFilter, Filter } from '../../api/filter.js';
import type { GridApi } from '../../api/grid-api.js';
import { readCondition } from './coercions.js';
import { onServer, searchCriterion } from './search.js';

/** One of the values that script has given a filter as an array. `null` stands for a blank. */
export type ListItem = string | number | boolean | null;

type Test = Omit<ExpressionCriterion, 'expression'>;

/** Reads the text of a filter for one column or expression. */
export function readingOf(grid: GridApi, filter: Filter, expression: string): FilterReading {
  const { condition } = readCondition(filter.condition);
  const field = grid.filterField(expression);
  const text = filter.value.trim();
  // A column's own test gets the text as it is. It stands for `equals`, and a server gets the same.
  if (field.accepts && (condition ?? 'equals') === 'equals') return { tests: [{ condition: 'equals', arg1: text }] };
  const { locale } = grid;
  if (condition === 'in') {
    const read = (item: string): ListItem =>
      field.type === 'text' ? item : (readOperand(item, field, locale) ?? item);
    return { tests: [{ condition, arg1: splitTypedList(text).map(read) }] };
  }
  const shown = field.type !== 'text' && readShownText(text, field, { locale, condition, remote: onServer(grid) });
  return shown || { tests: [readFilterText(text, field.type, locale, condition)] };
}

function testsOf(grid: GridApi, filter: Filter, expression: string, list?: readonly ListItem[]): Test[] {
  const { condition } = readCondition(filter.condition);
  if (list && condition === 'in') return [{ condition, arg1: list }];
  if (list)
    return list.map((arg1) => (arg1 === null ? { condition: 'empty' } : { condition: condition ?? 'equals', arg1 }));
  if (!filter.readChoice) return readingOf(grid, filter, expression).tests;
  const choice = filter.readChoice(filter.value, condition === 'in' ? 'equals' : condition);
  const field = grid.filterField(expression);
  if (choice.condition !== 'equals' || field.type !== 'number' || field.accepts) return [choice];
  const range = allowForRounding<Test>({ ...choice, arg1: Number(choice.arg1) }, field, grid.locale);
  return [range?.condition === 'between' ? range : choice];
}

function typedCriteria(grid: GridApi, filter: Filter, expression?: string, list?: readonly ListItem[]): Criterion[] {
  const value = filter.readChoice ? filter.value : filter.value.trim();
  if (!value) return [];
  const { condition, inverse } = readCondition(filter.condition);
  const caseSensitive = filter.caseSensitive || undefined;
  if (expression === undefined) return [searchCriterion(grid, value, { condition, inverse, caseSensitive })];
  const tests = testsOf(grid, filter, expression, list);
  const each = tests.map((test) => ({ expression, ...test, inverse: test.inverse ?? inverse, caseSensitive }));
  return each.length > 1 ? [{ logic: inverse ? 'and' : 'or', criteria: each }] : each;
}

/** Whether a criterion gives a value to the test that a column's `filter` holds. */
const asksOwnTest = (criterion: Criterion): boolean =>
  'criteria' in criterion ? criterion.criteria.some(asksOwnTest) : /^(equals|in)$/.test(criterion.condition);

/**
 * Returns the criteria that a filter asks for. There are none if it is empty.
 *
 * @param list - The values that the filter's text stands for, if script has set it to an array.
 */
export function criteriaOf(
  grid: GridApi,
  filter: AnyFilter,
  column?: GridColumn,
  list?: readonly ListItem[],
): Criterion[] {
  const expression = filter.expression ?? column?.id;
  if ('editor' in filter && !expression) return [];
  const criteria =
    'editor' in filter ? filter.editor.criteria(grid, expression!) : typedCriteria(grid, filter, expression, list);
  // A column's own test runs even without a value for it, because the author decides what that means.
  if (column?.filterField?.accepts && !grid.source.remote && !criteria.some(asksOwnTest))
    criteria.push({ expression: column.id, condition: 'equals', arg1: '', inverse: false });
  return criteria;
}
