// Lists the filters that apply to a table, in words.
import { emit } from '../../../../core/element/events.js';
import { dataOf } from '../../../../core/template/expression/interpolate.js';
import type { Filter } from '../../api/filter.js';
import type { GridApi } from '../../api/grid-api.js';
import { text } from '../../api/text.js';
import { readCondition } from './coercions.js';
import { conditionName, conditionWords, criterionWords, listWords, valueWords, wordsFor } from './criterion-words.js';
import { choiceText, toChoice } from './filter-choices.js';
import { EMPTY, NON_EMPTY } from './read-choice.js';
import { CRITERION_FILTER, filtersOf, type PlacedFilter } from './service.js';

export interface ActiveFilter {
  /** Stays the same for as long as the filter applies. */
  key: object;
  /** What is filtered by, unless `words` says that too. */
  name?: string;
  words: string;
  /** Empties the filter as the user would. */
  remove(): void;
}

/** Returns the words for a filter whose value is text. Typed numbers and dates stay as they were typed. */
function textFilterWords(grid: GridApi, filter: Filter, expression?: string): string {
  const { table } = grid;
  const say = wordsFor(table);
  const { condition, inverse } = readCondition(filter.condition);
  const value = filter.value.trim();
  const type = expression === undefined ? 'text' : grid.filterField(expression).type;
  const after = (words: string, usual?: 'contains'): string => {
    const named = condition ?? usual;
    if (!named) return words;
    const lead = conditionWords(conditionName({ condition: named, inverse }), type, say);
    return named === 'empty' ? lead : `${lead} ${words}`;
  };
  if (!value) return '';
  if (expression === undefined) return after(say('quoted', value));

  const options = filter instanceof Element ? dataOf(filter, 'options', filter.options) : filter.options;
  const choices = Array.isArray(options) ? options.map(toChoice) : [];
  const wordsOf = (item: unknown): string => valueWords(grid, expression, item, choices);
  const list = filtersOf(grid).listOf(filter);
  if (list) return after(listWords(list, wordsOf));
  if (!filter.readChoice) {
    const hasOwnTest = !!grid.filterField(expression).accepts;
    return type === 'text' && !hasOwnTest ? after(say('quoted', value), 'contains') : after(value);
  }
  if (value === EMPTY) return filter.emptyRecordsText ?? wordsOf(null);
  if (value === NON_EMPTY)
    return filter.nonEmptyRecordsText ?? table.nonEmptyRecordsFilterName ?? choiceText(table, 'filter.non-empty');
  return after(wordsOf(filter.readChoice(filter.value).arg1));
}

function describePlaced(grid: GridApi, { filter, column }: PlacedFilter): ActiveFilter {
  const expression = filter.expression ?? column?.id;
  const subject = (column ?? grid.column(expression ?? ''))?.label || expression;
  const words =
    'editor' in filter
      ? expression && filter.editor.describe(grid, expression)
      : textFilterWords(grid, filter, expression);
  return {
    key: filter,
    // In a column, a filter's label is an instruction for screen readers, such as "Filter by name".
    name: (column ? subject : (filter.label ?? subject)) ?? text(grid.table, 'table.search'),
    words: words ?? '',
    remove: () => filtersOf(grid).set(filter, ''),
  };
}

/** Returns the columns' filters, hidden ones included, then the other filter tags, and then the criteria from script. */
export function activeFilters(grid: GridApi): ActiveFilter[] {
  const filters = filtersOf(grid);
  const placed = filters.all().filter(({ filter }) => filter.value);
  const composite = grid.getAll(CRITERION_FILTER).map((filter) => ({
    key: filter,
    words: filter.describe(),
    remove() {
      filter.value = undefined;
      filters.changed();
      emit(filter, 'change', { detail: { value: filter.value } });
    },
  }));
  const scripted = filters.scripted.map((criterion) => ({
    key: criterion,
    words: criterionWords(grid, criterion, wordsFor(grid.table)),
    remove() {
      filters.scripted = filters.scripted.filter((each) => each !== criterion);
      filters.changed();
    },
  }));
  return [...placed.map((each) => describePlaced(grid, each)), ...composite, ...scripted].filter(({ words }) => words);
}
