// Keeps the values of `PART-style` and `PART-class`, which `parts.ts` applies.
import type { ReactiveElement } from 'lit';
import { camel } from '../dom/names.js';
import { declare } from '../element/attributes.js';
import { string } from '../element/coerce.js';
import { partAttributesOf, type State } from './part-attributes.js';

export type PartStyle = Record<'style' | 'class', Partial<Record<State, string>>>;

/** The styles and classes that each element has been given, by the name of the part. */
export const partStyles = new WeakMap<Element, Map<string, PartStyle>>();

/** Declares the attributes `PART-style` and `PART-class`, and their variants for states, for each of `names`. */
export function declareParts(prototype: ReactiveElement, names: readonly string[]): void {
  for (const { name: attribute, part: name, state, kind } of partAttributesOf(names)) {
    const holder: PropertyDescriptor & ThisType<Element> = {
      get() {
        return partStyles.get(this)?.get(name)?.[kind][state];
      },
      set(value?: string) {
        const own = partStyles.get(this) ?? new Map<string, PartStyle>();
        const partStyle = own.get(name) ?? { style: {}, class: {} };
        partStyle[kind][state] = value;
        partStyles.set(this, own.set(name, partStyle));
      },
    };
    declare(prototype, camel(attribute), string, {}, holder);
  }
}
