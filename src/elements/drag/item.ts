import { native } from '../../core/dom/native.js';
import { isExpression, type Coercion } from '../../core/element/coerce.js';
import { hasExpression, rowExpression } from '../../core/template/expression/interpolate.js';
import { toText } from '../../core/template/expression/conversions.js';
import { scopeAt, scopeChain } from '../../core/template/scope.js';
import { ROW, type DragBehavior } from './drag-behavior.js';

/** A source or a target, together with one of the elements that it is attached to. */
export interface Attachment<Tag> {
  tag: Tag;
  holder: HTMLElement;
}

/** A source or a target, each of which has a value. */
export interface WithValue extends DragBehavior {
  readValue(): unknown;
}

/** A snapshot of a source or a target. Its nodes may be reused for something else later. */
export interface Item<Tag> extends Attachment<Tag> {
  value: unknown;
  /** The value as it is sent in a request, or the error from serialising it. */
  serialized: string | Error | undefined;
  key?: string;
  /** Identifies the row among all rows in the page. */
  row?: string;
}

/** Accepts any value. Text that is a JSON object or array is parsed. */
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

/**
 * Evaluates such a value. Outside a row, `#{` in the middle of text is left alone, since a user may have written it.
 */
export function evaluated(tag: Element, attribute: string, value: unknown): unknown {
  const scope = scopeAt(tag);
  const live = typeof value === 'string' && (scope.parent ? hasExpression(value) : isExpression(value));
  return live ? rowExpression(tag, attribute, value)(scope) : value;
}

function serialize(value: unknown): Item<never>['serialized'] {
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

export function itemAt<Tag extends WithValue>({ tag, holder }: Attachment<Tag>): Item<Tag> {
  const { key, row } = rowOf(tag);
  const value = tag.readValue() ?? key;
  return { tag, holder, key, row, value, serialized: serialize(value) };
}

/** Returns true if an element has the same value as an item, in any row. */
export function hasValueOf<Tag extends WithValue>(item: Item<Tag>, attachment: Attachment<Tag>): boolean {
  if (item.value == null) return attachment.holder === item.holder;
  const value = attachment.tag.readValue() ?? rowOf(attachment.tag).key;
  return value === item.value || serialize(value) === item.serialized;
}

/** Finds an item's current element. That is a new one if its row was redrawn, and undefined if the row is gone. */
export function locate<Tag extends WithValue>(item: Item<Tag>, tags: Iterable<Tag>): Attachment<Tag> | undefined {
  const shows = (attachment: Attachment<Tag>): boolean =>
    rowOf(attachment.tag).row === item.row && hasValueOf(item, attachment);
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
    // This finds the first line with a word in it, such as a heading, or the first cell after a drag handle.
    /[^\n\t]*[\p{L}\p{N}][^\n\t]*/u.exec(native(element).innerText?.slice(0, 500) ?? '')?.[0],
    native(element).querySelector('img')?.alt,
    native(element).getAttribute('title'),
  ]
    .find((name) => name?.trim())
    ?.trim()
    .slice(0, 80);
}

/** Returns the name of a source or a target. A handle without text of its own uses that of its row. */
export const labelOf = ({ tag, holder }: Attachment<DragBehavior>): string | undefined =>
  tag.label || nameOf(holder) || nameOf(native(holder).closest(ROW));
