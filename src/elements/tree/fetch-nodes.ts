import { native } from '../../core/dom/native.js';
import { rowsIn } from '../../data/files/json.js';
import { childrenUrl } from '../../data/tree/wire.js';
import { fetchValue } from '../shared/fetch-rows.js';
import { rootsIn } from './collections.js';
import type { TreeQuery } from './public-types.js';

/** Fetches the roots, or the children of a node. */
export async function fetchNodes(
  tree: Element,
  src: string,
  { parentKey, signal }: TreeQuery,
): Promise<readonly unknown[]> {
  if (parentKey === undefined) return rowsIn(rootsIn(await fetchValue(tree, src, 'roots', signal)));
  return rowsIn(await fetchValue(tree, childrenUrl(src, native(document).baseURI, parentKey).href, 'rows', signal));
}
