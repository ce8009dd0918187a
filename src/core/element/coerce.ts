import { sameName, splitList } from '../dom/names.js';

/** How text, or a value of the wrong type, becomes the value of a property. */
export interface Coercion {
  /** The value, or `undefined` where the input makes no sense. It is never given `null` or `undefined`. */
  read(input: unknown): unknown;
  /** Completes "Use …" in the error for such input. */
  allowed: string;
}

export interface NumberLimits {
  min?: number;
  integer?: boolean;
}

const isText = (input: unknown): input is string => typeof input === 'string';
const isScalar = (input: unknown): boolean => typeof input !== 'object' && typeof input !== 'function';

/** Present is true, as in HTML, but for the word `false`, which is what frameworks and templates write. */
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
});

export const oneOf = (values: readonly string[]): Coercion => ({
  read: (input) => values.find((value) => isText(input) && sameName(value, input.trim())),
  allowed: `one of ${values.join(', ')}`,
});

/** An item that holds a space or a comma needs JSON. Other text in brackets may be a selector. */
export const list = (item: Coercion): Coercion => ({
  read(input) {
    const items = isScalar(input)
      ? (/^\s*\[/.test(input as string) && data.read(input)) || splitList(String(input))
      : input;
    const values = Array.isArray(items) ? items.map(item.read) : [undefined];
    return values.includes(undefined) ? undefined : values;
  },
  allowed: `a list with ${item.allowed} for each item`,
});

/** Only text that starts as an expression is one: JSON that a server printed may hold `#{` anywhere inside. */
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
