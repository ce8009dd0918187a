import { flatAncestry, focusedElement } from './dom.js';

/**
 * Returns true if the focus is on an element or inside it. Use it in place of `:focus-within`, which Chromium does not
 * match when the focus is in a popup or a dialog inside the element.
 */
export const hasFocusWithin = (element: Element): boolean => flatAncestry(focusedElement()).includes(element);
