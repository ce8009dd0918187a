import type { Coercion } from './coerce.js';

/** Reads a CSS length or percentage. A bare number means pixels. `auto` gives `''`, and so does -1, as in RichFaces. */
export const length: Coercion = {
  read(input) {
    const text = typeof input === 'string' || typeof input === 'number' ? String(input).trim() : '?';
    if (/^(auto|-1|)$/i.test(text)) return '';
    const value = Number.isFinite(Number(text)) ? `${Number(text)}px` : text;
    return CSS.supports('left', value) ? value : undefined;
  },
  allowed: 'a number of pixels, a CSS length or auto',
};
