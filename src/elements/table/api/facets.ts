import { native } from '../../../core/dom/native.js';
import { report } from '../../../core/element/report.js';
import { scopeAt } from '../../../core/template/scope.js';
import { Template, type Stamp } from '../../../core/template/template.js';
import { markupOf } from '../../shared/markup-of.js';

interface Facet {
  node: HTMLElement;
  stamps: Stamp[];
  variables: Record<string, unknown>;
  /** The markup of the original nodes when they were copied. */
  markup: string;
}

const copies = new WeakMap<Element, Map<string, Facet>>();

const markupOfAll = (nodes: readonly Node[]): string => nodes.map(markupOf).join();

/** Copies declared content, so that it can be drawn in the table. A template is stamped, and any other node is cloned. */
function copyOf(owner: Element, nodes: readonly Node[]): Facet {
  const facet: Omit<Facet, 'markup'> = { node: document.createElement('span'), stamps: [], variables: {} };
  facet.node.className = 'x-facet';
  for (const node of nodes) {
    if (node instanceof HTMLTemplateElement) {
      const stamp = new Template(owner, node).stamp({ variables: facet.variables, parent: scopeAt(owner) });
      facet.stamps.push(stamp);
      facet.node.append(stamp.fragment);
    } else facet.node.append(native(node).cloneNode(true));
  }
  const plain = nodes.filter((node) => node instanceof Element && !(node instanceof HTMLTemplateElement)) as Element[];
  const single = '[id],input[name],select[name],textarea[name]';
  if (plain.some((element) => native(element).matches(single) || native(element).querySelector(single))) {
    report(
      owner,
      'content in its slots is copied, so an id or a field there would exist twice. Put it in a <template slot>.',
    );
  }
  return { ...facet, markup: markupOfAll(nodes) };
}

/**
 * Returns the drawn copy of some children of `owner`. The copy is reused until they change, so text typed into it
 * stays.
 */
export function facetOf(
  owner: Element,
  name: string,
  nodes: readonly Node[],
  variables?: object,
): HTMLElement | undefined {
  if (!nodes.length) return undefined;
  const own = copies.get(owner) ?? new Map<string, Facet>();
  const old = own.get(name);
  const facet = old?.markup === markupOfAll(nodes) ? old : copyOf(owner, nodes);
  copies.set(owner, own.set(name, facet));
  Object.assign(facet.variables, variables);
  for (const stamp of facet.stamps) stamp.update();
  return facet.node;
}
