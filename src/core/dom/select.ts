import type { Coercion } from '../element/coerce.js';
import { rootOf } from './dom.js';
import { native } from './native.js';

export const selector: Coercion = {
  read(input) {
    try {
      if (input) new DocumentFragment().querySelector(String(input));
      return String(input);
    } catch {
      return undefined;
    }
  },
  allowed: 'a CSS selector, in which a colon of an id is written as \\:',
};

/** Returns the elements in the tree of `owner` that match a selector, which the `selector` coercion has checked. */
export const selectAll = (owner: Element, text?: string): Element[] =>
  text ? [...native(rootOf(owner)).querySelectorAll(text)] : [];
