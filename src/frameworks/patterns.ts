// Vue and React create live elements for a template's children, and pass Facetry's settings to them as properties. A
// template is stamped by copying, and a copy has only attributes. So for an element in a template (a "pattern"), each
// property is written to its attribute.
import { kebab } from '../core/dom/names.js';
import { specsOf, type hooks } from '../core/element/attributes.js';
import { report } from '../core/element/report.js';
import { hasExpression } from '../core/template/expression/interpolate.js';
import { NO_FORM } from '../core/template/template.js';

/**
 * The properties that an element was given before it was first connected, when it is not yet known whether it is a
 * pattern.
 */
const early = new WeakMap<Element, Map<string, { input: unknown; excused: boolean }>>();
const isPattern = new WeakMap<Element, boolean>();
const untouched = new WeakMap<object, Element>();

/** Returns true if a value came from the class's initialiser, and not from the author. */
function isInitial({ constructor }: Element, property: string, input: unknown): boolean {
  if (!untouched.has(constructor)) untouched.set(constructor, new (constructor as new () => Element)());
  const initial = early.get(untouched.get(constructor)!)?.get(property)?.input;
  return initial === input || (Array.isArray(initial) && JSON.stringify(initial) === JSON.stringify(input));
}

function write(element: Element, property: string, input: unknown): void {
  const { attributes = [] } = specsOf(element.constructor).findLast((spec) => spec.property === property) ?? {};
  const present = attributes.find((each) => element.hasAttribute(each));
  if (input == null) return void (present && element.removeAttribute(present));
  const name = present ?? attributes[0];
  if (!name || typeof input === 'object' || typeof input === 'function') {
    const way = 'Give it to provide(), and name it in #{…}; or use a renderer in place of the template.';
    return report(element, `${kebab(property)} is in a template, whose copies can only be given text. ${way}`);
  }
  if (element.getAttribute(name) !== String(input)) element.setAttribute(name, String(input));
}

export const patternHooks: Required<typeof hooks> = {
  set(element, property, input, refused) {
    const pattern = isPattern.get(element);
    if (pattern === false) return false;
    const excused = refused && typeof input === 'string' && hasExpression(input);
    // A field sets its `disabled` attribute for any text, which comes back here as `''`. That must not replace the
    // expression.
    const echo = input === '' && element.getAttribute(property) === '' && !!early.get(element)?.get(property)?.input;
    if (pattern) write(element, property, input);
    else if (!echo) early.set(element, (early.get(element) ?? new Map()).set(property, { input, excused }));
    return excused;
  },

  connected(element) {
    const pattern = !!element.closest('template');
    const given = early.get(element) ?? [];
    isPattern.set(element, pattern);
    early.delete(element);
    for (const [property, { input, excused }] of given) {
      if (pattern && !isInitial(element, property, input)) write(element, property, input);
      // Setting the value again reports it as invalid.
      if (!pattern && excused) Reflect.set(element, property, input);
    }
    if (pattern && 'formAssociated' in element.constructor && !element.hasAttribute('form'))
      element.setAttribute('form', NO_FORM);
  },
};
