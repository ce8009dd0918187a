// What our tags have. Names, events and slots are the manifest's. Only a class knows which values an attribute takes,
// whether it evaluates them, and which parts can be styled.
import { bare, kebab } from '../../core/dom/names.js';
import { specsOf } from '../../core/element/attributes.js';
import * as coerce from '../../core/element/coerce.js';
import type { FacetryElement } from '../../core/element/element.js';
import * as classes from '../../elements/index.js';
import { readOwnFile } from '../files.js';

interface Named {
  name: string;
}

interface Declaration {
  tagName: string;
  behavior?: boolean;
  attributes?: (Named & { fieldName?: string })[];
  events?: Named[];
  slots?: Named[];
}

export interface FacetryAttribute {
  /** Of an attribute with several names, the one that the docs use. */
  name: string;
  coercion: coerce.Coercion;
  /** The tag evaluates an expression in it, also outside a template. */
  evaluated: boolean;
}

const byBareName = (list: Named[] = []): Map<string, string> => new Map(list.map(({ name }) => [bare(name), name]));

export class FacetryTag {
  readonly name: string;
  readonly behavior: boolean;
  readonly #attributes = new Map<string, FacetryAttribute>();
  readonly #events: Map<string, string>;
  readonly #slots: Map<string, string>;
  readonly #evaluates?: RegExp;

  constructor({ tagName, behavior = false, attributes = [], events, slots }: Declaration) {
    const elementClass = Object.values<unknown>(classes).find(
      (each) => (each as typeof FacetryElement).tag === tagName,
    ) as typeof FacetryElement;
    this.name = tagName;
    this.behavior = behavior;
    this.#events = byBareName(events);
    this.#slots = byBareName(slots);
    this.#evaluates = elementClass.evaluatesAttributes;
    for (const { name } of attributes)
      this.#attributes.set(bare(name), { name, coercion: coerce.string, evaluated: false });
    // Asking for these makes the class declare the attributes of its parts.
    const observed = elementClass.observedAttributes;
    for (const { property, attributes: spellings, coercion, evaluated } of specsOf(elementClass)) {
      const name = kebab(property);
      const attribute = { name, coercion, evaluated: evaluated === true || this.evaluates(name) };
      for (const spelling of spellings)
        if (observed.includes(spelling)) this.#attributes.set(bare(spelling), attribute);
    }
  }

  attribute(name: string): FacetryAttribute | undefined {
    return this.#attributes.get(bare(name));
  }

  /** Whether it evaluates an attribute afresh for each of its items. */
  evaluates(name: string): boolean {
    return !!this.#evaluates?.test(name);
  }

  fires(event: string): boolean {
    return this.#events.has(event);
  }

  slot(name: string): string | undefined {
    return this.#slots.get(bare(name)) || undefined;
  }
}

let declarations: Map<string, Declaration> | undefined;
const tags = new Map<Declaration, FacetryTag>();

/** Our tag of that name, which may be an original's local name: `dataTable`. */
export function facetryTag(name: string): FacetryTag | undefined {
  declarations ??= new Map(
    (JSON.parse(readOwnFile('custom-elements.json')) as { modules: { declarations: Declaration[] }[] }).modules
      .flatMap((module) => module.declarations)
      .map((each) => [bare(each.tagName.slice(2)), each]),
  );
  const declaration = declarations.get(bare(name.replace(/^x-/, '')));
  if (declaration && !tags.has(declaration)) tags.set(declaration, new FacetryTag(declaration));
  return declaration && tags.get(declaration);
}
