import { emit } from '../../../../core/element/events.js';
import { isParsing } from '../../../../core/element/lifetime.js';
import { messageOf, report } from '../../../../core/element/report.js';
import { announce } from '../../../../core/overlay/announce.js';
import { toText } from '../../../../core/template/expression/conversions.js';
import type { Dataset } from '../../../../data/files/dataset.js';
import type { Query, RowEntry } from '../../../../data/rows/row-model.js';
import { TreeModel } from '../../../../data/tree/model.js';
import { TreeNode, type Children, type TreeStructure } from '../../../../data/tree/node.js';
import { LatestLoad } from '../../../shared/latest-load.js';
import { sameList } from '../../../shared/same-list.js';
import type { RowKeys, RowSource } from '../../api/row-source.js';
import { DRAW_ALL } from '../../api/viewport.js';
import { useViewport } from '../scrolling/viewport.js';
import { providerOf } from '../server/ask-server.js';
import { fetchLevel } from './fetch-level.js';
import { sampleOf } from './sample.js';
import { nodeReader, structureOf } from './structure.js';
import { text } from './text.js';
import type { TreeFeature } from './tree-feature.js';
import { TreeRows, type NodeEntry } from './tree-rows.js';

type GetRoots = (signal: AbortSignal) => Children<unknown> | Promise<Children<unknown>>;

/**
 * Supplies a tree table's nodes. The roots are the rows that the table declares, or else they are requested from a
 * server or from `node-children`. To the rest of the table, `dataset` holds every loaded node, and a row's `index` is
 * its node's `serial`.
 */
export class TreeSource implements RowSource {
  readonly tree: TreeModel;
  readonly model: TreeRows;
  dataset?: Dataset;
  sample: readonly unknown[] = [];
  /** The whole tree is known to be small enough to draw. */
  small = true;

  readonly #feature: TreeFeature;
  readonly #latest = new LatestLoad();
  /** The roots that were requested, and the query that they answer. Their children are requested with it too. */
  #requested?: { roots: Dataset; query?: Query };
  /** What the roots were last requested with. Other inputs cause a new request. */
  #requestInputs: unknown[] = [];
  #requesting = false;

  /** What the tree was last built from. */
  #treeInputs: unknown[] = [];
  #readKey?: TreeStructure['key'];

