import { bindScope, scopeAt, type Scope } from '../../core/template/scope.js';
import type { Outline } from './outline.js';
import type { Item, Rows } from './rows.js';
import type { TreeNode } from './tree-node.js';

const scopes = new WeakMap<Element, Scope>();

const elementIn = (node: Item): TreeNode => node.data as TreeNode;

/** Shows and hides the author's own nodes, where they stand. */
export class StaticRows implements Rows {
  readonly #outline: Outline;
  #nodes: readonly Item[] = [];

  constructor(outline: Outline) {
    this.#outline = outline;
  }

  /** Gives every node its key, shown or not, for its own properties and for the behaviours in it. */
  adopt(): void {
    for (const node of this.#outline.model.descendants()) {
      const element = elementIn(node);
      if (!scopes.has(element)) {
        // A loop that stamped it has given it variables, which stay in reach.
        const parent = scopeAt(element);
        scopes.set(element, { variables: {}, parent, row: parent.row });
        bindScope(element, scopes.get(element)!);
      }
      scopes.get(element)!.key = element.nodeKey = node.key;
    }
  }

  draw(nodes: readonly Item[]): void {
    const shown = new Set(nodes.map(elementIn));
    for (const element of this.#nodes.map(elementIn)) if (!shown.has(element)) element.setShown(false);
    this.#nodes = nodes;
    for (const node of nodes) {
      elementIn(node).row.paint(this.#outline, node);
      elementIn(node).setShown(true);
    }
    this.#outline.demand(nodes);
  }

  reveal(at: number): HTMLElement {
    const element = this.elementOf(this.#nodes[at]!);
    element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    return element;
  }

  elementOf(node: Item): HTMLElement {
    return elementIn(node).row.element;
  }
}
