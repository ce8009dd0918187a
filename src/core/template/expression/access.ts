type Bag = Record<string, unknown>;

/**
 * Returns undefined for a window or a document, so that an expression cannot reach one through an element or an event.
 */
export function guarded(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  return (value as Window).window === value || ((value as Node).nodeType === 9 && 'defaultView' in value)
    ? undefined
    : value;
}

/**
 * Reads a member for an expression. All member access goes through here. A prototype or a constructor can only be
 * reached through a function or an inherited name, and both are blocked. An own field is data, whatever its name.
 */
export function lookUp(target: unknown, key: string): unknown {
  if (target == null || typeof target === 'function') return undefined;
  if (!Object.hasOwn(target, key) && (key === 'constructor' || key.startsWith('__'))) return undefined;
  return guarded((target as Bag)[key]);
}

/**
 * Returns a field of a value, or an entry of a map. An inherited method gives undefined: it can be called, but not
 * passed around.
 */
export function member(target: unknown, key: unknown): unknown {
  if (target instanceof Map && target.has(key)) return guarded(target.get(key));
  const name = String(key);
  const value = lookUp(target, name);
  return typeof value === 'function' && !Object.hasOwn(target as object, name) ? undefined : value;
}

/**
 * Returns a function that reads a path such as `a.b` from a row. A field that is literally named `a.b`, as a CSV column
 * may be, takes priority.
 */
export function fieldReader(path: string): (row: unknown) => unknown {
  const steps = path.split('.');
  if (steps.length > 1) return (row) => member(row, path) ?? steps.reduce(member, row);
  // This runs for every row of a sort, so strings and numbers skip the safety checks.
  return (row) => {
    const value = (row as Bag | undefined)?.[path];
    return typeof value === 'string' || typeof value === 'number' ? value : member(row, path);
  };
}
