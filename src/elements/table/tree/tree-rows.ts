import { lazy } from '../../../core/element/lazy.js';
import type { CompositeCriterion } from '../../../data/criteria.js';
import type { LocalModel, Query, RowEntry, RowWindow } from '../../../data/rows/row-model.js';
import type { SortField } from '../../../data/rows/sort.js';
import { runSliced, runWhole, type PausableWork } from '../../../data/slices.js';
import type { NodeTest, SiblingOrder } from '../../../data/tree/model.js';
import type { TreeNode } from '../../../data/tree/node.js';
import { previewIn } from '../preview.js';
import type { TreeGrid } from './tree-grid.js';

/** What sorts and filters. */
export const engine = lazy(() => import('../local-model.js'));

/** Rows that are all known within this time are not worth drawing twice. */
const PREVIEW_AFTER_MS = 3;

/** A row of a tree table. A drawn row is one too. */
export interface NodeEntry extends RowEntry {
  node: TreeNode;
}

export const nodeOf = (entry: RowEntry): TreeNode => (entry as NodeEntry).node;

const entryOf = (node: TreeNode): NodeEntry => ({ data: node.data, index: node.serial, node });

const windowOf = (rows: readonly TreeNode[], start: number, size: number): RowWindow => ({
  start,
  entries: rows.slice(start, start + size).map(entryOf),
  count: rows.length,
});

/** The visible nodes as a table's rows. It puts the table's query to the tree, unless a server answers that. */
export class TreeRows {
  readonly #grid: TreeGrid;
  #model?: LocalModel;
  #version = -1;
  /** The query that the tree has, each half as JSON, and whether the columns that it names have changed since. */
  #sort = '[]';
  #filter?: string;
  #stale = false;
  /** The rows that were last read for the screen, and the query that they answered. */
  #shown: [rows: readonly TreeNode[], query?: string] = [[]];

  constructor(grid: TreeGrid) {
    this.#grid = grid;
  }

  /** Another object whenever the tree has changed, which is how the table knows to read again. */
  get model(): LocalModel {
    const { tree } = this.#grid.source;
    if (this.#version !== tree.version) this.#model = undefined;
    this.#version = tree.version;
    return (this.#model ??= {
      read: (_query, start, size, signal) => {
        const show = (rows: readonly TreeNode[]): RowWindow => windowOf(rows, start + this.#follow(rows), size);
        const rows = runSliced(start ? tree.arrange() : this.#previewing(size), signal);
        return rows instanceof Promise ? rows.then(show) : show(rows);
      },
      readNow: (_query, start, size) => windowOf(tree.rows, start, size),
      readAll: async (_query, start, size) => windowOf(tree.allRows(), start, size),
      matching: (filter) => this.#matching(filter),
    });
  }

  /** The columns have been built again. */
  expire(): void {
    this.#stale = true;
    this.#model = undefined;
  }

  /** Returns whether it could. If not yet, the table updates when it can. */
  apply({ sort, filter }: Query): boolean {
    const { tree, server } = this.#grid.source;
    if (!server && (sort.length || filter.criteria.length) && !engine(this.#grid.table)) return false;
    const [sortKey, filterKey] = [JSON.stringify(sort), filter.criteria.length ? JSON.stringify(filter) : undefined];
    if (sortKey !== this.#sort || (this.#stale && sort.length)) tree.sort(server ? undefined : this.#order(sort));
    if (filterKey !== this.#filter || (this.#stale && filterKey))
      tree.filter(this.#test(filter), filterKey === this.#filter);
    [this.#sort, this.#filter, this.#stale] = [sortKey, filterKey, false];
    return true;
  }

  /** Works out the rows. If that takes a while, it has the first of them drawn meanwhile. */
  *#previewing(size: number): PausableWork<readonly TreeNode[]> {
    const { tree, small } = this.#grid.source;
    const steps = tree.arrange();
    for (let due = tree.isCostly && !small ? 0 : performance.now() + PREVIEW_AFTER_MS; ;) {
      const first = performance.now() > due ? tree.glimpse(size) : undefined;
      if (first) due = Infinity;
      yield first?.length === size ? previewIn(this.#grid)(0, first.map(entryOf)) : undefined;
      const step = steps.next();
      if (step.done) return step.value;
    }
  }

  *#matching(filter: CompositeCriterion): Generator<RowEntry> {
    const test = this.#test(filter);
    for (const node of this.#grid.source.tree.descendants()) if (!test || test(node)) yield entryOf(node);
  }

  #test(filter: CompositeCriterion): NodeTest<unknown> | undefined {
    const { filters, locale, source, table } = this.#grid;
    if (!filter.criteria.length || source.server) return undefined;
    const test = engine(table)!.compileFilter(filter, (expression) => filters.field(expression), locale);
    return ({ data, serial }) => test(data, serial);
  }

  #order(sort: Query['sort']): SiblingOrder<unknown> | undefined {
    const grid = this.#grid;
    const { sortLevel } = grid.table;
    const keys = sort.flatMap(({ columnId, ascending }) => {
      const field = grid.column(columnId)?.sort;
      const value = (node: unknown): unknown => field!.value((node as TreeNode).data, (node as TreeNode).serial);
      return field ? [[{ ...field, value } as SortField, ascending] as const] : [];
    });
    if (!keys.length) return undefined;
    const { sortRows } = engine(grid.table)!;
    return (rows) => {
      if (sortLevel >= 0 && rows[0]!.level !== sortLevel) return rows;
      const order = runWhole(sortRows({ rows }, keys, grid.locale));
      runWhole(order.settle(0, rows.length));
      return Array.from(order.items, (at) => rows[at]!);
    };
  }

  /**
   * Rows that come or go move those below them. The view and the start of a range stay with their nodes.
   *
   * @returns How many more rows there are above the view.
   */
  #follow(rows: readonly TreeNode[]): number {
    const { paging, selection, table } = this.#grid;
    const [old, query] = this.#shown;
    this.#shown = [rows, `${this.#sort} ${this.#filter}`];
    if (old === rows || query !== this.#shown[1]) return 0;
    const moved = (position: number): number => {
      const path = old[position]?.path ?? [];
      const at = path.length ? rows.indexOf(path.find(({ expanded }) => !expanded) ?? path.at(-1)!) : -1;
      return at < 0 ? 0 : at - position;
    };
    if (selection?.anchor) selection.anchor += moved(selection.anchor);
    const count = paging.viewport && !table.pageSize && paging.window.start ? moved(paging.window.start) : 0;
    if (count) paging.viewport!.displace(count);
    return count;
  }
}
