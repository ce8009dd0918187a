import type { TableHost } from '../../api/grid-api.js';

/** The attributes of `x-tree-table` that the tree feature reads. */
export interface TreeHost extends TableHost {
  readonly childrenField: string;
  readonly nodeLevelVar?: string;
  readonly nodePathVar?: string;
  readonly nodeHasChildrenVar?: string;
  readonly foldingEnabled: boolean;
  readonly preloadedNodes: string;
  readonly sortLevel: number;
}
