import { formatMessage } from '../data/message-format.js';
import { checkForm } from '../data/validation/check-form.js';
import { fromConstraints, type Constraints } from '../data/validation/constraints.js';
import { pathOf } from '../data/validation/form-values.js';
import { VALIDATION_TEXT, type BuiltInMessage } from '../data/validation/messages.js';
import { isStandardSchema, type StandardSchema } from '../data/validation/standard-schema.js';
import { readAjaxRequest } from './ajax-request.js';
import { RequestError } from './request-error.js';

const MAX_FIELDS = 10_000;

export interface ValidateOptions {
  /** The groups of constraints to check. By default `Default`. */
  groups?: readonly string[];
  /** Texts by their key: the built-in `validation.…` ones, and those that constraints name. */
  messages?: Readonly<Record<string, string>>;
}

interface Checked {
  /** What was sent, to fill the form with again. */
  fields: FormData;
  /** The messages by the name of their field, and under `''` the others. A valid field has an empty list. */
  messages: Record<string, string[]>;
  /** The request only asks whether its fields are valid, so save nothing. `messages` is about those alone. */
  checkOnly: boolean;
}

/** `value` is what the schema made of the fields. It is there only if the whole form is valid, and is to be saved. */
export type Validated<Output> = Checked & ({ valid: true; value: Output } | { valid: false; value?: undefined });

async function fieldsOf(request: Request): Promise<FormData> {
  if (request.method === 'GET') {
    const fields = new FormData();
    for (const [name, value] of new URL(request.url).searchParams) fields.append(name, value);
    return fields;
  }
  const type = request.headers.get('Content-Type') ?? '';
  if (!/^(application\/x-www-form-urlencoded|multipart\/form-data)\b/i.test(type))
    throw new RequestError(`The body is not a form: its type is ${JSON.stringify(type.slice(0, 80))}.`, 415);
  if (request.bodyUsed) throw new TypeError('validateRequest(): the body has been read already. Pass request.clone().');
  return request.formData().catch((error: unknown) => {
    throw error instanceof TypeError ? new RequestError('The body is a broken form.') : error;
  });
}

async function validate<Output>(
  fields: FormData,
  checkOnly: boolean,
  schema: StandardSchema<Output> | Constraints,
  { groups, messages: texts = {} }: ValidateOptions = {},
): Promise<Validated<Output>> {
  const lookUp = (key: string): string | undefined => (Object.hasOwn(texts, key) ? texts[key] : undefined);
  const translate = ([key, ...values]: BuiltInMessage): string =>
    formatMessage(lookUp(key) ?? VALIDATION_TEXT[key], Object.fromEntries(values.entries()), false);
  const standard = isStandardSchema(schema) ? schema : fromConstraints(schema, { groups, translate, lookUp });
  const { value, issues } = await checkForm<unknown>(standard, fields, translate(['validation.required']));

  const names = new Map([...fields.keys()].map((name) => [pathOf(name), name]));
  const paths = new Set(checkOnly ? names.keys() : ['', ...names.keys(), ...issues.keys()]);
  const messages = Object.fromEntries([...paths].map((path) => [names.get(path) ?? path, issues.get(path) ?? []]));
  const checked = { fields, messages, checkOnly };
  return checkOnly || issues.size ? { ...checked, valid: false } : { ...checked, valid: true, value: value as Output };
}

/**
 * Checks the fields of a request against the schema that `x-validate-all` has, and reads them as that does. Throws a
 * `RequestError` for a body that is no form, and an error that names a broken constraint.
 */
export async function validateRequest<Output = Record<string, unknown>>(
  request: Request,
  schema: StandardSchema<Output> | Constraints,
  options?: ValidateOptions,
): Promise<Validated<Output>> {
  const checkOnly = !!readAjaxRequest(request)?.bypassUpdates;
  const fields = await fieldsOf(request);
  if ([...fields].length > MAX_FIELDS) throw new RequestError(`The form has more than ${MAX_FIELDS} fields.`, 413);
  return validate(fields, checkOnly, schema, options);
}

/** As `validateRequest`, for values that came in another way, such as a line of a file. Each is read as the text of a field. */
export function validateValues<Output = Record<string, unknown>>(
  values: Readonly<Record<string, string | number | undefined>>,
  schema: StandardSchema<Output> | Constraints,
  options?: ValidateOptions,
): Promise<Validated<Output>> {
  const fields = new FormData();
  for (const [name, value] of Object.entries(values)) fields.append(name, String(value ?? ''));
  return validate(fields, false, schema, options);
}
