export type FormEntries = Iterable<readonly [name: string, value: string | File]>;

/** These limits exceed any real form. Without them, a request could create an array of any length. */
const MAX_INDEX = 10_000;
const MAX_DEPTH = 32;

const stepsOf = (name: string): string[] => name.match(/[^.[\]]+/g) ?? [];

/** Converts a field's name to a schema's path: `items[0].tags[]` becomes `items.0.tags`. */
export const pathOf = (name: string): string => stepsOf(name).join('.');

/** Returns whether an entry is what a field submits when the user has entered nothing. */
export const isEmptyEntry = (value: string | File): boolean => (typeof value === 'string' ? !value : !value.name);

type Holder = Record<string, unknown>;

const isHolder = (value: unknown): value is Holder =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);

/**
 * Builds an object from a form's entries. `a.b` and `a[b]` make nested objects. `a[0]`, a repeated name and a name that
 * ends in `[]` make arrays.
 *
 * @param empty - The value of an empty field. By default, an empty field is left out.
 */
export function formValues(entries: FormEntries, empty?: string): Holder {
  const grouped = new Map<string, (string | File)[]>();
  for (const [name, value] of entries) {
    if (!grouped.has(name)) grouped.set(name, []);
    // A browser sends each line break as two characters, but counts it as one for `maxlength`.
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

/** Returns the value at a path in an object that `formValues` has built. */
export const valueAt = (values: unknown, path: string): unknown =>
  stepsOf(path).reduce(
    (holder, step) => (isHolder(holder) && Object.hasOwn(holder, step) ? holder[step] : undefined),
    values,
  );
