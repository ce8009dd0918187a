import { kebab } from '../core/dom/names.js';
import { specsOf } from '../core/element/attributes.js';
import type { Coercion } from '../core/element/coerce.js';
import type { FacetryElement } from '../core/element/element.js';

const SAMPLES = [[], () => {}, new Date(0)];

const known = new WeakMap<Coercion, boolean>();

function takesObjects(coercion: Coercion): boolean {
  if (!known.has(coercion))
    known.set(
      coercion,
      SAMPLES.some((sample) => coercion.read(sample) !== undefined),
    );
  return known.get(coercion)!;
}

/**
 * Vue and React set a property only if it has the very name that is bound, and otherwise an attribute, which turns an
 * array or a function into text. So a property that takes those answers to its name in kebab case too.
 *
 * The others stay attributes: as a property, Vue would turn `undefined` into 0 or false, where the default is meant.
 */
export function acceptKebabNames(elementClass: typeof FacetryElement): void {
  const { prototype } = elementClass;
  for (const { property, names, coercion } of specsOf(elementClass)) {
    if (!takesObjects(coercion)) continue;
    for (const name of names.map(kebab).filter((each) => !(each in prototype))) {
      Object.defineProperty(prototype, name, {
        configurable: true,
        // Vue chooses what to write for `null` by the type of the old value, and for this one it writes `null`.
        get: () => undefined,
        set(this: Element, value: unknown) {
          Reflect.set(this, property, value);
        },
      });
    }
  }
}
