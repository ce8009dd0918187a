import type { PropertyValues } from 'lit';
import { attr } from '../../../core/element/attributes.js';
import { data, isExpression, type Coercion } from '../../../core/element/coerce.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import { dataOf } from '../../../core/template/expression/interpolate.js';
import { toText } from '../../../core/template/expression/operators.js';
import { Column } from '../column.js';
import { DataTable } from '../data-table.js';
import { grids } from '../feature.js';
import type { Grid } from '../grid.js';
import type { ExpansionState, TableState } from '../public-types.js';
import { DynamicTreeStructure } from './dynamic-tree-structure.js';
import { levelsIn } from './preloader.js';
import { TreeColumn } from './tree-column.js';
import { TreeGrid } from './tree-grid.js';

const EXPANSION: Coercion = {
  read(input) {
    if (typeof input === 'string' && /^(all-?(expanded|collapsed)|levels-?expanded:\d+)$/i.test(input)) {
      const levels = levelsIn(input);
      return { levels: levels === Infinity ? 'all' : levels };
    }
    const value = data.read(input);
    return typeof value === 'object' || isExpression(value) ? value : undefined;
  },
  allowed: 'all-collapsed, all-expanded, levels-expanded:2 or the like, JSON or an expression',
};

const PRELOADED: Coercion = {
  read: (input) => (/^(none|all|levels-?preloaded:\d+)$/i.test(String(input)) ? String(input) : undefined),
  allowed: 'none, all, or levels-preloaded:2 or the like',
};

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
    return this.#grid.source.tree.expansion;
  }

  set expansionState(state: Partial<ExpansionState> | string) {
    this.#expression = typeof state === 'string' ? state : undefined;
    if (typeof state === 'object') this.#grid.source.tree.expansion = state;
    this.#expansionGiven = true;
  }

  readonly #grid = grids.get(this) as TreeGrid;
  /** An expression for the expansion, until it has given one. */
  #expression?: string;
  #expansionGiven = false;

  constructor() {
    super();
    whileConnected(this, () => {
      this.#grid.preloader.start();
      return () => {};
    });
  }

  /** The user's order, widths, sort, filters, page size and open nodes, as JSON with a version. */
  override get state(): TableState {
    return { expansion: this.expansionState, ...super.state };
  }

  override set state(state: TableState | undefined) {
    super.state = state;
  }

  /** Opens the node with that key, and loads its children if need be. One that is yet to load opens when it does. */
  expand(rowKey: unknown): void {
    this.#toggle(toText(rowKey), true);
  }

  /** Closes the node with that key. */
  collapse(rowKey: unknown): void {
    this.#toggle(toText(rowKey), false);
  }

  /** Whether the node with that key is an open branch. */
  isExpanded(rowKey: unknown): boolean {
    return !!this.#grid.source.tree.find(toText(rowKey))?.expanded;
  }

  /** Opens every node. Children that are not at hand load as their branches come into view. */
  expandAll(): void {
    this.#grid.source.tree.expandAll();
    this.#grid.toggled({ expanded: true });
  }

  /** Closes every node. */
  collapseAll(): void {
    this.#grid.source.tree.collapseAll();
    this.#grid.toggled({ expanded: false });
  }

  /**
   * Opens the branches above a row, turns to its page and scrolls it into view. Resolves to whether there is such a row.
   *
   * @param row - The row's key as text, or as a number its place among the visible rows.
   */
  override async scrollToRow(row: string | number): Promise<boolean> {
    await this.updateComplete;
    const node = typeof row === 'string' ? this.#grid.source.tree.find(row) : undefined;
    for (const above of node?.path.slice(0, -1) ?? []) this.#grid.toggle(above, true);
    return super.scrollToRow(row);
  }

  /** @internal */
  protected override newGrid(): Grid {
    return new TreeGrid(this);
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    const grid = this.#grid;
    const given = this.#expression && dataOf(this, 'expansion-state', this.#expression);
    if (given) this.expansionState = given;
    if (changed.has('foldingEnabled') && !this.foldingEnabled && !this.#expansionGiven) grid.source.tree.expandAll();
    if (changed.has('preloadedNodes') && this.hasUpdated) grid.preloader.start();
    if (changed.has('sortLevel')) grid.invalidate(true);
    return super.shouldUpdate(changed);
  }

  #toggle(key: string, open: boolean): void {
    const { tree } = this.#grid.source;
    const node = tree.find(key);
    if (node) return this.#grid.toggle(node, open);
    tree.preset(key, open);
    this.#grid.invalidate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-tree-table': TreeTable;
  }
}