  constructor(feature: TreeFeature) {
    this.#feature = feature;
    this.tree = new TreeModel<unknown>({ roots: () => [], children: () => [] }, (node) => this.#childrenSettled(node));
    this.model = new TreeRows(feature, this.tree);
  }

  /** Whether a server sorts and filters the nodes. */
  get onServer(): boolean {
    return !!providerOf(this.#feature.table);
  }

  get loading(): boolean {
    return this.#requesting || !!this.#declared.loading;
  }

  get keys(): RowKeys {
    const { structure, table } = this.#feature;
    return { stable: !!(structure?.nodeKey ?? table.rowKey), of: (entry) => this.#keyOf(entry) };
  }

  get #declared(): RowSource {
    return this.#feature.grid.source.declared;
  }

  sync(reevaluated: boolean): void {
    const { table, structure } = this.#feature;
    if (table.querySelector(':scope>table')) return report(table, 'a child <table> has no levels. Use value or src.');
    if (this.onServer) this.#declared.stop?.();
    else {
      this.#declared.sync?.(reevaluated);
      const declaresRoots = table.value != null || table.src || table.querySelector(':scope>script') || isParsing();
      if (declaresRoots || !structure?.nodeChildren) this.#dropRequest();
      else this.#requestFromStructure(reevaluated);
    }
    this.#buildTree();
  }

  applyQuery(query: Query): void {
    const { grid, table } = this.#feature;
    if (this.onServer) {
      const inputs = [providerOf(table), JSON.stringify(query)];
      this.#requestRoots(inputs, (signal) => fetchLevel(table, undefined, query, signal), query);
    }
    // The viewport is there from the start, because the page would jump if it came when a large branch opened.
    if (!this.small && (table.pageSize || Infinity) > DRAW_ALL) useViewport(grid);
    this.model.applyQuery(query);
  }

  refresh(): void {
    this.#requestInputs = [];
    if (this.onServer) return;
    this.sync(true);
    this.#declared.refresh();
  }

  pause(): void {
    this.#declared.pause?.();
    this.tree.pause();
    this.#latest.cancel();
    if (this.#requesting) this.#requestInputs = [];
  }

  #keyOf(entry: RowEntry): string {
    const { node = this.tree.nodes.all[entry.index] } = entry as Partial<NodeEntry>;
    // A row that the author named, as in `row-datas`, has no node. It gets the key that it would have as a root.
    return node?.key ?? toText(this.#readKey?.(new TreeNode(this.tree, entry.data, undefined, 0, 0)));
  }

  #dropRequest(): void {
    this.#latest.cancel();
    this.#requestInputs = [];
    this.#requested = undefined;
    this.#requesting = false;
  }

  /** An expression is evaluated again when its variables change. A function is called once, since it may send a request. */
  #requestFromStructure(reevaluated: boolean): void {
    const tag = this.#feature.structure!;
    const source = tag.nodeChildren!;
    if (this.#requestInputs[0] === source && !(reevaluated && typeof source === 'string')) return;
    let roots: unknown;
    try {
      roots = nodeReader(this.#feature, tag, 'node-children', source)();
    } catch (error) {
      report(tag, `the table has no value or src, and node-children gives no roots: ${messageOf(error)}`, 'warn');
    }
    this.#requestRoots([source, roots], () => roots as Children<unknown>);
  }

  /** Requests the roots, unless that was done with the same inputs. The present rows stay until the answer arrives. */
  #requestRoots(inputs: unknown[], getRoots: GetRoots, query?: Query): void {
    if (sameList(inputs, this.#requestInputs)) return;
    const { grid } = this.#feature;
    this.#requestInputs = inputs;
    const signal = this.#latest.start();
    this.#requesting = true;
    grid.source.clearError();
    Promise.resolve(getRoots(signal))
      .then((roots) => {
        if (signal.aborted) return;
        this.#requested = { roots: { rows: Array.isArray(roots) ? roots : [...(roots ?? [])] }, query };
        this.#requesting = false;
        grid.source.markLoaded();
        grid.invalidate();
      })
      .catch((error) => {
        if (signal.aborted) return;
        this.#requesting = false;
        grid.source.fail(error);
      });
  }

  /** Builds the tree again if its roots, or the way to their children, have changed. */
  #buildTree(): void {
    const { grid, table, structure: tag, preloader } = this.#feature;
    const roots = this.#declared.dataset ?? this.#requested?.roots;
    const inputs = [
      ...[roots, table.childrenField, table.rowKey, table.var, table.nodeLevelVar, table.nodePathVar],
      ...[tag?.nodeChildren, tag?.nodeHasChildren, tag?.nodeKey],
    ];
    if (sameList(inputs, this.#treeInputs)) return;
    this.#treeInputs = inputs;
    // An error in the old tree's data, such as a cycle, goes with that tree.
    if (grid.source.error === this.tree.error?.message) grid.source.clearError();

    const query = this.#requested?.query;
    const structure = structureOf(this.#feature);
    this.#readKey = structure.key;
    this.tree.reset({
      ...structure,
      roots: () => roots?.rows,
      load: query || table.src ? ({ key }, signal) => fetchLevel(table, key, query, signal) : undefined,
    });
    if (roots) this.#publish(roots.fields);
    else {
      this.dataset = undefined;
      this.sample = [];
      grid.invalidate('columns');
    }
    preloader.start();
  }

  /** Makes the loaded nodes the table's dataset. */
  #publish(fields?: readonly string[]): void {
    const { grid, structure } = this.#feature;
    const { nodes } = this.tree;
    const { onServer } = this;
    let rows: unknown[] | undefined;
    this.dataset = {
      fields,
      // The list is made on demand, because few tables need all nodes, and none needs them before its first paint.
      get rows() {
        rows ??= nodes.makeAll().map(({ data }) => data);
        return rows;
      },
      get partial() {
        return onServer || nodes.makeAll().some(({ children }) => !children);
      },
    };
    // With `node-has-children`, reading a closed branch may send a request, so the sample leaves those alone.
    const sample = sampleOf(this.tree, !structure?.nodeHasChildren);
    this.small = sample.small && !onServer;
    // A server's answer to a filter may be empty, and the inferred columns must outlast that.
    const remarks = this.#declared.dataset?.remarks;
    if (sample.rows.length || !onServer) this.sample = sample.rows.filter((row) => !remarks?.has(row));
    grid.invalidate('columns');
  }

  /** Runs when the children of a node have arrived or failed to. */
  #childrenSettled(node: TreeNode): void {
    const { grid, table, preloader } = this.#feature;
    const { error } = node;
    this.#publish(this.dataset?.fields);
    preloader.loadEnded(node);
    if (!error) return grid.source.markLoaded();
    if (node.failed) announce(text(table, 'tree-table.branch-failed'));
    emit(table, 'error', { detail: { message: error.message, rowKey: node.key } });
  }
}
