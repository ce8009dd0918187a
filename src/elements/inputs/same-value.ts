/**
 * Copies a field's value into a form that `sameSnapshot` can compare, and that later changes to the value do not reach.
 * Collections and objects are copied by their content, a date or anything else with `toJSON()` by that result, and a
 * file by its identity.
 */
export function snapshot(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || value instanceof Blob) return value;
  if ('toJSON' in value && typeof value.toJSON === 'function') return snapshot(value.toJSON());
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) return [...value].map(snapshot);
  return snapshot(Object.entries(value).filter(([, each]) => each !== undefined));
}

export function sameSnapshot(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b || Object.is(a, b);
  return a.length === b.length && a.every((each, at) => sameSnapshot(each, b[at]));
}

/** Whether two values of a field have the same content. */
export const sameValue = (a: unknown, b: unknown): boolean => a === b || sameSnapshot(snapshot(a), snapshot(b));
