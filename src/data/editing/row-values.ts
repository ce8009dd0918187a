// Compares the values of cells, and writes them into copies of rows.
import { isObject } from '../is-object.js';
import { isBlank, toOrdinal, toTime } from '../values.js';

type Bag = Record<string, unknown>;

/** Whether two values of a cell count as one, as the number `12.5` and a server's `"12.50"` do. All blanks are alike. */
export function sameCellValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === typeof b && (typeof a === 'number' || typeof a === 'boolean')) return Object.is(a, b);
  if (isBlank(a) || isBlank(b)) return isBlank(a) && isBlank(b);
  if (a instanceof Date || b instanceof Date) return toTime(a) === toTime(b);
  if (isObject(a) || isObject(b)) return isObject(a) && isObject(b) && sameFields(a, b);
  if (typeof a === typeof b) return false;
  const type = typeof a === 'boolean' || typeof b === 'boolean' ? 'boolean' : 'number';
  return toOrdinal(a, type) === toOrdinal(b, type);
}

/** The depth to which objects are compared. It also ends the comparison of rows that refer to each other. */
const MAX_DEPTH = 3;

/** Whether two rows, or two lists or objects in a cell, hold the same values. */
export function sameFields(a: unknown, b: unknown, depth = 0): boolean {
  if (!isObject(a) || !isObject(b) || a instanceof Date || b instanceof Date) return sameCellValue(a, b);
  if (a === b) return true;
  if (depth === MAX_DEPTH || a instanceof Map || b instanceof Map) return false;
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => sameFields(a[name], b[name], depth + 1));
}

function copyOf(row: unknown): object {
  if (!isObject(row)) return {};
  if (Array.isArray(row)) return [...row];
  if (row instanceof Map) return new Map(row);
  const prototype: unknown = Object.getPrototypeOf(row);
  return prototype === Object.prototype ? { ...row } : Object.setPrototypeOf({ ...row }, prototype as object | null);
}

/** Never runs a setter, which could change the author's own row or, for `__proto__`, the copy's prototype. */
function put(target: object, name: string, value: unknown): void {
  if (target instanceof Map) target.set(name, value);
  else if (Object.hasOwn(target, name) || !(name in target)) (target as Bag)[name] = value;
  else Object.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true });
}

/** As in reading, a field that is literally named `a.b` comes before the path. */
function putAt(target: object, path: string, value: unknown): void {
  const dot = path.indexOf('.');
  if (dot < 0 || Object.hasOwn(target, path)) return put(target, path, value);
  const name = path.slice(0, dot);
  const inner = copyOf(target instanceof Map ? target.get(name) : Object.hasOwn(target, name) && (target as Bag)[name]);
  putAt(inner, path.slice(dot + 1), value);
  put(target, name, inner);
}

/** Returns a copy of a row with other values in some fields. A field may be a path such as `address.city`. */
export function withValues(row: unknown, values: Iterable<readonly [field: string, value: unknown]>): object {
  const copy = copyOf(row);
  for (const [field, value] of values) putAt(copy, field, value);
  return copy;
}
