import { native } from '../../core/dom/native.js';
import { isExpression, type Coercion } from '../../core/element/coerce.js';
import { hasExpression, rowExpression } from '../../core/template/expression/interpolate.js';
import { toText } from '../../core/template/expression/operators.js';
import { scopeAt, scopeChain } from '../../core/template/scope.js';
import { ROW, type Attached } from './attached.js';

/** A source or a target, with one of its elements. */
export interface Spot<Tag> {
  tag: Tag;
  holder: HTMLElement;
}

/** A tag that stands for a value. */
export interface Valued extends Attached {
  readValue(): unknown;
}

/** What a spot stood for at one moment. Its nodes may show something else later. */
export interface Item<Tag> extends Spot<Tag> {
  value: unknown;
  /** The value as it is sent, or why it cannot be. */
  wire: string | Error | undefined;
  key?: string;
  /** Tells its row from all others in the page. */
  row?: string;
}

/** Any value will do. Text that is a JSON object or array is read as one. */
export const anyValue: Coercion = {
  read(input) {
    try {
      return typeof input === 'string' && /^\s*[[{]/.test(input) ? (JSON.parse(input) as unknown) : input;
    } catch {
      return input;
    }
  },
  allowed: 'any value',
};

/** Reads such a value. Outside a row, `#{` in the middle of text may be a user's words, and stays text. */
export function evaluated(tag: Element, attribute: string, value: unknown): unknown {
  const scope = scopeAt(tag);
  const live = typeof value === 'string' && (scope.parent ? hasExpression(value) : isExpression(value));
  return live ? rowExpression(tag, attribute, value)(scope) : value;
}

function toWire(value: unknown): Item<never>['wire'] {
  try {
    return value == null ? undefined : typeof value === 'object' ? JSON.stringify(value) : toText(value);
  } catch (error) {
    return error as Error;
  }
}

function rowOf(tag: Element): Pick<Item<never>, 'key' | 'row'> {
  const scope = scopeChain(scopeAt(tag)).find(({ key }) => key !== undefined);
  const key = scope?.key ?? native(tag.closest(ROW))?.getAttribute('data-key') ?? undefined;
  return { key, row: scope?.idPrefix ?? key };
}

export function itemAt<Tag extends Valued>({ tag, holder }: Spot<Tag>): Item<Tag> {
  const { key, row } = rowOf(tag);
  const value = tag.readValue() ?? key;
  return { tag, holder, key, row, value, wire: toWire(value) };
}

/** Whether a spot stands for the same value as an item, in whatever row. */
export function hasValueOf<Tag extends Valued>(item: Item<Tag>, spot: Spot<Tag>): boolean {
  if (item.value == null) return spot.holder === item.holder;
  const value = spot.tag.readValue() ?? rowOf(spot.tag).key;
  return value === item.value || toWire(value) === item.wire;
}

/** Where an item is now: in its own nodes, in others after its row was drawn anew, or nowhere. */
export function locate<Tag extends Valued>(item: Item<Tag>, tags: Iterable<Tag>): Spot<Tag> | undefined {
  const shows = (spot: Spot<Tag>): boolean => rowOf(spot.tag).row === item.row && hasValueOf(item, spot);
  if (item.tag.holders.includes(item.holder) && shows(item)) return item;
  for (const tag of tags) for (const holder of tag.holders) if (shows({ tag, holder })) return { tag, holder };
  return undefined;
}

function nameOf(element: HTMLElement | null): string | undefined {
  if (!element) return undefined;
  const labeller = native(element).getAttribute('aria-labelledby')?.split(' ')[0];
  return [
    labeller && native(native(element).getRootNode() as Document).getElementById?.(labeller)?.textContent,
    ...['aria-label', 'alt', 'label', 'header'].map((name) => {
      const property: unknown = Reflect.get(element, name);
      return (typeof property === 'string' && property) || native(element).getAttribute(name);
    }),
    // The first line with a word in it: a heading, or the first cell after a grip.
    /[^\n\t]*[\p{L}\p{N}][^\n\t]*/u.exec(native(element).innerText?.slice(0, 500) ?? '')?.[0],
    native(element).querySelector('img')?.alt,
    native(element).getAttribute('title'),
  ]
    .find((name) => name?.trim())
    ?.trim()
    .slice(0, 80);
}

/** What to call a spot. A handle with no words of its own goes by its row. */
export const labelOf = ({ tag, holder }: Spot<Attached>): string | undefined =>
  tag.label || nameOf(holder) || nameOf(native(holder).closest(ROW));
