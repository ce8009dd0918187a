import { report } from '../../core/element/report.js';
import { fieldReader } from '../../core/template/expression/access.js';
import { dataOf, rowExpression } from '../../core/template/expression/interpolate.js';
import { isTrue, toText } from '../../core/template/expression/conversions.js';
import { scopeAt, type Scope } from '../../core/template/scope.js';

/** One option that the user can choose. */
export interface Choice {
  value: string;
  label: string;
  disabled: boolean;
  /** The label of the choice's `<optgroup>`. */
  group?: string;
  /** Whether the markup selects the choice. */
  selected?: boolean;
  /** The data item that the choice was made from, or else its element. */
  item: unknown;
}

/**
 * A list that creates each choice only when it is read, so a long list costs nothing until then. An array also fits
 * this type.
 */
export interface Choices {
  readonly length: number;
  at(index: number): Choice | undefined;
}

export type ItemExpression = string | ((item: never) => unknown);

/** How an item of data becomes a choice. */
export interface ItemSettings {
  var?: string;
  itemValue?: ItemExpression;
  itemLabel?: ItemExpression;
  itemDisabled?: ItemExpression;
}

/** Returns the scope for an item's expressions. The item is the variable `var`, and its fields can be used by name. */
export const itemScope = (parent: Scope, name: string | undefined, item: unknown): Scope => ({
  variables: { [name ?? 'item']: item },
  parent,
  row: item,
});

const [VALUE, ID, LABEL, NAME, DISABLED] = ['value', 'id', 'label', 'name', 'disabled'].map(fieldReader) as ((
  item: unknown,
) => unknown)[];

/**
 * Makes choices from plain values, or from objects with `value` (or `id`) and `label` (or `name`). The expressions of
 * `owner` override those names.
 */
export function itemChoices(owner: Element & ItemSettings, items: readonly unknown[]): Choices {
  const parent = scopeAt(owner);
  const reader = (attribute: string, source?: ItemExpression): ((item: unknown) => unknown) | undefined => {
    const evaluate = source && rowExpression(owner, attribute, source);
    return evaluate ? (item) => evaluate(itemScope(parent, owner.var, item)) : undefined;
  };
  const valueOf = reader('item-value', owner.itemValue) ?? ((item) => VALUE!(item) ?? ID!(item));
  const labelOf = reader('item-label', owner.itemLabel) ?? ((item) => LABEL!(item) ?? NAME!(item));
  const disabledOf = reader('item-disabled', owner.itemDisabled) ?? DISABLED!;
  return {
    length: items.length,
    at(index) {
      if (!(index >= 0 && index < items.length)) return undefined;
      const item = items[index];
      const plain = typeof item === 'object' ? undefined : item;
      const [value, label] = [valueOf(item) ?? plain, labelOf(item)];
      return { value: toText(value ?? label), label: toText(label ?? value), disabled: isTrue(disabledOf(item)), item };
    },
  };
}

/** The values that an attribute with a list of items accepts. */
export type ItemData = string | Iterable<unknown> | Readonly<Record<string, unknown>>;

/** Makes choices from an attribute's data: an array or a set of items, or a map or an object from labels to values. */
export function dataChoices(owner: Element & ItemSettings, attribute: string, given?: ItemData): Choices {
  const data = dataOf(owner, attribute, given) ?? [];
  if (typeof data !== 'object') {
    report(owner, `its ${attribute} is a ${typeof data}. Give it an array, or an object from labels to values.`);
    return [];
  }
  if (Array.isArray(data)) return itemChoices(owner, data);
  const pairs = data instanceof Map ? [...data] : Symbol.iterator in data ? undefined : Object.entries(data);
  return itemChoices(owner, pairs?.map(([label, value]) => ({ label, value })) ?? [...(data as Iterable<unknown>)]);
}

/** Joins several lists into one, without copying them. */
export function joinChoices(lists: readonly Choices[]): Choices {
  return {
    length: lists.reduce((sum, { length }) => sum + length, 0),
    at(index) {
      for (const list of lists) {
        if (index < list.length) return index < 0 ? undefined : list.at(index);
        index -= list.length;
      }
      return undefined;
    },
  };
}

export const allChoices = (choices: Choices): Choice[] =>
  Array.from({ length: choices.length }, (_, index) => choices.at(index)!);
