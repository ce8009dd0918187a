import type { PropertyValues } from 'lit';
import { attr } from '../../../core/element/attributes.js';
import { dataOf } from '../../../core/template/expression/interpolate.js';
import { toText } from '../../../core/template/expression/conversions.js';
import { Column } from '../features/columns/column.js';
import { DataTable } from './data-table.js';
import { grids } from '../api/feature-element.js';
import type { ExpansionState } from '../api/public-types.js';
import { DynamicTreeStructure } from '../features/tree/dynamic-tree-structure.js';
import { EXPANSION, PRELOADED } from '../features/tree/coercions.js';
import { TreeColumn } from '../features/tree/tree-column.js';
import { TreeFeature } from '../features/tree/tree-feature.js';

/**
 * A table whose rows are the nodes of a tree. It sorts within each level, keeps the ancestors of a filter's matches
 * in view, and loads children on demand.
 *
 * @fires {CustomEvent<TreeTableToggleDetail>} nodetoggle - The user or a method opened or closed a node, or all of them.
 * @fires {CustomEvent<{ message: string, rowKey?: string }>} error - The rows, or the children of the node `rowKey`, could not be loaded.
 */
export class TreeTable extends DataTable {
  static override tag = 'x-tree-table';
  static override uses = [Column, TreeColumn, DynamicTreeStructure];

  /** The field of a row that holds its children. */
  @attr.string() childrenField = 'children';

  /** A name for a node's level, from 0, in expressions. */
  @attr.string() nodeLevelVar?: string;

  /** A name for the list of rows from a node's root down to itself, in expressions. */
  @attr.string() nodePathVar?: string;

  /** A name for whether a node is a branch, in expressions. */
  @attr.string() nodeHasChildrenVar?: string;

  /** With false, the user cannot open or close nodes. All are open then, unless `expansion-state` says otherwise. */
  @attr.boolean() foldingEnabled = true;

  /** The branches whose children load before they are opened: `none`, `all`, or with `levels-preloaded:2` those of two levels. */
  @attr.custom(PRELOADED) preloadedNodes = 'none';

  /** The one level, from 0, that sorting applies to. With -1 it applies to all. */
  @attr.number({ min: -1, integer: true }) sortLevel = -1;

  /** Which nodes are open: `all-collapsed`, `all-expanded`, `levels-expanded:2`, or the object that reading it gives. */
  @attr.custom(EXPANSION, { evaluated: true })
  get expansionState(): ExpansionState {
    return this.#feature.tree.expansion;
  }

  set expansionState(state: Partial<ExpansionState> | string) {
    this.#expression = typeof state === 'string' ? state : undefined;
    if (typeof state === 'object') this.#feature.tree.expansion = state;
    this.#expansionGiven = true;
  }

  readonly #feature: TreeFeature = new TreeFeature(grids.get(this)!, this);
  /** An `expansion-state` expression. It is evaluated at each update until it gives a value. */
  #expression?: string;
  #expansionGiven = false;

  /** Opens the node with that key, and loads its children if need be. One that is yet to load opens when it does. */
  expand(rowKey: unknown): void {
    this.#feature.toggleKey(toText(rowKey), true);
  }

  /** Closes the node with that key. */
  collapse(rowKey: unknown): void {
    this.#feature.toggleKey(toText(rowKey), false);
  }

  /** Whether the node with that key is an open branch. */
  isExpanded(rowKey: unknown): boolean {
    return !!this.#feature.tree.find(toText(rowKey))?.expanded;
  }

  /** Opens every node. Children that are not at hand load as their branches come into view. */
  expandAll(): void {
    this.#feature.toggleAll(true);
  }

  /** Closes every node. */
  collapseAll(): void {
    this.#feature.toggleAll(false);
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    const { tree, preloader } = this.#feature;
    const given = this.#expression && dataOf(this, 'expansion-state', this.#expression);
    if (given) this.expansionState = given;
    if (changed.has('foldingEnabled') && !this.foldingEnabled && !this.#expansionGiven) tree.expandAll();
    if (changed.has('preloadedNodes') && this.hasUpdated) preloader.start();
    return super.shouldUpdate(changed);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-tree-table': TreeTable;
  }
}
