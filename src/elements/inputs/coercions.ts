import * as coerce from '../../core/element/coerce.js';
import { Mask } from '../../data/formats/mask.js';

/** Rejects an invalid pattern, which a native field would ignore silently. */
export const pattern: coerce.Coercion = {
  read(input) {
    try {
      new RegExp(input as string, 'v');
      return String(input instanceof RegExp ? input.source : input);
    } catch {
      return undefined;
    }
  },
  allowed: 'a regular expression as HTML has it, where ( ) [ { / - | need a backslash inside [ ]',
};

export const mask: coerce.Coercion = {
  read(input) {
    try {
      if (input !== '') new Mask(input as string);
      return input;
    } catch {
      return undefined;
    }
  },
  allowed:
    'a mask such as (999) 999-9999, with 9 for a digit, a or A for a letter, * or # for either, and at most one ?',
};

const finite = coerce.number({});

export const numberOrNone: coerce.Coercion = {
  read: (input) => (typeof input === 'string' && !input.trim() ? null : finite.read(input)),
  allowed: 'a number with a point and no groups, such as 1234.5, or nothing',
};

const texts = coerce.list(coerce.string);

/** Parses several values from an array, a JSON array or a list. */
export const valueList: coerce.Coercion = {
  read(input) {
    const items = typeof input === 'string' && /^\s*\[/.test(input) ? coerce.data.read(input) : input;
    const values = items === undefined ? undefined : (texts.read(items) as string[] | undefined);
    return values && [...new Set(values)];
  },
  allowed: 'an array of texts or numbers, as JSON or as a list',
};

/** The value of a field that holds one value or several. The field itself reads a text as a list if it must. */
export const textOrList: coerce.Coercion = {
  read: (input) => (Array.isArray(input) ? valueList : coerce.string).read(input),
  allowed: 'text or, with multiple, an array of texts or numbers',
};
