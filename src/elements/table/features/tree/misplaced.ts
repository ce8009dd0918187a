import { TABLE_CHILDREN } from '../../api/feature-element.js';

/** Selects the tags that belong directly in a tree table. One of them is inside another only if an end tag is missing. */
export const TREE_CHILDREN = `${TABLE_CHILDREN},x-tree-column,x-dynamic-tree-structure,x-single-node-selection,x-multiple-node-selection`;
