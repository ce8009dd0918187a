import { observeChildren } from '../../core/element/children.js';
import type { FacetryElement } from '../../core/element/element.js';
import type { Tree } from './tree.js';

/** Returns the tree around a node or an adaptor. The tree may not have been upgraded yet. */
export const treeOf = (element: Element): Partial<Tree> | null => element.closest('x-tree');

/** Makes the surrounding tree read its markup again whenever this node or adaptor, or its children, change. */
export function notifyTreeOfChanges(host: FacetryElement): void {
  observeChildren(host, 'template', () => host.requestUpdate());
  host.addController({ hostUpdated: () => treeOf(host)?.controller?.reread() });
}
