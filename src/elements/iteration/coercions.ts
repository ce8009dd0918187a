import { splitList } from '../../core/dom/names.js';
import { data, isExpression, number, type Coercion } from '../../core/element/coerce.js';
import { isPlainObject } from './items.js';

export const whole = number({ integer: true });

export const bound: Coercion = {
  read: (input) => (isExpression(input) ? input : whole.read(input)),
  allowed: 'a whole number or an expression in #{…}',
};

export const outcomes: Coercion = {
  read(input) {
    if (typeof input === 'string' && !input.trim().startsWith('{')) {
      const pairs = splitList(input.replace(/\s*[:=]\s*/g, ':')).map((pair) => pair.split(':'));
      return pairs.every((pair) => pair.length === 2 && pair.every(Boolean)) ? Object.fromEntries(pairs) : undefined;
    }
    const value = data.read(input);
    return isPlainObject(value) && Object.values(value).every((each) => typeof each === 'string') ? value : undefined;
  },
  allowed: 'pairs such as "switch:login cancel:start", or an object from outcomes to names of states',
};
