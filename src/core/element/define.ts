import type { FacetryElement } from './element.js';
import { structure } from './watch.js';

/** Defines elements and those that they use. A tag that is taken is skipped, and so is all of it where there is no DOM. */
export function defineElements(classes: readonly (typeof FacetryElement)[]): void {
  if (typeof document === 'undefined') return;
  for (const each of classes.flatMap((elementClass) => [elementClass, ...elementClass.uses])) {
    if (!customElements.get(each.tag)) customElements.define(each.tag, each);
  }
  structure.notify();
}
