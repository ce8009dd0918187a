import { list, string, type Coercion } from '../../core/coerce.js';

/** The value of JSON text. Nothing, for any other text. */
export function fromJson(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** Reads a list of keys. A key may hold spaces and commas, so the list may be JSON too. */
export const keyList: Coercion = {
  read: (input) => list(string).read((typeof input === 'string' && fromJson(input)) || input),
  allowed: 'a list of keys, or a JSON array of them',
};
