import { fieldReader } from '../../../../core/template/expression/access.js';
import { rowExpression } from '../../../../core/template/expression/interpolate.js';
import { isTrue } from '../../../../core/template/expression/conversions.js';
import type { Children, TreeNode, TreeStructure } from '../../../../data/tree/node.js';
import { declaresChildren } from '../../../../data/tree/wire.js';
import type { RowExpression } from '../../api/public-types.js';
import type { TreeFeature } from './tree-feature.js';

/** Returns the rows from a node's root down to the node itself. */
export const pathOf = (node?: TreeNode): unknown[] => node?.path.map(({ data }) => data) ?? [];

/** Turns an expression into a function of a node. The table's names for the level and the path are in scope. */
export function nodeReader(
  feature: TreeFeature,
  owner: Element,
  attribute: string,
  source: RowExpression,
): (node?: TreeNode) => unknown {
  const { nodeLevelVar, nodePathVar } = feature.table;
  const variables = {};
  let current: TreeNode | undefined;
  if (nodeLevelVar) Object.defineProperty(variables, nodeLevelVar, { get: () => current?.level ?? -1 });
  if (nodePathVar) Object.defineProperty(variables, nodePathVar, { get: () => pathOf(current) });
  const read = feature.grid.reader(rowExpression(owner, attribute, source), variables);
  return (node) => read((current = node)?.data, 0);
}

/**
 * Returns a reader for the children in a field. It runs for every node, so the usual cases skip the field reader's
 * checks.
 */
function childrenIn(name: string): (node: TreeNode) => unknown {
  const read = fieldReader(name);
  const nested = name.includes('.');
  return ({ data }) => {
    const value = (data as Record<string, unknown> | undefined)?.[name];
    return Array.isArray(value) || (value == null && !nested && !(data instanceof Map)) ? value : read(data);
  };
}

const NO_CHILDREN: readonly unknown[] = [];

/** Returns a reader for the usual case, in which a plain field holds an array or nothing. */
function childrenInData(name: string): TreeStructure['childrenInData'] {
  if (name.includes('.')) return undefined;
  return (data) => {
    const value = (data as Record<string, unknown> | undefined)?.[name];
    if (value == null) return data instanceof Map ? undefined : NO_CHILDREN;
    if (declaresChildren(data) === false) return NO_CHILDREN;
    return Array.isArray(value) ? value : undefined;
  };
}

/** Returns how to read a node's children and key, as the table and its `x-dynamic-tree-structure` declare it. */
export function structureOf(feature: TreeFeature): Omit<TreeStructure, 'roots' | 'load'> {
  const { table, structure: tag } = feature;
  const reader = (attribute: string, source?: RowExpression): ReturnType<typeof nodeReader> | undefined =>
    source ? nodeReader(feature, attribute === 'row-key' ? table : tag!, attribute, source) : undefined;
  const children = reader('node-children', tag?.nodeChildren) ?? childrenIn(table.childrenField);
  const hasChildren = reader('node-has-children', tag?.nodeHasChildren);
  const rowKey = reader('row-key', table.rowKey);
  return {
    children: children as (node: TreeNode) => Children<unknown>,
    childrenInData: tag?.nodeChildren || hasChildren ? undefined : childrenInData(table.childrenField),
    hasChildren: hasChildren ? (node) => isTrue(hasChildren(node)) : ({ data }) => declaresChildren(data),
    key: reader('node-key', tag?.nodeKey) ?? rowKey,
  };
}
