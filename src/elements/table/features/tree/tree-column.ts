import { attr } from '../../../../core/element/attributes.js';
import { length } from '../../../../core/element/length.js';
import { Column } from '../columns/column.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridColumn } from '../../api/columns.js';
import { TREE_CHILDREN } from './misplaced.js';

/** The column of a tree table that is indented by level, and has the buttons that open and close nodes. */
export class TreeColumn extends Column {
  static override tag = 'x-tree-column';
  static override misplaced = TREE_CHILDREN;

  /** How far each level is indented: a CSS length, or a number of pixels. */
  @attr.custom(length) levelIndent?: string;

  /** @internal */
  override columnsFor(grid: GridApi, variables?: Record<string, unknown>): GridColumn[] {
    const indent = this.levelIndent ? [{ style: `--_indent:${this.levelIndent}` }] : [];
    return super.columnsFor(grid, variables).map((column) => ({ ...column, parts: [...column.parts, ...indent] }));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-tree-column': TreeColumn;
  }
}
