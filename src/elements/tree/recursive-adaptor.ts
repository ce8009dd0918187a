import { attr } from '../../core/element/attributes.js';
import { collection, TreeModelAdaptor, type NodeCollection } from './adaptor.js';

/** An adaptor that also applies to its own nodes, as for nested folders. `nodes` gives the children of each node. */
export class TreeModelRecursiveAdaptor extends TreeModelAdaptor {
  static override tag = 'x-tree-model-recursive-adaptor';

  /** The collection that the recursion starts with. By default `nodes`. */
  @attr.custom(collection, { evaluated: true }) roots?: NodeCollection;
}

declare global {
  interface HTMLElementTagNameMap {
    'x-tree-model-recursive-adaptor': TreeModelRecursiveAdaptor;
  }
}
