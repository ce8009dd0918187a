import { emit } from '../../core/element/events.js';
import { messageOf } from '../../core/element/report.js';
import { fieldReader } from '../../core/template/expression/access.js';
import { dataOf, rowExpression } from '../../core/template/expression/interpolate.js';
import { scopeAt } from '../../core/template/scope.js';
import { parseJson, partOf, ROWS_FIELDS, rowsIn, valueAtPath } from '../../data/files/json.js';
import type { TreeStructure } from '../../data/tree/node.js';
import { declaresChildren } from '../../data/tree/wire.js';
import { fileInputsOf } from '../shared/file-attributes.js';
import { inlineJsonOf, jsonScriptOf } from '../shared/value.js';
import { readAdaptors, type Level } from './adapted.js';
import { concatItems, itemsOf, rootsIn, type Origin } from './collections.js';
import { fetchNodes, isRoot } from './fetch-nodes.js';
import { Loader, type Load } from './loader.js';
import { NodeTemplates } from './node-templates.js';
import type { TreeController } from './tree-controller.js';
import type { Item } from './rows.js';
import { TreeNode } from './tree-node.js';

type List = readonly unknown[];

/** Reads nodes from one kind of source. `children` is called without a node for the roots. */
interface Reader extends Pick<TreeStructure, 'hasChildren' | 'key'> {
  children(node?: Item): List | Promise<List | undefined> | undefined;
}

const isPromise = (value: unknown): boolean => value instanceof Promise;

const staticNodesIn = (parent: Element): TreeNode[] =>
  [...parent.children].filter(
    (child): child is TreeNode =>
      child instanceof TreeNode && !child.hidden && !child.type && !child.querySelector(':scope>template'),
  );

/** Determines where a tree's nodes come from, and describes that to the model as a `TreeStructure`. */
export class Source {
  /** True if the nodes are the author's `x-tree-node` elements. */
  isStatic = false;
  /** True if the source supplies keys, instead of the model deriving them from positions. */
  keyed = false;
  loader?: Loader;

  readonly #controller: TreeController;
  /** The origins of each node's children. Those of the roots are under the model's `top`. */
  readonly #origins = new WeakMap<Item, readonly Origin[]>();
  #loadsFrom: unknown;
  #inline?: [json: string, value: unknown];

  constructor(controller: TreeController) {
    this.#controller = controller;
  }

  /** True if missing children are loaded by the request that toggles their branch. */
  get loadsByToggle(): boolean {
    return this.#loadsFrom === 'toggle';
  }

  originOf(node: Item): Origin | undefined {
    return this.#origins.get(node.parent ?? node.tree.top)?.[node.index];
  }

  /** Reads the tree's attributes and children as they are now. */
  read(): [TreeStructure, NodeTemplates] {
    const { tree } = this.#controller;
    const levels = readAdaptors(tree);
    const script = jsonScriptOf(tree);
    const hasData = levels.size > 1 || script || (tree.value ?? tree.src ?? tree.dataProvider) !== undefined;
    this.isStatic = !hasData;
    this.#chooseLoader();
    const templates = new NodeTemplates(this.#controller, hasData ? [...levels.keys()] : []);
    const reader = !hasData
      ? this.#static()
      : levels.size > 1
        ? this.#adapted(levels, templates)
        : this.#nested(script);
    const rowKey = hasData && tree.rowKey && rowExpression(tree, 'row-key', tree.rowKey);
    const typed = !hasData || templates.declares(({ leaf }) => leaf !== undefined);
    const { loader } = this;
    const skip = (rows?: List): List | undefined => (tree.first ? rows?.slice(tree.first) : rows);
    const structure: TreeStructure = {
      roots() {
        const roots = reader.children();
        return roots instanceof Promise ? roots.then(skip) : skip(roots);
      },
      children(node) {
        const own = reader.children(node);
        return own instanceof Promise || own?.length ? own : loader?.known(node);
      },
      hasChildren(node) {
        const leaf = typed ? templates.of(node).declaration?.leaf : undefined;
        const says = reader.hasChildren?.(node) ?? (leaf === undefined ? undefined : !leaf);
        return says && loader?.known(node)?.length === 0 ? undefined : says;
      },
      load: loader && ((node) => loader.get(node)),
      key: rowKey ? (node) => rowKey(templates.scopeOf(node)) ?? reader.key?.(node) : reader.key,
    };
    this.keyed = !!structure.key;
    return [structure, templates];
  }

  /** Forgets the loaded children. `refresh` uses this when they can only be requested again by a toggle. */
  forget(): void {
    this.#loadsFrom = undefined;
  }

  #chooseLoader(): void {
    const { tree, requests } = this.#controller;
    const { dataProvider, src } = tree;
    const from =
      dataProvider ??
      (src ? JSON.stringify(fileInputsOf(tree)) : tree.toggleType.startsWith('ajax') ? 'toggle' : 'nowhere');
    if (from === this.#loadsFrom) return;
    const ask: Load = async (node, signal) => {
      const query = { parent: node?.data, parentKey: node?.key, signal };
      try {
        return dataProvider ? rowsIn(await dataProvider(query)) : await fetchNodes(tree, src!, query);
      } catch (error) {
        if (!signal.aborted) emit(tree, 'error', { detail: { message: messageOf(error), rowKey: node?.key } });
        throw error;
      }
    };
    this.#loadsFrom = from;
    this.loader?.stop();
    this.loader =
      from === 'nowhere' ? undefined : new Loader(from === 'toggle' ? (node) => requests.children(node!) : ask);
  }

  #static(): Reader {
    const { tree } = this.#controller;
    return {
      children: (node) => staticNodesIn((node?.data as Element | undefined) ?? tree),
      key: ({ data }) => (data as TreeNode).value ?? ((data as TreeNode).id || undefined),
    };
  }

