import { specsOf } from '../../../../core/element/attributes.js';
import { FacetryElement } from '../../../../core/element/element.js';
import { Template } from '../../../../core/template/template.js';

/** Matches the attributes of a sub-table that are not copied to the table in each row. */
const OWN = /^(id|slot|expanded|expand-?mode|on.*)$/;

/** This attribute links a copy to the author's tag, until the copy has been given that tag's properties. */
const MARK = 'data-x-of';

/** A new element of each class, from which its default values are read. */
const samples = new WeakMap<object, object>();

/** Returns the properties that script or a framework has set on a tag, and that no attribute shows. */
function propertiesOf(element: Element): [string, unknown][] {
  const elementClass = element.constructor as new () => Element;
  if (!samples.has(elementClass)) samples.set(elementClass, new elementClass());
  return specsOf(elementClass).flatMap(({ property, attributes }) => {
    const [value, usual] = [element, samples.get(elementClass)!].map((each) => Reflect.get(each, property));
    const untouched = value === usual || (value?.length === 0 && usual?.length === 0);
    return untouched || attributes.some((each) => element.hasAttribute(each)) ? [] : [[property, value]];
  });
}

/**
 * The template for the table that a sub-table puts under a row. It copies the sub-table's attributes, children and
 * properties.
 */
export class SubTableTemplate {
  readonly template: Template;
  readonly #originals: Element[];
  readonly #properties: [string, unknown][][];

  constructor(owner: Element) {
    const source = document.createElement('template');
    const inert = source.content.ownerDocument;
    const table = source.content.appendChild(inert.createElement('x-data-table'));
    for (const each of owner.attributes) if (!OWN.test(each.name)) table.setAttributeNode(inert.importNode(each));
    table.append(...[...owner.children].map((child) => inert.importNode(child, true)));
    const copies = [table, ...table.querySelectorAll('*')];
    this.#originals = [owner, ...owner.querySelectorAll('*')];
    this.#properties = this.#read();
    this.#properties.forEach((each, at) => each.length && copies[at]!.setAttribute(MARK, String(at)));
    this.template = new Template(owner, source);
  }

  /** The author's tags whose properties are passed on to the copies. */
  get tags(): FacetryElement[] {
    return this.#originals.filter((each) => each instanceof FacetryElement);
  }

  /** Whether a property of one of those tags has changed since the template was made. */
  get isStale(): boolean {
    const [before, now] = [this.#properties.flat(2), this.#read().flat(2)];
    return before.length !== now.length || now.some((each, at) => !Object.is(each, before[at]));
  }

  /** Sets the properties on the tags in a new copy of the template. */
  configure(fragment: DocumentFragment): void {
    for (const copy of fragment.querySelectorAll(`[${MARK}]`)) {
      const properties = this.#properties[Number(copy.getAttribute(MARK))]!;
      copy.removeAttribute(MARK);
      Object.assign(copy, Object.fromEntries(properties));
    }
  }

  #read(): [string, unknown][][] {
    return this.#originals.map((each, at) =>
      each instanceof FacetryElement && !each.closest('template')
        ? propertiesOf(each).filter(([property]) => at || !OWN.test(property.toLowerCase()))
        : [],
    );
  }
}
