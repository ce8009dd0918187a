import { equalityTests } from '../../../../data/cells/shown-filter.js';
import type { Criterion, ExpressionCriterion } from '../../../../data/criteria.js';
import { splitTypedList, type ValueTest } from '../../../../data/filter-text.js';
import type { GridColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';

/** Whether a server applies the filters. That holds for a tree table too, whose source is never `remote`. */
export const onServer = ({ source, table }: GridApi): boolean =>
  source.remote || !!table.dataProvider || (table.customDataProviding && !!table.src);

/** The table makes up such an id for a column that has none, so no server knows it. */
const MADE_UP_ID = /^column\d+$/;

/**
 * Returns a criterion that looks for each word of `text` in any column or, with a condition, for the whole text. A
 * server cannot search formatted numbers and dates, so it is asked for the value that the text reads as, if any.
 */
export function searchCriterion(
  grid: GridApi,
  text: string,
  { condition, inverse, caseSensitive }: Partial<ExpressionCriterion>,
): Criterion {
  const remote = onServer(grid);
  const searched = grid.allColumns.filter(({ filterField: field }) => field && !field.accepts);
  const asText = (word: string): ValueTest => ({
    condition: condition ?? 'contains',
    arg1: condition === 'in' ? splitTypedList(word) : word,
  });
  const asValue = (word: string, { id, filterField: field }: GridColumn): ValueTest[] =>
    remote && /number|date/.test(field!.type) && !MADE_UP_ID.test(id) && /equals|contains/.test(condition ?? 'contains')
      ? equalityTests(word, field!, { locale: grid.locale, remote })
      : [];
  const inColumns = (columns: GridColumn[], testsOf: (column: GridColumn) => ValueTest[]): Criterion[] =>
    columns.flatMap((column) =>
      testsOf(column).map((test) => ({ expression: column.id, ...test, inverse, caseSensitive })),
    );
  const anyOf = (criteria: Criterion[]): Criterion => ({ logic: inverse ? 'and' : 'or', criteria });

  const words = condition ? [text] : text.split(/\s+/);
  const criteria = words.map((word) => {
    const tests = inColumns(searched, (column) =>
      !remote || column.filterField!.type === 'text' ? [asText(word)] : asValue(word, column),
    );
    // A group with no tests would accept every row.
    return anyOf(tests.length ? tests : inColumns(searched.slice(0, 1), () => [asText(word)]));
  });
  const eachWord: Criterion = { logic: 'and', criteria };
  // A number or a date may have spaces in it.
  const whole = words.length > 1 ? inColumns(searched, (column) => asValue(text, column)) : [];
  return whole.length ? anyOf([eachWord, ...whole]) : eachWord;
}
