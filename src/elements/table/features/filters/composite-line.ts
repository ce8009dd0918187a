import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import type { Condition, ExpressionCriterion } from '../../../../data/criteria.js';
import type { ValueType } from '../../../../data/values.js';
import type { Choice } from './filter-choices.js';
import { takeValue } from '../../api/cells.js';

export const COMPOSITE_TEXT = {
  'composite.label': 'Filter',
  'composite.none': 'No filter',
  'composite.add': 'Add filter',
  'composite.remove': 'Remove filter',
  'composite.clear': 'Clear',
  'composite.logic': 'Rows must match',
  'composite.and': 'Match all',
  'composite.or': 'Match any',
  'composite.group': 'A group of conditions',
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

const OFFERED: Record<ValueType | 'choice', string> = {
  text: 'contains not-contains equals not-equals beginsWith endsWith empty not-empty',
  number: 'equals not-equals less greater lessOrEqual greaterOrEqual between not-between empty not-empty',
  date: 'equals not-equals less greater between not-between empty not-empty',
  boolean: 'equals empty not-empty',
  choice: 'equals not-equals empty not-empty',
};

const conditionsOf = ({ type, choices }: Property): string[] => OFFERED[choices ? 'choice' : type].split(' ');

/** Returns a new line for a property, with its first condition and no value. */
export const lineFor = (property: Property): ExpressionCriterion => ({
  expression: property.name,
  condition: conditionsOf(property)[0] as Condition,
});

/** Whether a line has the values that its condition needs. An incomplete line filters nothing. */
export const isComplete = ({ condition, arg1, arg2 }: ExpressionCriterion): boolean =>
  condition === 'empty' ||
  [arg1, ...(condition === 'between' ? [arg2] : [])].every((arg) => arg !== undefined && arg !== '');

export const select = (
  label: string,
  chosen: string,
  choices: readonly Choice[],
  pick: (value: string) => void,
): unknown =>
  html`<select aria-label=${label} @input=${takeValue} @change=${(event: Event) => pick(takeValue(event))}>
    ${choices.map(({ value, label }) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`)}
  </select>`;

export interface LineContext {
  properties: readonly Property[];
  say(word: Word, ...values: string[]): string;
  /** @param typing - The user is typing, so more changes are likely to follow at once. */
  change(line: ExpressionCriterion, typing?: boolean): void;
}

/** Draws the controls that edit one criterion. */
export function lineControls(line: ExpressionCriterion, { properties, say, change }: LineContext): unknown {
  const property = properties.find(({ name }) => name === line.expression) ?? {
    name: line.expression,
    title: line.expression,
    type: 'text',
  };
  const { type, name } = property;
  const current = `${line.inverse ? 'not-' : ''}${line.condition}`;
  const worded = (each: string): string => {
    const word = type === 'date' ? ({ less: 'before', greater: 'after' }[each] ?? each) : each;
    return `composite.${word}` in COMPOSITE_TEXT ? say(word as Word) : say('not', worded(each.slice(4)));
  };
  const booleans =
    type === 'boolean' ? (['true', 'false'] as const).map((value) => ({ value, label: say(value) })) : undefined;
  const choices = property.choices ?? booleans;

  const field = (arg: 'arg1' | 'arg2'): unknown => {
    const label = say(arg === 'arg1' ? 'value' : 'upper-value');
    const set = (text: string, typing?: boolean): void =>
      change(
        { ...line, [arg]: !text ? undefined : type === 'number' ? Number(text) : booleans ? text === 'true' : text },
        typing,
      );
    const shown = String(line[arg] ?? '');
    if (choices) return select(label, shown, [{ value: '', label: '' }, ...choices], set);
    const typed = (event: Event): void => set(takeValue(event), event.type === 'input');
    // The field is written only if its value differs, because writing "1" while "1.0" is being typed would lose input.
    const show = (input?: Element): void => {
      const field = input as HTMLInputElement | undefined;
      if (field && (type === 'number' ? field.value && String(Number(field.value)) : field.value) !== shown)
        field.value = shown;
    };
    return html`<input type=${type} step="any" aria-label=${label} ${ref(show)} @input=${typed} @change=${typed} />`;
  };

  return html`${select(
    say('property'),
    name,
    [...new Set([...properties, property])].map((each) => ({ value: each.name, label: each.title })),
    (value) => change(lineFor(properties.find((each) => each.name === value) ?? property)),
  )}${select(
    say('condition'),
    current,
    [...new Set([...conditionsOf(property), current])].map((value) => ({ value, label: worded(value) })),
    (value) =>
      change({ ...line, condition: value.replace('not-', '') as Condition, inverse: value.startsWith('not-') }),
  )}${line.condition === 'empty' ? nothing : field('arg1')}${line.condition === 'between' ? field('arg2') : nothing}`;
}
