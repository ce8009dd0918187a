import { rowExpression } from '../../core/template/expression/interpolate.js';
import { isTrue } from '../../core/template/expression/operators.js';
import type { Scope } from '../../core/template/scope.js';
import { TreeModelAdaptor, type NodeCollection } from './adaptor.js';
import { TreeModelRecursiveAdaptor } from './recursive-adaptor.js';

/** One collection of the children of a node. */
export interface Feed {
  adaptor: TreeModelAdaptor;
  read(scope: Scope): unknown;
}

/** What an adaptor, or the tree, says of the level below it. */
export interface Level {
  feeds: Feed[];
  isLeaf?(scope: Scope): boolean;
}

function feed(adaptor: TreeModelAdaptor, attribute: string, given?: NodeCollection): Feed {
  const read = typeof given === 'string' || typeof given === 'function';
  return { adaptor, read: read ? rowExpression(adaptor, attribute, given as string) : () => given };
}

/** Reads the adaptors in a tree, however they are nested. The tree itself is among the keys. */
export function readAdaptors(holder: Element, levels = new Map<Element, Level>()): Map<Element, Level> {
  const level: Level = { feeds: [] };
  levels.set(holder, level);
  if (holder instanceof TreeModelRecursiveAdaptor) level.feeds.push(feed(holder, 'nodes', holder.nodes));
  if (holder instanceof TreeModelAdaptor && holder.leaf !== undefined) {
    const leaf = rowExpression(holder, 'leaf', holder.leaf || 'true');
    level.isLeaf = (scope) => isTrue(leaf(scope));
  }
  for (const child of holder.children) {
    if (!(child instanceof TreeModelAdaptor)) continue;
    const { roots } = child as TreeModelRecursiveAdaptor;
    level.feeds.push(roots ? feed(child, 'roots', roots) : feed(child, 'nodes', child.nodes));
    readAdaptors(child, levels);
  }
  return levels;
}
