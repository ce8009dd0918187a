import { rowExpression } from '../../core/template/expression/interpolate.js';
import { isTrue } from '../../core/template/expression/conversions.js';
import type { Scope } from '../../core/template/scope.js';
import { TreeModelAdaptor, type NodeCollection } from './adaptor.js';
import { TreeModelRecursiveAdaptor } from './recursive-adaptor.js';

/** One collection that supplies children for a node. */
export interface ChildSource {
  adaptor: TreeModelAdaptor;
  read(scope: Scope): unknown;
}

/** What an adaptor, or the tree itself, declares about the level below it. */
export interface Level {
  childSources: ChildSource[];
  isLeaf?(scope: Scope): boolean;
}

function childSource(adaptor: TreeModelAdaptor, attribute: string, given?: NodeCollection): ChildSource {
  const read = typeof given === 'string' || typeof given === 'function';
  return { adaptor, read: read ? rowExpression(adaptor, attribute, given as string) : () => given };
}

/** Reads all adaptors in a tree, at any depth. The result has an entry for each adaptor, and one for the tree. */
export function readAdaptors(holder: Element, levels = new Map<Element, Level>()): Map<Element, Level> {
  const level: Level = { childSources: [] };
  levels.set(holder, level);
  if (holder instanceof TreeModelRecursiveAdaptor) level.childSources.push(childSource(holder, 'nodes', holder.nodes));
  if (holder instanceof TreeModelAdaptor && holder.leaf !== undefined) {
    const leaf = rowExpression(holder, 'leaf', holder.leaf || 'true');
    level.isLeaf = (scope) => isTrue(leaf(scope));
  }
  for (const child of holder.children) {
    if (!(child instanceof TreeModelAdaptor)) continue;
    const { roots } = child as TreeModelRecursiveAdaptor;
    level.childSources.push(roots ? childSource(child, 'roots', roots) : childSource(child, 'nodes', child.nodes));
    readAdaptors(child, levels);
  }
  return levels;
}
