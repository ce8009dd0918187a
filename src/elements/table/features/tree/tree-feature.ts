import { emit } from '../../../../core/element/events.js';
import { whileConnected } from '../../../../core/element/lifetime.js';
import type { TreeModel } from '../../../../data/tree/model.js';
import type { TreeNode } from '../../../../data/tree/node.js';
import type { ExportedColumn, GridColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import type { DrawHooks, GridFeature } from '../../api/grid-feature.js';
import type { TableState, TreeTableToggleDetail } from '../../api/public-types.js';
import type { RowSource } from '../../api/row-source.js';
import { DynamicTreeStructure } from './dynamic-tree-structure.js';
import { Preloader } from './preloader.js';
import { text } from './text.js';
import { TreeCells } from './tree-cells.js';
import type { TreeHost } from './tree-host.js';
import { TreeKeys } from './tree-keys.js';
import { TreeSource } from './tree-source.js';

/** Turns a table into a tree table, whose rows are the visible nodes of a tree. */
export class TreeFeature implements GridFeature {
  readonly invalidatedBy = {
    nodeLevelVar: 'columns',
    nodePathVar: 'columns',
    nodeHasChildrenVar: 'layout',
    sortLevel: 'columns',
  } as const;

  readonly grid: GridApi;
  readonly table: TreeHost;
  readonly source: TreeSource;
  readonly preloader: Preloader;
  readonly cells: TreeCells;
  readonly keys: TreeKeys;

  /** Adds the feature to `grid`, along with those that draw its cells and handle its keys. */
  constructor(grid: GridApi, table: TreeHost) {
    this.grid = grid;
    this.table = table;
    this.source = new TreeSource(this);
    this.preloader = new Preloader(this);
    this.cells = new TreeCells(this);
    this.keys = new TreeKeys(this);
    for (const feature of [this, this.cells, this.keys]) grid.addFeature(feature, 'columns');
    whileConnected(table, () => {
      this.preloader.start();
      return () => {};
    });
  }

  get tree(): TreeModel {
    return this.source.tree;
  }

  get structure(): DynamicTreeStructure | undefined {
    return this.grid.features.find((feature) => feature instanceof DynamicTreeStructure);
  }

  /** Opens or closes a branch, and fires `nodetoggle` if that is a change. */
  toggle(node: TreeNode, expanded: boolean): void {
    const changed = expanded ? this.tree.expand(node) : this.tree.collapse(node);
    this.grid.invalidate();
    if (changed) this.#toggled({ row: node.data, rowKey: node.key, expanded });
  }

  /** Opens or closes the node with a key. A node that has not loaded yet takes that state when it arrives. */
  toggleKey(key: string, expanded: boolean): void {
    const node = this.tree.find(key);
    if (node) return this.toggle(node, expanded);
    this.tree.preset(key, expanded);
    this.grid.invalidate();
  }

  toggleAll(expanded: boolean): void {
    if (expanded) this.tree.expandAll();
    else this.tree.collapseAll();
    this.#toggled({ expanded });
  }

  rowSource(): RowSource {
    return this.source;
  }

  /** Removes the inferred columns for the fields that only describe the tree's structure. */
  adjustColumns(columns: GridColumn[]): GridColumn[] {
    const structural = [this.table.childrenField, 'hasChildren', 'leaf'];
    return columns.filter(({ element, id }) => element || !structural.includes(id));
  }

  describeGrid(): ReturnType<DrawHooks['describeGrid']> {
    return { role: 'treegrid' };
  }

  filterNote(): string | undefined {
    return this.tree.isSearchedInPart ? text(this.table, 'tree-table.loaded-only') : undefined;
  }

  beforeReveal(rowKey: string): void {
    for (const ancestor of this.tree.find(rowKey)?.path.slice(0, -1) ?? []) this.toggle(ancestor, true);
  }

  exportedColumns(): ExportedColumn[] {
    const { all } = this.tree.nodes;
    const label = text(this.table, 'tree-table.level');
    return [{ id: 'level', label, field: { type: 'number', value: (_row, index) => all[index]!.level + 1 } }];
  }

  saveState(): Partial<TableState> {
    return { expansion: this.tree.expansion };
  }

  restoreState({ expansion }: Partial<TableState>): void {
    if (expansion) this.tree.expansion = expansion;
  }

  #toggled(detail: TreeTableToggleDetail): void {
    // Without this, the columns would move under the pointer when wider rows appear.
    this.grid.view.widths.hold();
    this.grid.invalidate();
    emit(this.table, 'nodetoggle', { detail });
  }
}
