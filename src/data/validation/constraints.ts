import { formatMessage } from '../message-format.js';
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
  /** The groups to check. The default is `Default`, which holds every constraint that has no `groups`. */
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
  const standard = ['jakarta', 'javax'].map((root) => lookUp?.(`${root}.validation.constraints.${name}.message`));
  const own = typeof settings.message === 'string' ? settings.message : standard.find(Boolean);
  if (!own) return translate(builtIn);
  const resolve = (whole: string, key: string): string =>
    lookUp?.(key) ?? (/^(javax|jakarta)\./.test(key) ? translate(builtIn) : whole);
  const pattern = own.replace(/\{([\w.]+)\}/g, resolve).replaceAll('${validatedValue}', '{validatedValue}');
  return formatMessage(pattern, { ...settings, validatedValue: value }, false);
}

/** Builds a schema from constraints. Throws an error that names any invalid constraint. */
export function fromConstraints(
  constraints: unknown,
  options: ConstraintOptions,
): StandardSchema<Record<string, unknown>> {
  if (!isObject(constraints)) throw new Error('a schema is a Standard Schema, or an object of constraints by field');
  const groups = (options.groups?.length ? options.groups : ['Default']).map(simpleName);
  const all = Object.entries(constraints).flatMap(([field, own]) => {
    if (!isObject(own)) throw new Error(`the constraints of "${field}" are no object, such as { "NotNull": true }`);
    return Object.entries(own).flatMap(([name, elements]) =>
      [elements].flat().flatMap((each) => (each === false ? [] : compile(field, name, each))),
    );
  });
  const wanted = all.filter(({ settings }) =>
    [settings.groups ?? 'Default'].flat().some((group) => groups.includes(simpleName(group))),
  );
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
