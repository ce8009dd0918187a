// Looks up Facetry's tags, with their attributes, events and slots, in the manifest.
import { bare, kebab } from '../../core/dom/names.js';
import * as coerce from '../../core/element/coerce.js';
import { partAttributesOf } from '../../core/styles/part-attributes.js';
import { readOwnFile } from '../files.js';
import { coercionFrom, type CoercionDescription } from './coercions.js';

interface Named {
  name: string;
}

interface Declaration {
  tagName: string;
  behavior?: boolean;
  attributes?: (Named & { fieldName?: string; coercion?: CoercionDescription; evaluated?: boolean })[];
  styledParts: string[];
  evaluatesAttributes?: string;
  events?: Named[];
  slots?: Named[];
}

export interface FacetryAttribute {
  /** The attribute's main name, which the docs use, even if it was looked up by an alias. */
  name: string;
  coercion: coerce.Coercion;
  /** True if the tag evaluates an expression in this attribute, even outside a template. */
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

  constructor({
    tagName,
    behavior = false,
    attributes = [],
    events,
    slots,
    styledParts,
    evaluatesAttributes,
  }: Declaration) {
    this.name = tagName;
    this.behavior = behavior;
    this.#events = byBareName(events);
    this.#slots = byBareName(slots);
    this.#evaluates = evaluatesAttributes ? new RegExp(evaluatesAttributes) : undefined;
    for (const { name } of partAttributesOf(styledParts)) {
      this.#attributes.set(bare(name), { name, coercion: coerce.string, evaluated: this.evaluates(name) });
    }
    for (const { name: spelling, fieldName, coercion, evaluated = false } of attributes) {
      const name = fieldName ? kebab(fieldName) : spelling;
      this.#attributes.set(bare(spelling), {
        name,
        coercion: coercionFrom(coercion),
        evaluated: evaluated || (!!fieldName && this.evaluates(name)),
      });
    }
  }

  attribute(name: string): FacetryAttribute | undefined {
    return this.#attributes.get(bare(name));
  }

  /** Returns true if the tag evaluates an attribute again for each of its items. */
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

/** Returns the Facetry tag with that name, which may be an original tag's local name, such as `dataTable`. */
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
