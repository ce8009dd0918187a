import { sameName, splitList } from '../dom/names.js';

/** Converts an attribute's text, or a value of the wrong type, into the value of a property. */
export interface Coercion {
  /** Returns the value, or `undefined` if the input is invalid. The input is never `null` or `undefined`. */
  read(input: unknown): unknown;
  /** Describes valid input. It completes the sentence "Use …" in the error message. */
  allowed: string;
  /** The arguments of `number`, `oneOf` or `list`, if one of them made this coercion. The manifest records them. */
  limits?: NumberLimits;
  values?: readonly string[];
  item?: Coercion;
}

export interface NumberLimits {
  min?: number;
  integer?: boolean;
}

const isText = (input: unknown): input is string => typeof input === 'string';
const isScalar = (input: unknown): boolean => typeof input !== 'object' && typeof input !== 'function';

/** Any text is true, as in HTML, except for `false`, which frameworks and server templates write. */
export const toBoolean = (input: unknown): boolean => (isText(input) ? !/^\s*false\s*$/i.test(input) : !!input);

export const boolean: Coercion = {
  read: (input) => (isScalar(input) ? toBoolean(input) : undefined),
  allowed: 'true or false',
};

export const string: Coercion = {
  read: (input) => (isScalar(input) || input instanceof URL ? String(input) : undefined),
  allowed: 'text',
};

export const number = ({ min = -Infinity, integer }: NumberLimits): Coercion => ({
  read(input) {
    const value = isText(input) && input.trim() ? Number(input) : input;
    return (integer ? Number.isInteger : Number.isFinite)(value) && (value as number) >= min ? value : undefined;
  },
  allowed: `a ${integer ? 'whole ' : ''}number${min > -Infinity ? ` from ${min} up` : ''}`,
  limits: { min, integer },
});

export const oneOf = (values: readonly string[]): Coercion => ({
  read: (input) => values.find((value) => isText(input) && sameName(value, input.trim())),
  allowed: `one of ${values.join(', ')}`,
  values,
});

/**
 * Reads a list that is separated by spaces or commas, or a JSON array, whose items may contain those. Text in brackets
 * that is not JSON is read as a plain list, since it may be a selector.
 */
export const list = (item: Coercion): Coercion => ({
  read(input) {
    const items = isScalar(input)
      ? (/^\s*\[/.test(input as string) && data.read(input)) || splitList(String(input))
      : input;
    const values = Array.isArray(items) ? items.map(item.read) : [undefined];
    return values.includes(undefined) ? undefined : values;
  },
  allowed: `a list with ${item.allowed} for each item`,
  item,
});

/**
 * Returns true if the input starts with `#{`. Later occurrences do not count, since JSON from a server may contain
 * them.
 */
export const isExpression = (input: unknown): input is string => isText(input) && /^\s*#\{/.test(input);

export const data: Coercion = {
  read(input) {
    if (!isText(input) || isExpression(input)) return input;
    try {
      return JSON.parse(input) ?? undefined;
    } catch {
      return undefined;
    }
  },
  allowed: 'JSON or an expression in #{…}',
};

export const expression: Coercion = {
  read: (input) => (typeof input === 'function' ? input : string.read(input)),
  allowed: 'an expression or a function',
};

export const callback: Coercion = {
  read: (input) => (typeof input === 'function' ? input : undefined),
  allowed: 'a function',
};
