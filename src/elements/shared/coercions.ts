import type { Coercion } from '../../core/element/coerce.js';

export const SEPARATOR: Coercion = {
  read: (input) => (typeof input === 'string' && /^([^"\r\n]|tab|none)$/.test(input) ? input : undefined),
  allowed: 'one character, tab or none',
};
