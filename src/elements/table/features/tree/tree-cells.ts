import { markGenerated } from '../../../../core/dom/rerender.js';
import { report } from '../../../../core/element/report.js';
import type { Part } from '../../../../core/styles/parts.js';
import type { TreeNode } from '../../../../data/tree/node.js';
import { styleLightDom } from '../../api/light-dom.js';
import type { GridFeature } from '../../api/grid-feature.js';
import type { DrawnRow, GridColumn, PlacedRow, RowVariable } from '../../api/columns.js';
import { writeAttribute } from '../../api/write-attribute.js';
import { pathOf } from './structure.js';
import { treeStyles } from './styles.js';
import { text } from './text.js';
import { TreeColumn } from './tree-column.js';
import type { TreeFeature } from './tree-feature.js';
import { nodeOf } from './tree-rows.js';

const make = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] => markGenerated(Object.assign(document.createElement(tag), properties));

/** Puts `child` into `parent`, or removes it if there is no parent. */
function show(parent: Element | undefined, child: Element | undefined): void {
  if (!parent) child?.remove();
  else if (child && child.parentNode !== parent) parent.append(child);
}

/**
 * Draws the rows of a table as those of an ARIA treegrid. A branch's button comes after its cell's content and CSS
 * places it first, so the cell can be filled like any other.
 */
export class TreeCells implements GridFeature {
  /** The column that shows the tree. */
  #column?: GridColumn;

  readonly #feature: TreeFeature;
  readonly #added = new WeakMap<DrawnRow, { handle?: HTMLElement; failure?: HTMLElement }>();

  constructor(feature: TreeFeature) {
    this.#feature = feature;
    styleLightDom(feature.table, treeStyles);
  }

  treeCellOf(row: DrawnRow): HTMLTableCellElement | undefined {
    return row.cells.get(this.#column?.id ?? '')?.td;
  }

  columnsBuilt(columns: GridColumn[]): void {
    this.#column = columns.find(({ element }) => element instanceof TreeColumn) ?? columns.find(({ live }) => !live);
    // The tree column is aligned at its indent, even if it holds numbers.
    if (this.#column)
      this.#column.parts = [...this.#column.parts.filter((part) => part !== 'type-number'), 'tree-cell'];
  }

  rowVariables(): RowVariable[] {
    const { table, tree } = this.#feature;
    // A row that is being filtered or sorted comes without its node.
    const nodeFor = (row: PlacedRow): TreeNode | undefined => nodeOf(row) ?? tree.nodes.all[row.index];
    return [
      [table.nodeLevelVar, (row) => nodeFor(row)?.level],
      [table.nodePathVar, (row) => pathOf(nodeFor(row))],
      [table.nodeHasChildrenVar, (row) => !nodeFor(row)?.leaf],
    ];
  }

  rowParts(row: DrawnRow): Part[] {
    return [{ style: `--_level:${row.level}` }];
  }

  afterDraw(): void {
    const { table, tree, grid } = this.#feature;
    const { view, source } = grid;
    // While new data is being arranged, the rows on screen still belong to the old tree.
    const rows = view.rows.filter((row) => tree.nodes.owns(nodeOf(row)));
    tree.demand(rows.map(nodeOf));
    for (const row of rows) this.#decorate(row, nodeOf(row));
    const { error } = tree;
    if (!error || source.error) return;
    report(table, error.message);
    source.fail(error);
  }

  #decorate(row: DrawnRow, node: TreeNode): void {
    const { table } = this.#feature;
    const { tr } = row;
    const td = this.treeCellOf(row);
    const { leaf, expanded, loading, failed } = node;
    writeAttribute(tr, 'data-key', row.key);
    writeAttribute(tr, 'aria-level', node.level + 1);
    writeAttribute(tr, 'aria-posinset', node.position);
    writeAttribute(tr, 'aria-setsize', node.setSize);
    writeAttribute(tr, 'aria-busy', loading || undefined);
    writeAttribute(tr, 'aria-expanded', leaf ? undefined : expanded);
    // The tree cell repeats the state, because a screen reader announces the state of the focused cell and not of its
    // row.
    for (const cell of row.cells.values())
      writeAttribute(cell.td, 'aria-expanded', leaf || cell.td !== td ? undefined : expanded);

    const added = this.#added.get(row) ?? this.#added.set(row, {}).get(row)!;
    const handled = loading || (!leaf && table.foldingEnabled);
    if (handled) {
      const handle = (added.handle ??= this.#button(
        row,
        'x-tree-handle',
        (it) => table.foldingEnabled && this.#feature.toggle(it, !it.expanded),
      ));
      const key = loading ? 'tree-table.loading' : expanded ? 'tree-table.collapse' : 'tree-table.expand';
      writeAttribute(handle, 'aria-label', text(table, key));
      handle.tabIndex = -1;
      if (loading !== !!handle.firstChild)
        handle.replaceChildren(...(loading ? [make('span', { className: 'x-ring' })] : []));
    }
    show(handled ? td : undefined, added.handle);
    if (failed) this.#explain(row, (added.failure ??= make('div', { className: 'x-tree-failure' })), node.error!);
    show(failed ? td : undefined, added.failure);
  }

  #explain(row: DrawnRow, failure: HTMLElement, error: Error): void {
    const { table, tree, grid } = this.#feature;
    const retry = (node: TreeNode): void => {
      if (tree.error) return table.refresh();
      tree.retry(node);
      grid.invalidate();
    };
    if (!failure.firstChild) failure.append(make('span', {}), ' ', this.#button(row, 'x-tree-retry', retry));
    failure.firstChild!.textContent = text(table, 'tree-table.branch-failed');
    failure.lastChild!.textContent = text(table, 'tree-table.retry');
    failure.title = error.message;
  }

  /** A drawn row may be recycled for another node, so the button looks its node up when it is clicked. */
  #button(row: DrawnRow, className: string, act: (node: TreeNode) => unknown): HTMLButtonElement {
    const button = make('button', { type: 'button', className });
    button.addEventListener('click', () => {
      this.#feature.keys.focus(row);
      act(nodeOf(row));
    });
    return button;
  }
}
