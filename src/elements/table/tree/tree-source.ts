import { emit } from '../../../core/element/events.js';
import { isParsing } from '../../../core/element/lifetime.js';
import { messageOf, report } from '../../../core/element/report.js';
import { announce } from '../../../core/overlay/announce.js';
import { toText } from '../../../core/template/expression/operators.js';
import type { Dataset } from '../../../data/files/dataset.js';
import type { Query } from '../../../data/rows/row-model.js';
import { TreeModel } from '../../../data/tree/model.js';
import { TreeNode, type Children, type TreeStructure } from '../../../data/tree/node.js';
import { sameList } from '../../shared/same-list.js';
import { Source } from '../source.js';
import { fetchLevel } from './fetch-level.js';
import { sampleOf } from './sample.js';
import { nodeReader, structureOf } from './structure.js';
import { text } from './text.js';
import type { TreeGrid } from './tree-grid.js';

/**
 * Gets a tree table's nodes. The rows that a table would get are the roots. To the table's other parts, `dataset` is
 * every node at hand, and a row's `index` is its node's `serial`.
 */
export class TreeSource extends Source {
  readonly tree: TreeModel = new TreeModel<unknown>({ roots: () => [], children: () => [] }, (node) =>
    this.#arrived(node),
  );
  /** The whole tree is known to be small enough to draw. */
  small = true;

  readonly #grid: TreeGrid;
  /** The roots from `value`, `src` or inline JSON. */
  #given?: Dataset;
  /** The roots from a server that is asked queries, or from `node-children`. */
  #asked?: Dataset;
  /** What those were asked with, and what the tree was made of. */
  #question: unknown[] = [];
  #makings: unknown[] = [];
  /** The query that the roots answer, and that their children must. */
  #query?: Query;
  #key?: TreeStructure['key'];
  #abort?: AbortController;

  constructor(grid: TreeGrid) {
    super(grid);
    this.#grid = grid;
  }

  /** Who sorts and filters, if the browser does not. */
  get server(): unknown {
    const { dataProvider, customDataProviding, src } = this.#grid.table;
    return dataProvider ?? (customDataProviding ? src : undefined);
  }

  /** The key that a row would have as a root. */
  keyOfRow(data: unknown): string {
    return toText(this.#key?.(new TreeNode(this.tree, data, undefined, 0, 0)));
  }

  override sync(revalue: boolean): void {
    const { table, structure } = this.#grid;
    if (table.querySelector(':scope>table')) return report(table, 'a child <table> has no levels. Use value or src.');
    if (!this.server) {
      super.sync(revalue);
      const sourced = table.value != null || table.src || table.querySelector(':scope>script') || isParsing();
      if (sourced || !structure?.nodeChildren) this.#forget(!!sourced);
      else this.#askStructure(revalue);
    }
    this.#plant();
  }

  /** Has the server asked for the roots, unless those that are here answer that query. */
  askServer(query: Query): void {
    this.#ask(
      [this.server, JSON.stringify(query)],
      (signal) => fetchLevel(this.#grid.table, undefined, query, signal),
      query,
    );
  }

  override accept(dataset?: Dataset): void {
    super.accept(dataset);
    this.#given = dataset;
    this.#makings = [];
  }

  override refresh(): void {
    this.#question = [];
    this.error = undefined;
    if (this.server) this.#grid.invalidate();
    else super.refresh();
  }

  override pause(): void {
    super.pause();
    this.tree.pause();
    this.#abort?.abort();
    if (this.loading) this.#question = [];
  }

  /**
   * Drops the roots that were asked for.
   *
   * @param replaced - Whether others take their place, and see to `loading`.
   */
  #forget(replaced: boolean): void {
    if (!this.#question.length && !this.#asked) return;
    this.#abort?.abort();
    this.#question = [];
    this.#asked = this.#query = undefined;
    this.loading &&= replaced;
  }

  /** An expression may come to mean other roots. A function is asked once, since it may send a request. */
  #askStructure(revalue: boolean): void {
    const tag = this.#grid.structure!;
    const source = tag.nodeChildren!;
    if (this.#question[0] === source && !(revalue && typeof source === 'string')) return;
    let roots: unknown;
    try {
      roots = nodeReader(this.#grid, tag, 'node-children', source)();
    } catch (error) {
      report(tag, `the table has no value or src, and node-children gives no roots: ${messageOf(error)}`, 'warn');
    }
    this.#ask([source, roots], () => roots as Children<unknown>);
  }

  /** The rows that are there stay until the answer is. */
  #ask(
    question: unknown[],
    get: (signal: AbortSignal) => Children<unknown> | Promise<Children<unknown>>,
    query?: Query,
  ): void {
    if (sameList(question, this.#question)) return;
    this.#question = question;
    this.#abort?.abort();
    const { signal } = (this.#abort = new AbortController());
    const take = (roots: Children<unknown>): void => {
      if (signal.aborted) return;
      this.#asked = { rows: Array.isArray(roots) ? roots : [...(roots ?? [])] };
      this.#query = query;
      this.loading = false;
      this.#grid.loaded();
      this.#grid.invalidate();
    };
    this.loading = true;
    this.error = undefined;
    Promise.resolve(get(signal))
      .then(take)
      .catch((error) => signal.aborted || this.fail(error));
  }

  /** Makes the tree anew if its roots, or the way to their children, have changed. */
  #plant(): void {
    const { table, structure: tag } = this.#grid;
    const roots = this.server ? this.#asked : (this.#given ?? this.#asked);
    const makings: unknown[] = [
      roots,
      table.childrenField,
      table.rowKey,
      table.var,
      table.nodeLevelVar,
      table.nodePathVar,
    ];
    makings.push(tag?.nodeChildren, tag?.nodeHasChildren, tag?.nodeKey);
    if (sameList(makings, this.#makings)) return;
    this.#makings = makings;
    if (this.error && this.error === this.tree.error?.message) this.error = undefined;
    const query = this.#query;
    const structure = structureOf(this.#grid);
    this.#key = structure.key;
    this.tree.reset({
      ...structure,
      roots: () => roots?.rows,
      load: query || table.src ? ({ key }, signal) => fetchLevel(table, key, query, signal) : undefined,
    });
    if (roots) this.#publish(roots.fields);
    else this.dataset = undefined;
    this.#grid.preloader.start();
  }

  #publish(fields?: readonly string[]): void {
    const { nodes } = this.tree;
    const { server } = this;
    let rows: unknown[] | undefined;
    this.dataset = {
      fields,
      // Few tables need them all, and none before its first paint.
      get rows() {
        return (rows ??= nodes.makeAll().map(({ data }) => data));
      },
      get partial() {
        return !!server || nodes.makeAll().some(({ children }) => !children);
      },
    };
    // With `node-has-children`, reading a branch may send a request.
    const sample = sampleOf(this.tree, !this.#grid.structure?.nodeHasChildren);
    this.small = sample.small && !server;
    // A server's answer to a filter may be empty, and the columns must outlast that.
    if (sample.rows.length || !server) this.sample = sample.rows;
    this.#grid.invalidate(true);
  }

  #arrived(node: TreeNode): void {
    const grid = this.#grid;
    const { error } = node;
    this.#publish(this.dataset?.fields);
    grid.preloader.arrived(node);
    if (!error) return grid.loaded();
    if (node.failed) announce(text(grid.table, 'tree-table.branch-failed'));
    emit(grid.table, 'error', { detail: { message: error.message, rowKey: node.key } });
  }
}
