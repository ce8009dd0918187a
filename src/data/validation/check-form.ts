import { formValues, isEmptyEntry, pathOf, type FormEntries } from './form-values.js';
import type { SchemaIssue, SchemaResult, StandardSchema } from './standard-schema.js';

/** The result of checking a form against a schema. */
export interface FormOutcome<Output = unknown> {
  value?: Output;
  /**
   * The messages, by the path of their field. The path `''` is for the form as a whole. The map is empty if the form is
   * valid.
   */
  issues: Map<string, string[]>;
}

const pathIn = ({ path = [] }: SchemaIssue): string =>
  path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');

const then = <From, To>(value: From | Promise<From>, next: (value: From) => To | Promise<To>): To | Promise<To> =>
  value instanceof Promise ? value.then(next) : next(value);

/**
 * Checks a form's entries, synchronously if the schema allows that. An empty field is left out, so that `optional()`
 * passes it and empty text is not coerced to 0.
 *
 * @param required - The message for a missing value, if the schema has no message for empty text.
 */
export function checkForm<Output>(
  schema: StandardSchema<Output>,
  entries: FormEntries,
  required: string,
): FormOutcome<Output> | Promise<FormOutcome<Output>> {
  const all = [...entries];
  const run = (empty?: string): SchemaResult<Output> | Promise<SchemaResult<Output>> =>
    schema['~standard'].validate(formValues(all, empty));
  const paths = new Set(all.map(([name]) => pathOf(name)));
  const filled = new Set(all.flatMap(([name, value]) => (isEmptyEntry(value) ? [] : pathOf(name))));
  const isBlank = (path: string): boolean => paths.has(path) && !filled.has(path);
  /** An issue about one value in a list belongs to the field that holds the list. */
  const fieldOf = (path: string): string => (paths.has(path.replace(/\.\d+$/, '')) ? path.replace(/\.\d+$/, '') : path);

  return then(run(), (result): FormOutcome<Output> | Promise<FormOutcome<Output>> => {
    if (!result.issues) return { value: result.value, issues: new Map() };
    const found = result.issues.length ? result.issues : [{ message: required }];
    // For a missing value, a schema library only says "expected string". A second run with empty text gets the author's
    // own message.
    const asText = found.some((issue) => isBlank(pathIn(issue))) ? run('') : result;
    return then(asText, (second) => {
      const issues = new Map<string, string[]>();
      // The list is reversed, so that the first issue of each path is the one that stays in the map.
      const forEmptyText = new Map([...(second.issues ?? [])].reverse().map((each) => [pathIn(each), each]));
      for (const issue of found) {
        const path = fieldOf(pathIn(issue));
        const reworded = isBlank(path) ? forEmptyText.get(path) : issue;
        issues.set(path, [...new Set(issues.get(path)).add(reworded?.message ?? required)]);
      }
      return { issues };
    });
  });
}
