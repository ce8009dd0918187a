import { SingleRowSelection } from '../selection/single-row-selection.js';
import { TREE_CHILDREN } from './misplaced.js';

/** Lets the user select one node of a tree table. It stays selected while its branch is closed. */
export class SingleNodeSelection extends SingleRowSelection {
  static override tag = 'x-single-node-selection';
  static override misplaced = TREE_CHILDREN;
}

declare global {
  interface HTMLElementTagNameMap {
    'x-single-node-selection': SingleNodeSelection;
  }
}
