import type { CompositeCriterion } from '../../../../data/criteria.js';
import { compileFilter, type RowTest } from '../../../../data/rows/filter.js';
import type { Query, RowEntry, RowModel, RowWindow } from '../../../../data/rows/row-model.js';
import { sortRows, type SortField } from '../../../../data/rows/sort.js';
import { runSliced, runWhole, type PausableWork } from '../../../../data/slices.js';
import type { RowList } from '../../../../data/tree/counted-rows.js';
import type { SiblingOrder, TreeModel } from '../../../../data/tree/model.js';
import type { TreeNode } from '../../../../data/tree/node.js';
import { rowVariablesOf } from '../../api/cells.js';
import { VIEWPORT } from '../../api/viewport.js';
import { SELECTION } from '../selection/service.js';
import type { TreeFeature } from './tree-feature.js';

/** If all rows are known within this many milliseconds, drawing the first of them early is not worth it. */
const PREVIEW_AFTER_MS = 3;

/** A row of a tree table. The table's drawn rows have this member too. */
export interface NodeEntry extends RowEntry {
  node: TreeNode;
}

export const nodeOf = (entry: RowEntry): TreeNode => (entry as NodeEntry).node;

const entryOf = (node: TreeNode): NodeEntry => ({ data: node.data, index: node.serial, level: node.level, node });

/** Only a row for the screen says whether it is open, because finding that out may read the node's children. */
const shownEntryOf = (node: TreeNode): NodeEntry =>
  node.leaf ? entryOf(node) : { ...entryOf(node), expanded: node.expanded, childCount: node.children?.length };

const windowOf = (rows: RowList, start: number, size: number, toEntry = entryOf): RowWindow => ({
  start,
  entries: rows.slice(start, start + size).map(toEntry),
  count: rows.length,
});

/** The row model of a tree table. Its rows are the visible nodes, under the query that `applyQuery` was last given. */
export class TreeRows implements RowModel {
  readonly #feature: TreeFeature;
  readonly #tree: TreeModel;
  /** The sort and the filter that the tree has, as JSON, and the version of the columns that they refer to. */
  #applied: { sort: string; filter?: string; columnsVersion?: number } = { sort: '[]' };
  /** The rows that were last read for the screen, and the query that they answered. */
  #shown: { rows: RowList; query?: string } = { rows: [] };

  constructor(feature: TreeFeature, tree: TreeModel) {
    this.#feature = feature;
    this.#tree = tree;
  }

  get version(): number {
    return this.#tree.version;
  }

