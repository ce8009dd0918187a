import { bindScope, scopeAt, type Scope } from '../../core/template/scope.js';
import type { TreeController } from './tree-controller.js';
import type { Item, Rows } from './rows.js';
import type { TreeNode } from './tree-node.js';

const scopes = new WeakMap<Element, Scope>();

const elementIn = (node: Item): TreeNode => node.data as TreeNode;

/** Shows and hides the author's `x-tree-node` elements in place. */
export class StaticRows implements Rows {
  readonly #controller: TreeController;
  #nodes: readonly Item[] = [];

  constructor(controller: TreeController) {
    this.#controller = controller;
  }

  /**
   * Gives every node its key, even if it is hidden. The node's own properties and the behaviours inside it need the
   * key.
   */
  adopt(): void {
    for (const node of this.#controller.model.descendants()) {
      const element = elementIn(node);
      if (!scopes.has(element)) {
        // If a loop stamped the node, the loop's variables stay available through the parent scope.
        const parent = scopeAt(element);
        scopes.set(element, { variables: {}, parent, row: parent.row });
        bindScope(element, scopes.get(element)!);
      }
      element.nodeKey = node.key;
      scopes.get(element)!.key = node.key;
    }
  }

  draw(nodes: readonly Item[]): void {
    const shown = new Set(nodes.map(elementIn));
    for (const element of this.#nodes.map(elementIn)) if (!shown.has(element)) element.setShown(false);
    this.#nodes = nodes;
    for (const node of nodes) {
      elementIn(node).row.update(this.#controller, node);
      elementIn(node).setShown(true);
    }
    this.#controller.demand(nodes);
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
