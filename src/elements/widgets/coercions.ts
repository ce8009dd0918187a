import { number, type Coercion } from '../../core/element/coerce.js';

export const color: Coercion = {
  read: (input) => (typeof input === 'string' && CSS.supports('color', input) ? input : undefined),
  allowed: 'a CSS colour',
};

export const share: Coercion = {
  read(input) {
    const value = number({ min: 0 }).read(input) as number;
    return value <= 1 ? value : undefined;
  },
  allowed: 'a number from 0 to 1',
};

export type Point = { x: number; y: number };

export const point: Coercion = {
  read(input) {
    const { x = 0, y = 0 } = Object(input) as Partial<Point>;
    const parts =
      typeof input !== 'object'
        ? String(input)
            .trim()
            .split(/[\s,]+/)
            .map(Number)
        : Array.isArray(input)
          ? input
          : [x, y];
    const fits = parts.length <= 2 && parts.length > 0 && parts.every(Number.isFinite);
    return fits ? { x: parts.at(-2) ?? 0, y: parts.at(-1) } : undefined;
  },
  allowed: 'pixels, as "x,y" or as y alone',
};
