// Puts criteria into words, for the composite filter and the summary.
import { translator } from '../../../../core/i18n/messages.js';
import type { Criterion, ExpressionCriterion } from '../../../../data/criteria.js';
import { dateFormat } from '../../../../data/formats/value-format.js';
import { ISO_DAY, toPlainText, toTime, type ValueType } from '../../../../data/values.js';
import type { GridApi } from '../../api/grid-api.js';
import { choiceText, type Choice } from './filter-choices.js';

const COMPOSITE_TEXT = {
  'composite.label': 'Filter',
  'composite.none': 'No filter',
  'composite.add': 'Add filter',
  'composite.remove': 'Remove filter',
  'composite.clear': 'Clear',
  'composite.logic': 'Rows must match',
  'composite.and': 'Match all',
  'composite.or': 'Match any',
  'composite.group': 'A group of conditions',
  'composite.add-group': 'Add group',
  'composite.remove-group': 'Remove group',
  'composite.all-of': '{0} and {1}',
  'composite.any-of': '{0} or {1}',
  'composite.quoted': '“{0}”',
  'composite.property': 'Column',
  'composite.condition': 'Condition',
  'composite.value': 'Value',
  'composite.upper-value': 'Upper value',
  'composite.true': 'Yes',
  'composite.false': 'No',
  'composite.contains': 'contains',
  'composite.not-contains': 'does not contain',
  'composite.equals': 'is',
  'composite.not-equals': 'is not',
  'composite.beginsWith': 'begins with',
  'composite.endsWith': 'ends with',
  'composite.less': 'is less than',
  'composite.greater': 'is more than',
  'composite.lessOrEqual': 'is at most',
  'composite.greaterOrEqual': 'is at least',
  'composite.between': 'is between',
  'composite.not-between': 'is not between',
  'composite.empty': 'is empty',
  'composite.not-empty': 'is not empty',
  'composite.in': 'is one of',
  'composite.not-in': 'is none of',
  'composite.before': 'is before',
  'composite.after': 'is after',
  'composite.not': 'not: {0}',
};

/** The key of a message, without `composite.`. */
export type Word = keyof typeof COMPOSITE_TEXT extends `composite.${infer Name}` ? Name : never;

/** A column or a field that the user can choose to filter by. */
export interface Property {
  name: string;
  title: string;
  type: ValueType;
  choices?: Choice[] | undefined;
}

export type Say = (word: Word, ...values: string[]) => string;

const text = translator(COMPOSITE_TEXT);

/** Returns a function that looks up a word for an element: among the author's `labels`, or else in its language. */
export const wordsFor =
  (element: Element, labels: Record<string, string | undefined> = {}): Say =>
  (word, ...values) =>
    labels[word]?.replace(/\{(\d)\}/g, (_, at: number) => values[at] ?? '') ??
    text(element, `composite.${word}`, ...values);

/** Returns the name of a condition together with its `inverse`, as in `not-equals`. */
export const conditionName = ({ condition, inverse }: Pick<ExpressionCriterion, 'condition' | 'inverse'>): string =>
  `${inverse ? 'not-' : ''}${condition}`;

/** Returns the words for a condition's name, such as "is not" or, for a date, "is before". */
export function conditionWords(name: string, type: ValueType, say: Say): string {
  const word = type === 'date' ? ({ less: 'before', greater: 'after' }[name] ?? name) : name;
  if (`composite.${word}` in COMPOSITE_TEXT) return say(word as Word);
  return name.startsWith('not-') ? say('not', conditionWords(name.slice(4), type, say)) : name;
}

/** Returns a value as its column shows it, or as the label of the choice that has it. */
export function valueWords(grid: GridApi, expression: string, value: unknown, choices: readonly Choice[] = []): string {
  if (value === null) return grid.table.emptyRecordsFilterName ?? choiceText(grid.table, 'filter.empty');
  const plain = toPlainText(value);
  const choice = choices.find((each) => each.value === plain);
  if (choice) return choice.label;
  const { type, shown = toPlainText } = grid.filterField(expression);
  // The column's format may give a day a time.
  const isDay = type === 'date' && ISO_DAY.test(plain) && !Number.isNaN(toTime(plain));
  return isDay ? dateFormat(grid.locale, { dateStyle: 'medium' }).format(toTime(plain)) : shown(value);
}

/** The number of a list's values that are named. */
const MAX_NAMED = 10;

/** Joins the first values of a list. */
export const listWords = <Item>(items: readonly Item[], wordsOf: (item: Item) => string): string =>
  [...items.slice(0, MAX_NAMED).map(wordsOf), ...(items.length > MAX_NAMED ? ['…'] : [])].join(', ');

/**
 * Returns a criterion as a sentence, such as "Team is “Red” and (Age is less than 10 or Age is empty)".
 *
 * @param properties - Names and choices for expressions, in place of those of the table's columns.
 */
export function criterionWords(
  grid: GridApi,
  criterion: Criterion,
  say: Say,
  properties: readonly Property[] = [],
): string {
  const describe = (each: Criterion, isNested: boolean): string => {
    if ('criteria' in each) {
      const [first = '', ...others] = each.criteria
        .map((inner) => describe(inner, isNested || each.criteria.length > 1))
        .filter(Boolean);
      const joined = others.reduce((all, next) => say(each.logic === 'or' ? 'any-of' : 'all-of', all, next), first);
      return isNested && others.length ? `(${joined})` : joined;
    }
    const { expression, condition, arg1, arg2 } = each;
    const {
      title,
      choices,
      type = grid.filterField(expression).type,
    } = properties.find(({ name }) => name === expression) ?? {};
    const operand = (value: unknown): string => {
      const words = valueWords(grid, expression, value, choices);
      return type === 'text' && value !== null ? say('quoted', words) : words;
    };
    const operands =
      condition === 'between' ? say('all-of', operand(arg1), operand(arg2)) : listWords([arg1].flat(), operand);
    const name = title ?? (grid.column(expression)?.label || expression);
    return [name, conditionWords(conditionName(each), type, say), ...(condition === 'empty' ? [] : [operands])].join(
      ' ',
    );
  };
  return describe(criterion, false);
}
