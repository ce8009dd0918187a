import { attr } from '../../../core/element/attributes.js';
import { report } from '../../../core/element/report.js';
import { RowKeySet } from '../../../data/rows/row-key-set.js';
import { markBranches, mixedKeys, settleMarks } from '../../../data/tree/marks.js';
import type { TreeModel } from '../../../data/tree/model.js';
import type { TreeNode } from '../../../data/tree/node.js';
import { pageEntries } from '../api/row-lookup.js';
import { MultipleRowSelection } from '../features/selection/multiple-row-selection.js';
import { CLICK_TOGGLES } from '../features/selection/service.js';
import { TREE_CHILDREN } from '../features/tree/misplaced.js';
import { TreeFeature } from '../features/tree/tree-feature.js';
import { TreeTable } from './tree-table.js';

/** Lets the user select any nodes of a tree table: each by itself or, with `hierarchical`, whole branches. */
export class MultipleNodeSelection extends MultipleRowSelection {
  static override tag = 'x-multiple-node-selection';
  static override uses = [TreeTable];
  static override misplaced = TREE_CHILDREN;

  /**
   * Selecting a branch selects all below it, also what loads later, and a branch is selected when all its children
   * are. In an `x-selection-column`, one with only some shows a mixed checkbox.
   */
  @attr.boolean() hierarchical = false;

  /**
   * The last selection that was made consistent across branches, and the keys of the branches that it selects in part.
   */
  #whole?: { marks: RowKeySet; mixed: Set<string> };

  constructor() {
    super();
    CLICK_TOGGLES.register(this);
  }

  /** @internal */
  get togglesOnClick(): boolean {
    return this.hierarchical;
  }

  /** @internal */
  override setIndexes(indexes: readonly number[]): void {
    const tree = this.#tree;
    if (!tree) return super.setIndexes(indexes);
    const rows = this.choice.keyed(indexes.flatMap((at) => pageEntries(this.grid!, at, at + 1)));
    super.change(settleMarks(tree, new RowKeySet(rows)));
  }

  /**
   * Selects or deselects everything below the nodes that the change adds or removes.
   * @internal
   */
  override change(marks: RowKeySet): void {
    const tree = this.#tree;
    const old = this.choice.marks;
    if (!tree) return super.change(marks);
    const only = (one: RowKeySet, other: RowKeySet): TreeNode[] =>
      [...one.rows.keys()].flatMap((key) => (other.has(key) ? [] : (tree.find(key) ?? [])));
    super.change(markBranches(markBranches(marks, only(old, marks), false), only(marks, old), true));
  }

  /** @internal */
  override beforeDraw(): void {
    super.beforeDraw();
    const { choice } = this;
    const tree = this.#tree;
    if (this.hierarchical && !tree) report(this, 'hierarchical needs an <x-tree-table> around it.');
    if (!tree) this.#whole = undefined;
    // When nodes arrive, the model looks its keys up again and so makes a new set, which is then made consistent here.
    if (!tree || choice.marks === this.#whole?.marks) return;
    const marks = settleMarks(tree, choice.marks);
    if (!marks.equals(choice.marks)) choice.set(marks);
    this.#whole = { marks: choice.marks, mixed: mixedKeys(tree, marks) };
  }

  /** @internal */
  afterDraw(): void {
    const { grid } = this;
    const mixed = this.#whole?.mixed;
    const column = grid?.columns.find(({ element }) => CLICK_TOGGLES.has(element));
    if (!grid || !column || !mixed?.size) return;
    for (const { key, cells } of grid.view.rows) {
      const box = cells.get(column.id)?.td.querySelector('input');
      if (box) box.indeterminate = mixed.has(key);
    }
  }

  get #tree(): TreeModel | undefined {
    return this.hierarchical ? this.grid?.features.find((each) => each instanceof TreeFeature)?.tree : undefined;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-multiple-node-selection': MultipleNodeSelection;
  }
}
