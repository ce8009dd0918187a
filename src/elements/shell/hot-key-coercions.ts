import type { Coercion } from '../../core/element/coerce.js';
import { readCombinations } from './key-combinations.js';

export const keys: Coercion = {
  read: (input) => (typeof input === 'string' && readCombinations(input) ? input : undefined),
  allowed: 'keys such as "mod+s", "shift+F2" or "/ mod+k"',
};
