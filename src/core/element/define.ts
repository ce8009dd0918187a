import type { FacetryElement } from './element.js';
import { structure } from './watch.js';

/**
 * Defines elements and the elements that they use. Skips a tag that is already defined, and does nothing without a DOM.
 */
export function defineElements(classes: readonly (typeof FacetryElement)[]): void {
  if (typeof document === 'undefined') return;
  for (const each of classes.flatMap((elementClass) => [elementClass, ...elementClass.uses])) {
    if (!customElements.get(each.tag)) customElements.define(each.tag, each);
  }
  structure.notify();
}
