import { makeRows } from '../rows.js';

const ROOTS = 100;
const FAN_OUT = 10;

/** The table benchmark's rows as 100 equal trees, with up to ten children for a node. Ids count the rows of the open tree. */
export function makeTree(count) {
  const rows = makeRows(count);
  const grow = (from, size) => {
    const share = Math.ceil((size - 1) / FAN_OUT);
    const children = [];
    for (let at = from + 1; at < from + size; at += share) children.push(grow(at, Math.min(share, from + size - at)));
    return children.length ? { ...rows[from], children } : rows[from];
  };
  return Array.from({ length: ROOTS }, (_, at) => grow((at * count) / ROOTS, count / ROOTS));
}

/** The matches and their ancestors. Neither peer keeps ancestors by itself, so its page does this. */
export function prune(nodes, text) {
  const kept = [];
  for (const node of nodes) {
    const children = node.children && prune(node.children, text);
    if (children?.length) kept.push({ ...node, children });
    else if (node.name.toLowerCase().includes(text)) kept.push({ ...node, children: undefined });
  }
  return kept;
}

/** The nodes that have children. */
export function branches(nodes, found = []) {
  for (const node of nodes) if (node.children) branches(node.children, (found.push(node), found));
  return found;
}
