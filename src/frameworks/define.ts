import { hooks } from '../core/element/attributes.js';
import type { FacetryElement } from '../core/element/element.js';
import { define as defineTags } from '../elements/define.js';
import { acceptKebabNames } from './kebab-names.js';
import { patternHooks } from './patterns.js';

/** Defines elements for a page that may be drawn by Vue, React or Angular, which set properties in place of attributes. */
export function define(...classes: (typeof FacetryElement)[]): void {
  if (typeof document === 'undefined') return;
  Object.assign(hooks, patternHooks);
  for (const each of classes.flatMap((elementClass) => [elementClass, ...elementClass.uses])) acceptKebabNames(each);
  defineTags(...classes);
}
