import type { PausableWork } from '../slices.js';

/** Nodes to handle between two chances to pause. */
const STRIDE = 1024;

/**
 * Goes through a forest depth first, with a stack of its own.
 *
 * @param visit - Receives a node, its position among its siblings from 1, and its depth from 0. Returns the children
 * to go through next.
 */
export function* descend<Node>(
  roots: readonly Node[],
  visit: (node: Node, position: number, depth: number) => readonly Node[] | undefined,
): PausableWork {
  const lists = [roots];
  const places = [0];
  const stride = (): void => {
    for (let left = STRIDE; left && lists.length; left--) {
      const depth = lists.length - 1;
      const list = lists[depth]!;
      const at = places[depth]!++;
      if (at < list.length) {
        const children = visit(list[at]!, at + 1, depth);
        if (!children?.length) continue;
        lists.push(children);
        places.push(0);
      } else {
        lists.pop();
        places.pop();
      }
    }
  };
  stride();
  while (lists.length) {
    yield;
    stride();
  }
}
