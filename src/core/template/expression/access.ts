type Bag = Record<string, unknown>;

/** Keeps the window and the document, a frame's too, out of reach of an element or event that a page provides. */
export function guarded(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  return (value as Window).window === value || ((value as Node).nodeType === 9 && 'defaultView' in value)
    ? undefined
    : value;
}

/**
 * Every member that an expression touches passes through here. A prototype or a constructor can only be reached
 * through a function or through an inherited name, and both ways are shut. An own field of any name is data.
 */
export function lookUp(target: unknown, key: string): unknown {
  if (target == null || typeof target === 'function') return undefined;
  if (!Object.hasOwn(target, key) && (key === 'constructor' || key.startsWith('__'))) return undefined;
  return guarded((target as Bag)[key]);
}

/** A field of a value, or an entry of a map. An inherited method can be called but not passed around. */
export function member(target: unknown, key: unknown): unknown {
  if (target instanceof Map && target.has(key)) return guarded(target.get(key));
  const name = String(key);
  const value = lookUp(target, name);
  return typeof value === 'function' && !Object.hasOwn(target as object, name) ? undefined : value;
}

/** Reads `a.b` from a row. A field with that very name, as a CSV header may have, comes first. */
export function fieldReader(path: string): (row: unknown) => unknown {
  const steps = path.split('.');
  if (steps.length > 1) return (row) => member(row, path) ?? steps.reduce(member, row);
  // This runs for every row of a sort, and text or a number needs none of the checks.
  return (row) => {
    const value = (row as Bag | undefined)?.[path];
    return typeof value === 'string' || typeof value === 'number' ? value : member(row, path);
  };
}
