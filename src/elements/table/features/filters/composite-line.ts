import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import type { Condition, ExpressionCriterion } from '../../../../data/criteria.js';
import { splitTypedList } from '../../../../data/filter-text.js';
import { MAX_LISTED } from '../../../../data/read-criteria.js';
import type { ValueType } from '../../../../data/values.js';
import { conditionName, conditionWords, type Property, type Say } from './criterion-words.js';
import type { Choice } from './filter-choices.js';
import { takeValue } from '../../api/cells.js';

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

/** Stands for a blank in a list that is edited as text. */
const BLANK = '—';

/** Returns a line with another condition. Only `in` takes a list, so any other keeps the list's first value. */
function withCondition(line: ExpressionCriterion, name: string): ExpressionCriterion {
  const condition = name.replace('not-', '') as Condition;
  const arg1 = condition === 'in' ? line.arg1 : ([line.arg1].flat()[0] ?? undefined);
  return { ...line, condition, arg1, inverse: name.startsWith('not-') };
}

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
  say: Say;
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
  const current = conditionName(line);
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

  // The user is not offered `in`, but a value from script may have it.
  const listField = (): unknown => {
    const edited = (event: Event): void => {
      const items = splitTypedList(takeValue(event)).map((item) => (item === BLANK ? null : item));
      change({ ...line, arg1: items.length ? items.slice(0, MAX_LISTED) : undefined });
    };
    const shown = [line.arg1 ?? []].flat().map((item) => item ?? BLANK);
    // The semicolon at the end keeps a comma in the only item from counting as a separator.
    const written = shown.join('; ') + (shown.length === 1 && String(shown[0]).includes(',') ? ';' : '');
    return html`<input aria-label=${say('value')} .value=${written} @input=${takeValue} @change=${edited} />`;
  };

  return html`${select(
    say('property'),
    name,
    [...new Set([...properties, property])].map((each) => ({ value: each.name, label: each.title })),
    (value) => change(lineFor(properties.find((each) => each.name === value) ?? property)),
  )}${select(
    say('condition'),
    current,
    [...new Set([...conditionsOf(property), current])].map((value) => ({
      value,
      label: conditionWords(value, type, say),
    })),
    (value) => change(withCondition(line, value)),
  )}${line.condition === 'empty' ? nothing : line.condition === 'in' ? listField() : field('arg1')}${line.condition === 'between' ? field('arg2') : nothing}`;
}
