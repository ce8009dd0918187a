import { emit } from '../../core/element/events.js';
import { isParsing } from '../../core/element/lifetime.js';
import { messageOf } from '../../core/element/report.js';
import { fieldReader } from '../../core/template/expression/access.js';
import { dataOf, rowExpression } from '../../core/template/expression/interpolate.js';
import { scopeAt } from '../../core/template/scope.js';
import { parseJson, rowsIn } from '../../data/files/json.js';
import type { TreeStructure } from '../../data/tree/node.js';
import { declaresChildren } from '../../data/tree/wire.js';
import { readAdaptors, type Level } from './adapted.js';
import { gather, itemsOf, rootsIn, type Origin } from './collections.js';
import { fetchNodes } from './fetch-nodes.js';
import { Loader, type Load } from './loader.js';
import { Looks } from './looks.js';
import type { Outline } from './outline.js';
import type { Item } from './rows.js';
import { TreeNode } from './tree-node.js';

type List = readonly unknown[];

/** How one kind of source gives nodes. `children` is given no node for the roots. */
interface Reader extends Pick<TreeStructure, 'hasChildren' | 'key'> {
  children(node?: Item): List | Promise<List | undefined> | undefined;
}

const isPromise = (value: unknown): boolean => value instanceof Promise;

const staticNodesIn = (parent: Element): TreeNode[] =>
  [...parent.children].filter(
    (child): child is TreeNode =>
      child instanceof TreeNode && !child.hidden && !child.type && !child.querySelector(':scope>template'),
  );

/** Finds out where a tree's nodes come from, and says so in the model's terms. */
export class Source {
  /** The nodes are the author's `x-tree-node` elements. */
  isStatic = false;
  /** The keys are not those that the model makes of a node's place. */
  keyed = false;
  loader?: Loader;

  readonly #outline: Outline;
  /** By a node, or the model's `top`: the origins of its children. */
  readonly #origins = new WeakMap<Item, readonly Origin[]>();
  #loadsFrom: unknown;
  #inline?: [json: string, value: unknown];

  constructor(outline: Outline) {
    this.#outline = outline;
  }

  /** Whether missing children are for the request of a toggle to bring. */
  get loadsByToggle(): boolean {
    return this.#loadsFrom === 'toggle';
  }

  originOf(node: Item): Origin | undefined {
    return this.#origins.get(node.parent ?? node.tree.top)?.[node.index];
  }

  /** Reads the tree's attributes and children as they are now. */
  read(): [TreeStructure, Looks] {
    const { tree } = this.#outline;
    const levels = readAdaptors(tree);
    const script = tree.querySelector(':scope>script[type*=json]');
    const hasData = levels.size > 1 || script || (tree.value ?? tree.src ?? tree.dataProvider) !== undefined;
    this.isStatic = !hasData;
    this.#chooseLoader();
    const looks = new Looks(this.#outline, hasData ? [...levels.keys()] : []);
    const reader = !hasData ? this.#static() : levels.size > 1 ? this.#adapted(levels, looks) : this.#nested(script);
    const rowKey = hasData && tree.rowKey && rowExpression(tree, 'row-key', tree.rowKey);
    const typed = !hasData || looks.declares(({ leaf }) => leaf !== undefined);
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
        const leaf = typed ? looks.of(node).declaration?.leaf : undefined;
        const says = reader.hasChildren?.(node) ?? (leaf === undefined ? undefined : !leaf);
        return says && loader?.known(node)?.length === 0 ? undefined : says;
      },
      load: loader && ((node) => loader.get(node)),
      key: rowKey ? (node) => rowKey(looks.scopeOf(node)) ?? reader.key?.(node) : reader.key,
    };
    this.keyed = !!structure.key;
    return [structure, looks];
  }

  /** Forgets what was loaded, where it cannot be asked for again without a toggle. */
  forget(): void {
    this.#loadsFrom = undefined;
  }

  #chooseLoader(): void {
    const { tree, requests } = this.#outline;
    const { dataProvider, src } = tree;
    const from = dataProvider ?? (src ? `src ${src}` : tree.toggleType.startsWith('ajax') ? 'toggle' : 'nowhere');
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
    const { tree } = this.#outline;
    return {
      children: (node) => staticNodesIn((node?.data as Element | undefined) ?? tree),
      key: ({ data }) => (data as TreeNode).value ?? ((data as TreeNode).id || undefined),
    };
  }

  #nested(script: Element | null): Reader {
    const { tree } = this.#outline;
    const value = dataOf(tree, 'value', tree.value);
    const field = fieldReader(tree.childrenField);
    const loads = tree.value === undefined && !script;
    const listed = (node: Item | undefined, collection: unknown): List =>
      collection == null || Array.isArray(collection) ? itemsOf(collection)[0] : this.#note(node, [collection]);
    return {
      children: (node) =>
        node ? listed(node, field(node.data))
        : loads ? this.loader?.get()
        : listed(node, rootsIn(value ?? this.#parse(script))), // prettier-ignore
      hasChildren: ({ data }) => declaresChildren(data),
      key: value instanceof Map ? (node) => this.#pathOf(node) : undefined,
    };
  }

  #adapted(levels: Map<Element, Level>, looks: Looks): Reader {
    const { tree } = this.#outline;
    const levelOf = (node?: Item): Level | undefined => levels.get(node ? this.originOf(node)!.adaptor! : tree);
    return {
      children: (node) => {
        const feeds = levelOf(node)?.feeds ?? [];
        const adaptors = feeds.map(({ adaptor }) => adaptor);
        const found = feeds.map(({ read }) => read(node ? looks.scopeOf(node) : scopeAt(tree)));
        const note = (collections: unknown[]): List => this.#note(node, collections, adaptors);
        return found.some(isPromise) ? Promise.all(found).then(note) : note(found);
      },
      hasChildren: (node) => {
        const leaf = levelOf(node)?.isLeaf?.(looks.scopeOf(node));
        return leaf === undefined ? undefined : !leaf;
      },
      key: (node) => this.#pathOf(node),
    };
  }

  #note(node: Item | undefined, ...what: Parameters<typeof gather>): List {
    const [items, origins] = gather(...what);
    if (items.length) this.#origins.set(node ?? this.#outline.model.top, origins);
    return items;
  }

  #pathOf(node: Item): string {
    return (node.parent ? `${node.parent.key}/` : '') + (this.originOf(node)?.step ?? node.index);
  }

  #parse(script: Element | null): unknown {
    // The parser may be in the middle of it.
    const json = isParsing() ? '' : script?.textContent.trim();
    if (!json) return undefined;
    if (this.#inline?.[0] !== json) this.#inline = [json, parseJson(json, 'Its script')];
    return this.#inline[1];
  }
}