  /** Gives the tree the parts of a query that have changed. If a server answers the query, the tree keeps its order. */
  applyQuery({ sort, filter }: Query): void {
    const { columnsVersion } = this.#feature.grid;
    const old = this.#applied;
    const applied = {
      sort: JSON.stringify(sort),
      filter: filter.criteria.length ? JSON.stringify(filter) : undefined,
      columnsVersion,
    };
    const newColumns = columnsVersion !== old.columnsVersion;
    if (applied.sort !== old.sort || (newColumns && sort.length)) this.#tree.sort(this.#siblingOrder(sort));
    if (applied.filter !== old.filter || (newColumns && applied.filter)) {
      const test = this.#rowTest(filter);
      // Searching the data makes no nodes, and is faster. It cannot be used if a cell's text may depend on its node.
      const needsNodes = rowVariablesOf(this.#feature.grid).length > 0;
      const dataTest = test && !needsNodes ? (data: unknown) => test(data, -1) : undefined;
      this.#tree.filter(test && (({ data, serial }) => test(data, serial)), applied.filter === old.filter, dataTest);
    }
    this.#applied = applied;
  }

  read(_query: Query, start: number, size: number, signal?: AbortSignal): RowWindow | Promise<RowWindow> {
    const show = (rows: RowList): RowWindow => windowOf(rows, start + this.#keepPlace(rows), size, shownEntryOf);
    const rows = runSliced(start ? this.#tree.rowList() : this.#arrangeWithPreview(size), signal);
    return rows instanceof Promise ? rows.then(show) : show(rows);
  }

  readNow(_query: Query, start: number, size: number): RowWindow {
    return windowOf(runWhole(this.#tree.rowList()), start, size);
  }

  /** Includes the loaded nodes of closed branches, as an export does. */
  async readAll(_query: Query, start: number, size: number): Promise<RowWindow> {
    return windowOf(this.#tree.allRows(), start, size);
  }

  *matching(filter: CompositeCriterion): Generator<RowEntry> {
    const test = this.#rowTest(filter);
    for (const node of this.#tree.descendants()) if (!test || test(node.data, node.serial)) yield entryOf(node);
  }

  /** The branches above a match are listed too, and so is everything below a match that holds no other. */
  *listed(): Generator<RowEntry> {
    const listed = new Set(this.#tree.allRows());
    const holdsMatch = new Set([...listed].map(({ parent }) => parent));
    for (const node of this.#tree.descendants()) {
      if (listed.has(node.parent!) && !holdsMatch.has(node.parent)) listed.add(node);
      if (listed.has(node)) yield entryOf(node);
    }
  }

  /** Works out the visible rows. If that takes a while, the first `size` of them are drawn meanwhile. */
  *#arrangeWithPreview(size: number): PausableWork<RowList> {
    const { source, grid } = this.#feature;
    const tree = this.#tree;
    const steps = tree.rowList();
    let previewDue = tree.isCostly && !source.small ? 0 : performance.now() + PREVIEW_AFTER_MS;
    for (;;) {
      const first = performance.now() > previewDue ? tree.previewRows(size) : undefined;
      if (first) previewDue = Infinity;
      yield first?.length === size ? grid.paging.preview(0, first.map(shownEntryOf)) : undefined;
      const step = steps.next();
      if (step.done) return step.value;
    }
  }

  #rowTest(filter: CompositeCriterion): RowTest | undefined {
    const { grid, source } = this.#feature;
    if (!filter.criteria.length || source.onServer) return undefined;
    return compileFilter(filter, (expression) => grid.filterField(expression), grid.locale);
  }

  #siblingOrder(sort: Query['sort']): SiblingOrder<unknown> | undefined {
    const { grid, table, source } = this.#feature;
    const { sortLevel } = table;
    const keys = sort.flatMap(({ columnId, ascending }) => {
      const field = grid.column(columnId)?.sort;
      if (!field) return [];
      const value = (node: unknown): unknown => field.value((node as TreeNode).data, (node as TreeNode).serial);
      return [[{ ...field, value } as SortField, ascending] as const];
    });
    if (!keys.length || source.onServer) return undefined;
    return (rows) => {
      if (sortLevel >= 0 && rows[0]!.level !== sortLevel) return rows;
      const order = runWhole(sortRows({ rows }, keys, grid.locale));
      runWhole(order.settle(0, rows.length));
      return Array.from(order.items, (at) => rows[at]!);
    };
  }

  /**
   * Keeps the viewport and the start of a selection's range with their nodes when a branch above them opens or closes.
   *
   * @returns The number of rows that were added above the view. It is negative if rows were removed.
   */
  #keepPlace(rows: RowList): number {
    const { grid, table } = this.#feature;
    const old = this.#shown;
    this.#shown = { rows, query: `${this.#applied.sort} ${this.#applied.filter}` };
    if (old.rows === rows || old.query !== this.#shown.query) return 0;
    const shiftOf = (position: number): number => {
      // A node that is now hidden is represented by the closed branch that hides it.
      const path = old.rows.slice(position, position + 1)[0]?.path ?? [];
      const at = path.length ? rows.indexOf(path.find(({ expanded }) => !expanded) ?? path.at(-1)!) : -1;
      return at < 0 ? 0 : at - position;
    };
    const selection = grid.get(SELECTION);
    if (selection?.anchor) selection.anchor += shiftOf(selection.anchor);
    const viewport = grid.get(VIEWPORT);
    const { start } = grid.paging.window;
    const shift = viewport && !table.pageSize && start ? shiftOf(start) : 0;
    if (shift) viewport?.displace(shift);
    return shift;
  }
}
