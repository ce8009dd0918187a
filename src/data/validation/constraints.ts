import { interpolate } from './constraint-message.js';
import { TESTS, type Settings, type Test } from './constraint-tests.js';
import { pathOf, valueAt } from './form-values.js';
import type { BuiltInMessage } from './messages.js';
import type { SchemaIssue, StandardSchema } from './standard-schema.js';

/**
 * Bean Validation's annotations as JSON, by the name of the field: `{ "age": { "NotNull": true, "Min": 18 } }`. An
 * annotation is `true`, its `value`, an object of its elements, or an array of those.
 */
export type Constraints = Readonly<Record<string, Readonly<Record<string, unknown>>>>;

export interface ConstraintOptions {
  /** The groups to check. The default is `Default`, which holds every constraint that names no group. */
  groups?: readonly string[];
  /** Returns the text of a built-in message. */
  translate(builtIn: BuiltInMessage): string;
  /** Returns the text for a key in the author's bundle. */
  lookUp?(key: string): string | undefined;
}

interface Compiled {
  path: string;
  name: string;
  settings: Settings;
  test: Test;
}

const isObject = (value: unknown): value is Settings => !!value && typeof value === 'object' && !Array.isArray(value);

/** Removes the package and `.class` from a name, since Java names a group by its class. */
const simpleName = (name: unknown): string =>
  String(name)
    .replace(/\.class$/, '')
    .replace(/^.*[.$@]/, '');

/** An empty list, which is what an annotation has by default, stands for the group `Default`. */
function groupsIn(written: unknown): string[] {
  const names = [written ?? []].flat().map(simpleName);
  return names.length ? names : ['Default'];
}

/** The elements that an annotation has if they are left out. A message can name them. */
const DEFAULTS: Record<string, Settings> = {
  Size: { min: 0, max: 2 ** 31 - 1 },
  Length: { min: 0, max: 2 ** 31 - 1 },
  Range: { min: 0, max: 2n ** 63n - 1n },
  DecimalMin: { inclusive: true },
  DecimalMax: { inclusive: true },
  Email: { regexp: '.*' },
};

const PACKAGES = ['jakarta.validation', 'javax.validation', 'org.hibernate.validator'];

function compile(field: string, written: string, elements: unknown): Compiled {
  const name = simpleName(written);
  const settings = isObject(elements) ? elements : elements === true ? {} : { value: elements };
  try {
    const make = TESTS.get(name);
    if (!make) throw new Error(`it is none of ${[...TESTS.keys()].join(', ')}`);
    return { path: pathOf(field), name, settings, test: make(settings) };
  } catch (cause) {
    throw new Error(`the constraint ${written} of "${field}" is broken: ${(cause as Error).message}`, { cause });
  }
}

function messageFor(
  { name, settings }: Compiled,
  builtIn: BuiltInMessage,
  value: unknown,
  { translate, lookUp }: ConstraintOptions,
): string {
  const standard = PACKAGES.map((root) => lookUp?.(`${root}.constraints.${name}.message`));
  const own = typeof settings.message === 'string' ? settings.message : standard.find(Boolean);
  if (!own) return translate(builtIn);
  const resolve = (key: string): string | undefined =>
    lookUp?.(key) ?? (PACKAGES.some((root) => key.startsWith(`${root}.`)) ? translate(builtIn) : undefined);
  return interpolate(own, { ...DEFAULTS[name], ...settings, validatedValue: value }, resolve);
}

/** Builds a schema from constraints. Throws an error that names any invalid constraint. */
export function fromConstraints(
  constraints: unknown,
  options: ConstraintOptions,
): StandardSchema<Record<string, unknown>> {
  if (!isObject(constraints)) throw new Error('a schema is a Standard Schema, or an object of constraints by field');
  const groups = groupsIn(options.groups);
  const all = Object.entries(constraints).flatMap(([field, own]) => {
    if (!isObject(own)) throw new Error(`the constraints of "${field}" are no object, such as { "NotNull": true }`);
    return Object.entries(own).flatMap(([name, elements]) =>
      [elements].flat().flatMap((each) => (each === false ? [] : compile(field, name, each))),
    );
  });
  const wanted = all.filter(({ settings }) => groupsIn(settings.groups).some((group) => groups.includes(group)));
  const validate = (values: unknown): { issues: SchemaIssue[] } | { value: Record<string, unknown> } => {
    const issues = wanted.flatMap((constraint) => {
      const found = valueAt(values, constraint.path);
      const value = found === '' ? undefined : found;
      const builtIn = constraint.test(value, values);
      // The issue of a constraint that compares fields belongs to the whole form.
      const path = constraint.settings.equals ? [] : constraint.path.split('.');
      return builtIn ? { message: messageFor(constraint, builtIn, value, options), path } : [];
    });
    if (issues.length) return { issues };
    // A request may contain any field, so only the fields that the author has named are returned.
    const named = Object.keys(constraints).map((field) => pathOf(field).split('.')[0]);
    return { value: Object.fromEntries(Object.entries(values as object).filter(([name]) => named.includes(name))) };
  };
  return { '~standard': { validate } };
}
