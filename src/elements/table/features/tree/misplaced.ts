import { TABLE_CHILDREN } from '../../api/feature-element.js';

/** The tags that belong directly in a tree table, and so can be inside each other only for want of an end tag. */
export const TREE_CHILDREN = `${TABLE_CHILDREN},x-tree-column,x-dynamic-tree-structure,x-single-node-selection,x-multiple-node-selection`;
