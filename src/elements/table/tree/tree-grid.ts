import { emit } from '../../../core/element/events.js';
import type { LocalModel, Query, RowEntry } from '../../../data/rows/row-model.js';
import type { TreeNode } from '../../../data/tree/node.js';
import { Grid } from '../grid.js';
import { DRAW_ALL } from '../paging.js';
import type { TreeTableToggleDetail } from '../public-types.js';
import { useViewport } from '../viewport.js';
import { DynamicTreeStructure } from './dynamic-tree-structure.js';
import { Preloader } from './preloader.js';
import { TreeCells } from './tree-cells.js';
import { TreeKeys } from './tree-keys.js';
import { engine, TreeRows, type NodeEntry } from './tree-rows.js';
import { TreeSource } from './tree-source.js';
import type { TreeTable } from './tree-table.js';

/** The workings of a tree table: those of a table, with the visible nodes of a tree for rows. */
export class TreeGrid extends Grid {
  declare readonly table: TreeTable;
  override readonly source: TreeSource = new TreeSource(this);
  readonly preloader: Preloader = new Preloader(this);
  readonly cells: TreeCells = new TreeCells(this);
  readonly keys: TreeKeys = new TreeKeys(this);

  readonly #rows: TreeRows = new TreeRows(this);

  constructor(table: TreeTable) {
    super(table);
    this.plugins.push(this.cells, this.keys, { columnsBuilt: () => this.#rows.expire() });
  }

  get structure(): DynamicTreeStructure | undefined {
    return this.plugins.find((plugin) => plugin instanceof DynamicTreeStructure);
  }

  override get model(): LocalModel {
    return this.#rows.model;
  }

  override get keyed(): boolean {
    return !!(this.structure?.nodeKey ?? this.table.rowKey);
  }

  override keyOf(entry: RowEntry): string {
    const { node = this.source.tree.nodes.all[entry.index] } = entry as Partial<NodeEntry>;
    // A row that an author named comes with no place.
    return node?.key ?? this.source.keyOfRow(entry.data);
  }

  override warmUp(): void {
    if (!this.source.server) engine(this.table);
  }

  override canAnswer(query: Query): boolean {
    const { source, table } = this;
    this.local = this.model;
    if (source.server) source.askServer(query);
    // From the start, since a page that began to draw fewer rows when a branch opened would jump.
    if (!source.small && (table.pageSize || Infinity) > DRAW_ALL) useViewport(this);
    return this.#rows.apply(query);
  }

  /** Opens or closes a branch, and tells the page. */
  toggle(node: TreeNode, expanded: boolean): void {
    const { tree } = this.source;
    const changed = expanded ? tree.expand(node) : tree.collapse(node);
    this.invalidate();
    if (changed) this.toggled({ row: node.data, rowKey: node.key, expanded });
  }

  toggled(detail: TreeTableToggleDetail): void {
    // The columns would otherwise move under the pointer.
    this.layout.hold();
    this.invalidate();
    emit(this.table, 'nodetoggle', { detail });
  }
}
