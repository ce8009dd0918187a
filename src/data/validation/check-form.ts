import { formValues, isEmptyEntry, pathOf, type FormEntries } from './form-values.js';
import type { SchemaIssue, SchemaResult, StandardSchema } from './standard-schema.js';

/** What a schema makes of a form. */
export interface FormOutcome<Output = unknown> {
  value?: Output;
  /** The messages by the path of their field, with `''` for those about the whole. Empty if it is valid. */
  issues: Map<string, string[]>;
}

const pathIn = ({ path = [] }: SchemaIssue): string =>
  path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');

const then = <From, To>(value: From | Promise<From>, next: (value: From) => To | Promise<To>): To | Promise<To> =>
  value instanceof Promise ? value.then(next) : next(value);

/**
 * Checks a form's entries, at once if the schema can. An empty field is left out, so that `optional()` passes it and
 * no empty text is coerced to 0.
 *
 * @param required - What to say of a missing value, where the schema has no words for empty text.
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
  /** An issue with one value of a list is that field's. */
  const fieldOf = (path: string): string => (paths.has(path.replace(/\.\d+$/, '')) ? path.replace(/\.\d+$/, '') : path);

  return then(run(), (result): FormOutcome<Output> | Promise<FormOutcome<Output>> => {
    if (!result.issues) return { value: result.value, issues: new Map() };
    const found = result.issues.length ? result.issues : [{ message: required }];
    // For a missing value a library says "expected string". For empty text it has the author's own words.
    const asText = found.some((issue) => isBlank(pathIn(issue))) ? run('') : result;
    return then(asText, (second) => {
      const issues = new Map<string, string[]>();
      for (const issue of found) {
        const path = fieldOf(pathIn(issue));
        const worded = isBlank(path) ? second.issues?.find((each) => pathIn(each) === path) : issue;
        issues.set(path, [...new Set(issues.get(path)).add(worded?.message ?? required)]);
      }
      return { issues };
    });
  });
}
