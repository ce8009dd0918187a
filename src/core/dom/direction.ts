import { native } from './native.js';

/** Returns 1 for left-to-right text, and -1 for right-to-left text. */
export const directionOf = (element: Element): 1 | -1 => (native(element).matches(':dir(rtl)') ? -1 : 1);
