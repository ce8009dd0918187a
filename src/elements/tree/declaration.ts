import { observeChildren } from '../../core/element/children.js';
import type { FacetryElement } from '../../core/element/element.js';
import type { Tree } from './tree.js';

/** The tree that a node or an adaptor is in, once that is defined. */
export const treeOf = (element: Element): Partial<Tree> | null => element.closest('x-tree');

/** Has the tree around a node or an adaptor read its markup again whenever that tag or its children change. */
export function tellTreeOfChanges(host: FacetryElement): void {
  observeChildren(host, 'template', () => host.requestUpdate());
  host.addController({ hostUpdated: () => treeOf(host)?.outline?.reread() });
}
