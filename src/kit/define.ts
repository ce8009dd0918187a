import { specsOf } from '../core/element/attributes.js';
import type { FacetryElement } from '../core/element/element.js';
import { define as defineTags } from '../frameworks/define.js';

/** Defines elements under their `static tag`. It skips a tag that is taken, and does nothing where there is no DOM. */
export function define(...classes: (typeof FacetryElement)[]): void {
  for (const each of classes) {
    if (!each.tag) throw new TypeError(`define(): ${each.name} needs a name: static tag = 'my-name'.`);
  }
  defineTags(...classes);
  if (typeof document === 'undefined') return;
  for (const each of classes.filter((elementClass) => customElements.get(elementClass.tag) === elementClass)) {
    const sample = new each();
    const hidden = specsOf(each).find(({ property }) => Object.hasOwn(sample, property));
    if (!hidden) continue;
    throw new TypeError(
      `<${each.tag}>: the class field "${hidden.property}" hides its attribute. Compile with "useDefineForClassFields": false.`,
    );
  }
}