  #nested(script: Element | null): Reader {
    const { tree } = this.#controller;
    const value = dataOf(tree, 'value', tree.value);
    const field = fieldReader(tree.childrenField);
    const loads = tree.value === undefined && !script;
    const listed = (node: Item | undefined, collection: unknown): List =>
      collection == null || Array.isArray(collection)
        ? itemsOf(collection)[0]
        : this.#recordOrigins(node, [collection]);
    return {
      children: (node) =>
        node ? listed(node, field(node.data))
        : loads ? this.loader?.get()
        : listed(node, rootsIn(value ?? this.#readInline())), // prettier-ignore
      hasChildren: ({ data }) => declaresChildren(data),
      key: value instanceof Map ? (node) => this.#pathOf(node) : undefined,
    };
  }

  #adapted(levels: Map<Element, Level>, templates: NodeTemplates): Reader {
    const { tree } = this.#controller;
    const levelOf = (node?: Item): Level | undefined => levels.get(node ? this.originOf(node)!.adaptor! : tree);
    return {
      children: (node) => {
        const childSources = levelOf(node)?.childSources ?? [];
        const adaptors = childSources.map(({ adaptor }) => adaptor);
        const found = childSources.map(({ read }) => read(node ? templates.scopeOf(node) : scopeAt(tree)));
        const note = (collections: unknown[]): List => this.#recordOrigins(node, collections, adaptors);
        return found.some(isPromise) ? Promise.all(found).then(note) : note(found);
      },
      hasChildren: (node) => {
        const leaf = levelOf(node)?.isLeaf?.(templates.scopeOf(node));
        return leaf === undefined ? undefined : !leaf;
      },
      key: (node) => this.#pathOf(node),
    };
  }

  #recordOrigins(node: Item | undefined, ...what: Parameters<typeof concatItems>): List {
    const [items, origins] = concatItems(...what);
    if (items.length) this.#origins.set(node ?? this.#controller.model.top, origins);
    return items;
  }

  #pathOf(node: Item): string {
    return (node.parent ? `${node.parent.key}/` : '') + (this.originOf(node)?.step ?? node.index);
  }

  #readInline(): unknown {
    const { tree } = this.#controller;
    const json = inlineJsonOf(tree);
    if (!json) return undefined;
    if (this.#inline?.[0] !== json) this.#inline = [json, parseJson(json, 'Its script')];
    const [, value] = this.#inline;
    const isEnvelope = ROWS_FIELDS.some((name) => Array.isArray(valueAtPath(value, name))) && !isRoot(tree, value!);
    return isEnvelope && !tree.rowsPath ? rowsIn(value) : partOf(value, tree.rowsPath);
  }
}
