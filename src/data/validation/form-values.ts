export type FormEntries = Iterable<readonly [name: string, value: string | File]>;

/** More entries in a list, or more levels, than any form has. A request could otherwise make an array of any length. */
const MAX_INDEX = 10_000;
const MAX_DEPTH = 32;

const stepsOf = (name: string): string[] => name.match(/[^.[\]]+/g) ?? [];

/** A field's name as a schema's path: `items[0].tags[]` is `items.0.tags`. */
export const pathOf = (name: string): string => stepsOf(name).join('.');

/** What a field holds when the user has entered nothing. */
export const isEmptyEntry = (value: string | File): boolean => (typeof value === 'string' ? !value : !value.name);

type Holder = Record<string, unknown>;

const isHolder = (value: unknown): value is Holder =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);

/**
 * The object that a form's entries stand for. `a.b` and `a[b]` nest, `a[0]` makes an array, and so does a name that
 * repeats or ends in `[]`.
 *
 * @param empty - Stands for an empty value. By default that is left out.
 */
export function formValues(entries: FormEntries, empty?: string): Holder {
  const grouped = new Map<string, (string | File)[]>();
  for (const [name, value] of entries) {
    if (!grouped.has(name)) grouped.set(name, []);
    // A browser sends each line break as two characters, and counts it as one.
    if (!isEmptyEntry(value))
      grouped.get(name)!.push(typeof value === 'string' ? value.replace(/\r\n?/g, '\n') : value);
  }
  const root: Holder = {};
  const isIndex = (step: string): boolean => /^\d+$/.test(step) && +step < MAX_INDEX;
  for (const [name, values] of grouped) {
    const steps = stepsOf(name);
    if (steps.includes('__proto__') || steps.length > MAX_DEPTH) continue;
    const value = name.endsWith('[]') || values.length > 1 ? values : (values[0] ?? empty);
    let holder = root;
    for (const [at, step] of steps.entries()) {
      const next = steps[at + 1];
      if (Array.isArray(holder) && !isIndex(step)) break;
      if (next === undefined) {
        if (value !== undefined) holder[step] = value;
      } else {
        if (!Object.hasOwn(holder, step) || !isHolder(holder[step])) holder[step] = isIndex(next) ? [] : {};
        holder = holder[step] as Holder;
      }
    }
  }
  return root;
}

/** What is at a path in such an object. */
export const valueAt = (values: unknown, path: string): unknown =>
  stepsOf(path).reduce(
    (holder, step) => (isHolder(holder) && Object.hasOwn(holder, step) ? holder[step] : undefined),
    values,
  );
