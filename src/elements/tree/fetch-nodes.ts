import { native } from '../../core/dom/native.js';
import { fieldReader } from '../../core/template/expression/access.js';
import { rowsIn } from '../../data/files/json.js';
import { childrenUrl, declaresChildren } from '../../data/tree/wire.js';
import { fetchValue } from '../shared/fetch-rows.js';
import type { TreeAttributes } from './attributes.js';
import { rootsIn } from './collections.js';
import { LABEL_FIELDS } from './node-templates.js';
import type { TreeQuery } from './public-types.js';

/** Returns true if an object is a single root, and not the envelope that a server puts around the roots. */
export function isRoot({ childrenField, labelField }: TreeAttributes, value: object): boolean {
  const own = [childrenField, labelField || 'label'].map(fieldReader);
  if ([...own, ...LABEL_FIELDS].some((read) => read(value) != null) || declaresChildren(value) !== undefined)
    return true;
  const holdsList = (each: unknown): boolean => Array.isArray(each) && each.every((item) => typeof item === 'object');
  const fields = Object.values(value).flatMap((each) => [each, ...Object.values(Object(each))]);
  return !('rows' in value) && !fields.some(holdsList);
}

/** Fetches the roots, or the children of a node. */
export async function fetchNodes(
  tree: TreeAttributes,
  src: string,
  { parentKey, signal }: TreeQuery,
): Promise<readonly unknown[]> {
  if (parentKey === undefined)
    return rowsIn(rootsIn(await fetchValue(tree, src, (value) => isRoot(tree, value), signal)));
  return rowsIn(await fetchValue(tree, childrenUrl(src, native(document).baseURI, parentKey).href, 'rows', signal));
}
