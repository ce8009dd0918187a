import { slotted } from '../../core/children.js';
import { report } from '../../core/report.js';
import { scopeAt } from '../../core/scope.js';
import { Template, type Stamp } from '../../core/template.js';

interface Facet {
  node: HTMLElement;
  stamps: Stamp[];
  variables: Record<string, unknown>;
}

/** A copy of declared content, to draw in the table. A template is stamped, and anything else is copied as it is. */
function copyOf(owner: Element, nodes: readonly Node[]): Facet {
  const facet: Facet = { node: document.createElement('span'), stamps: [], variables: {} };
  facet.node.className = 'x-facet';
  for (const node of nodes) {
    if (node instanceof HTMLTemplateElement) {
      const stamp = new Template(owner, node).stamp({ variables: facet.variables, parent: scopeAt(owner) });
      facet.stamps.push(stamp);
      facet.node.append(stamp.fragment);
    } else facet.node.append(node.cloneNode(true));
  }
  const plain = nodes.filter((node) => node instanceof Element && !(node instanceof HTMLTemplateElement)) as Element[];
  const single = '[id],input[name],select[name],textarea[name]';
  if (plain.some((element) => element.matches(single) || element.querySelector(single))) {
    report(owner, 'content in its slots is copied, so an id or a field there would exist twice. Put it in a <template slot>.');
  }
  return facet;
}

/** The drawn copies of an element's slots. They last until its children change, so that what is typed in them stays. */
export class FacetCopies {
  readonly #owner: Element;
  readonly #facets = new Map<string, Facet>();

  constructor(owner: Element) {
    this.#owner = owner;
  }

  /** @param nodes - What to copy, if not all that names the slot. */
  get(name: string, variables?: object, nodes: readonly Node[] = slotted(this.#owner, name)): HTMLElement | undefined {
    if (!nodes.length) return undefined;
    const facet = this.#facets.get(name) ?? copyOf(this.#owner, nodes);
    this.#facets.set(name, facet);
    Object.assign(facet.variables, variables);
    for (const stamp of facet.stamps) stamp.update();
    return facet.node;
  }

  clear(): void {
    this.#facets.clear();
  }
}
