import { attr } from '../../../../core/element/attributes.js';
import { DeclarationElement } from '../../api/feature-element.js';
import type { RowExpression } from '../../api/public-types.js';
import { TREE_CHILDREN } from './misplaced.js';

/** Tells a tree table how to get from a node to its children, where a field does not hold them. */
export class DynamicTreeStructure extends DeclarationElement {
  static override tag = 'x-dynamic-tree-structure';
  static override misplaced = TREE_CHILDREN;

  /** A node's children, or a promise of them. In a table with no `value` or `src`, it gives the roots for no node. */
  @attr.expression() nodeChildren?: RowExpression;

  /** Whether a node is a branch. With it, `node-children` is not asked until the node opens. */
  @attr.expression() nodeHasChildren?: RowExpression;

  /** What identifies a node in the whole tree. By default, the table's `row-key`. */
  @attr.expression() nodeKey?: RowExpression;
}

declare global {
  interface HTMLElementTagNameMap {
    'x-dynamic-tree-structure': DynamicTreeStructure;
  }
}
