import { specsOf } from '../../../../core/element/attributes.js';
import { FacetryElement } from '../../../../core/element/element.js';
import { Template } from '../../../../core/template/template.js';

/** A sub-table's attributes that are not for the table in each row. */
const OWN = /^(id|slot|expanded|expand-?mode|on.*)$/;

/** Tells a copy which of the author's tags it is of, until it has been given that one's properties. */
const MARK = 'data-x-of';

/** An untouched element of each class, which has its defaults. */
const samples = new WeakMap<object, object>();

/** What script or a framework has set on a tag, and no attribute tells of. */
function propertiesOf(element: Element): [string, unknown][] {
  const elementClass = element.constructor as new () => Element;
  if (!samples.has(elementClass)) samples.set(elementClass, new elementClass());
  return specsOf(elementClass).flatMap(({ property, attributes }) => {
    const [value, usual] = [element, samples.get(elementClass)!].map((each) => Reflect.get(each, property));
    const untouched = value === usual || (value?.length === 0 && usual?.length === 0);
    return untouched || attributes.some((each) => element.hasAttribute(each)) ? [] : [[property, value]];
  });
}

/** The table that a sub-table puts under a row: a copy of its attributes and children, with their properties. */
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

  /** The tags whose properties it passes on. */
  get tags(): FacetryElement[] {
    return this.#originals.filter((each) => each instanceof FacetryElement);
  }

  /** Whether one of those has changed since it was made. */
  get isStale(): boolean {
    const [before, now] = [this.#properties.flat(2), this.#read().flat(2)];
    return before.length !== now.length || now.some((each, at) => !Object.is(each, before[at]));
  }

  /** Gives the tags in a fresh stamp their properties. */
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
