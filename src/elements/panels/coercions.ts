import type { Coercion } from '../../core/element/coerce.js';
import { length } from '../../core/element/length.js';

/** Reads a CSS length that is not negative, and can be used in `calc()`. */
export const extent: Coercion = {
  read(input) {
    const css = length.read(input) as string | undefined;
    return css && !css.startsWith('-') && CSS.supports('width', `calc(${css} + 0px)`) ? css : undefined;
  },
  allowed: 'a number of pixels or a CSS length, such as 16rem or 25%',
};
