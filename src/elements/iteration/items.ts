import { collectionIn } from '../shared/value.js';
import { MAX_ITERATIONS, tooMany } from './limits.js';

/** Caches the items of each iterator, since an iterator can be read only once. */
const exhausted = new WeakMap<object, unknown[]>();

export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && [Object.prototype, null].includes(Object.getPrototypeOf(value));

function drain(source: Iterable<unknown>): unknown[] {
  const items = exhausted.get(source) ?? [];
  if (!exhausted.has(source)) for (const item of source) if (items.push(item) > MAX_ITERATIONS) break;
  if ('next' in source) exhausted.set(source, items);
  if (items.length > MAX_ITERATIONS) throw tooMany('Its iterator’s', 'It may have no end. Give an array.');
  return items;
}

/** Returns the items of a loop's data as an array. Each entry of a map becomes `{ key, value }`. */
export function itemsOf(value: unknown): readonly unknown[] {
  const items = collectionIn(value);
  if (Array.isArray(items)) return items;
  if (items instanceof Set) return [...items];
  if (items instanceof Map) return [...items].map(([key, each]) => ({ key, value: each }));
  return drain(items);
}

/**
 * Compares arrays and plain objects by content, and anything else by identity. Data nested past `depth` counts as
 * different.
 */
export function sameData(a: unknown, b: unknown, depth = 8): boolean {
  if (Object.is(a, b)) return true;
  const comparable = (Array.isArray(a) && Array.isArray(b)) || (isPlainObject(a) && isPlainObject(b));
  if (!depth || !comparable) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => key in b && sameData(value, Reflect.get(b, key), depth - 1))
  );
}
