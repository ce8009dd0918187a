import { splitList } from '../../../../core/dom/names.js';
import type { Coercion } from '../../../../core/element/coerce.js';

export const POSITION: Coercion = {
  read(input) {
    const [x, y] = (typeof input === 'string' ? splitList(input) : [Object(input).x, Object(input).y]).map(Number);
    return x! >= 0 && y! >= 0 ? { x, y } : undefined;
  },
  allowed: 'two numbers of pixels, x and y',
};
