import { markGenerated } from '../../../core/dom/rerender.js';
import { report } from '../../../core/element/report.js';
import type { Part } from '../../../core/styles/parts.js';
import type { TreeNode } from '../../../data/tree/node.js';
import type { TableState } from '../public-types.js';
import { styleLightDom } from '../styles.js';
import type { DrawnRow, GridColumn, Plugin } from '../types.js';
import { pathOf } from './structure.js';
import { treeStyles } from './styles.js';
import { text } from './text.js';
import { TreeColumn } from './tree-column.js';
import type { TreeGrid } from './tree-grid.js';
import { nodeOf } from './tree-rows.js';

const make = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] => markGenerated(Object.assign(document.createElement(tag), properties));

/** Writes an attribute only if it differs, since most rows stay as they are while the table scrolls. */
function write(element: Element, name: string, value: string | number | boolean | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/** Has `child` be in `parent`, or not. */
function show(parent: Element | undefined, child: Element | undefined): void {
  if (!parent) child?.remove();
  else if (child && child.parentNode !== parent) parent.append(child);
}

/**
 * Makes the rows of a table those of a treegrid. A branch's button follows what its cell shows and is placed before
 * it by CSS, so the cell is filled as any other.
 */
export class TreeCells implements Plugin {
  /** The column that shows the tree. */
  column?: GridColumn;

  readonly #grid: TreeGrid;
  readonly #added = new WeakMap<DrawnRow, { handle?: HTMLElement; failure?: HTMLElement }>();

  constructor(grid: TreeGrid) {
    this.#grid = grid;
    styleLightDom(grid.table, treeStyles);
  }

  /** What holds the tree together is no column of its own. */
  columnsArranged(columns: GridColumn[]): void {
    const structural = [this.#grid.table.childrenField, 'hasChildren', 'leaf'];
    for (const list of [columns, this.#grid.allColumns]) {
      const kept = list.filter(({ element, id }) => element || !structural.includes(id));
      list.splice(0, list.length, ...kept);
    }
  }

  columnsBuilt(columns: GridColumn[]): void {
    this.column = columns.find(({ element }) => element instanceof TreeColumn) ?? columns.find(({ live }) => !live);
    // Numbers too start at the indent.
    if (this.column) this.column.parts = [...this.column.parts.filter((part) => part !== 'type-number'), 'tree-cell'];
  }

  exportedColumns(): Pick<GridColumn, 'id' | 'label' | 'field'>[] {
    const { all } = this.#grid.source.tree.nodes;
    const label = text(this.#grid.table, 'tree-table.level');
    return [{ id: 'level', label, field: { type: 'number', value: (_row, index) => all[index]!.level + 1 } }];
  }

  restore({ expansion }: Partial<TableState>): void {
    if (expansion) this.#grid.source.tree.expansion = expansion;
  }

  rowVariables(row: DrawnRow): void {
    const { nodeLevelVar, nodePathVar, nodeHasChildrenVar } = this.#grid.table;
    const { variables } = row.scope;
    const node = nodeOf(row);
    if (nodeLevelVar) variables[nodeLevelVar] = node.level;
    if (nodePathVar) variables[nodePathVar] = pathOf(node);
    if (nodeHasChildrenVar) variables[nodeHasChildrenVar] = !node.leaf;
  }

  rowParts(row: DrawnRow): Part[] {
    return [{ style: `--_level:${nodeOf(row).level}` }];
  }

  afterDraw(): void {
    const { table, body, source } = this.#grid;
    const { tree } = source;
    const element = body.element.parentElement;
    if (element) write(element, 'role', 'treegrid');
    // While new data is being arranged, the rows on screen are still those of the old.
    const rows = body.rows.filter((row) => tree.nodes.owns(nodeOf(row)));
    tree.demand(rows.map(nodeOf));
    for (const row of rows) this.#decorate(row, nodeOf(row));
    const { error } = tree;
    if (!error || source.error) return;
    report(table, error.message);
    source.fail(error);
  }

  #decorate(row: DrawnRow, node: TreeNode): void {
    const { table } = this.#grid;
    const { tr } = row;
    const td = row.cells.get(this.column?.id ?? '')?.td;
    const { leaf, expanded, loading, failed } = node;
    write(tr, 'data-key', row.key);
    write(tr, 'aria-level', node.level + 1);
    write(tr, 'aria-posinset', node.position);
    write(tr, 'aria-setsize', node.setSize);
    write(tr, 'aria-busy', loading || undefined);
    write(tr, 'aria-expanded', leaf ? undefined : expanded);
    // The focus is on cells, and a screen reader tells the state of what has the focus.
    for (const cell of row.cells.values())
      write(cell.td, 'aria-expanded', leaf || cell.td !== td ? undefined : expanded);

    const added = this.#added.get(row) ?? this.#added.set(row, {}).get(row)!;
    const handled = loading || (!leaf && table.foldingEnabled);
    if (handled) {
      const handle = (added.handle ??= this.#button(
        row,
        'x-tree-handle',
        (it) => table.foldingEnabled && this.#grid.toggle(it, !it.expanded),
      ));
      const key = loading ? 'tree-table.loading' : expanded ? 'tree-table.collapse' : 'tree-table.expand';
      write(handle, 'aria-label', text(table, key));
      handle.tabIndex = -1;
      if (loading !== !!handle.firstChild)
        handle.replaceChildren(...(loading ? [make('span', { className: 'x-ring' })] : []));
    }
    show(handled ? td : undefined, added.handle);
    if (failed) this.#explain(row, (added.failure ??= make('div', { className: 'x-tree-failure' })), node.error!);
    show(failed ? td : undefined, added.failure);
  }

  #explain(row: DrawnRow, failure: HTMLElement, error: Error): void {
    const { table, source } = this.#grid;
    const retry = (node: TreeNode): void => {
      if (source.tree.error) return table.refresh();
      source.tree.retry(node);
      this.#grid.invalidate();
    };
    if (!failure.firstChild) failure.append(make('span', {}), ' ', this.#button(row, 'x-tree-retry', retry));
    failure.firstChild!.textContent = text(table, 'tree-table.branch-failed');
    failure.lastChild!.textContent = text(table, 'tree-table.retry');
    failure.title = error.message;
  }

  /** A row's nodes may come to serve another row, so the button looks its node up when it is clicked. */
  #button(row: DrawnRow, className: string, act: (node: TreeNode) => unknown): HTMLButtonElement {
    const button = make('button', { type: 'button', className });
    button.addEventListener('click', () => {
      this.#grid.keys.focus(row);
      act(nodeOf(row));
    });
    return button;
  }
}
