import { native } from '../../core/dom/native.js';
import { report } from '../../core/element/report.js';
import { fieldReader } from '../../core/template/expression/access.js';
import type { Evaluate } from '../../core/template/expression/compile.js';
import { rowExpression } from '../../core/template/expression/interpolate.js';
import { toText } from '../../core/template/expression/operators.js';
import { scopeAt, type Scope } from '../../core/template/scope.js';
import { Template } from '../../core/template/template.js';
import { iterationStatus } from '../../data/iteration-status.js';
import { markupOf } from '../shared/markup-of.js';
import type { Outline } from './outline.js';
import type { Item } from './rows.js';
import { TreeNode } from './tree-node.js';

/** How the nodes of one type are drawn. */
export interface Look {
  declaration?: TreeNode;
  template?: Template;
}

const PLAIN: Look = {};
const LABEL_FIELDS = ['label', 'name', 'text', 'title'].map(fieldReader);
const NO_LABEL = 'x-tree-node,script,style,template,select,textarea,[aria-hidden=true]';

const parsed = new WeakMap<Element, [markup: string, template: Template]>();

/** A holder's `<template>`. It stays the same object while its markup does, so that rows keep their nodes. */
function templateIn(holder: Element): Template | undefined {
  const source = holder.querySelector<HTMLTemplateElement>(':scope>template');
  if (!source) return undefined;
  if (parsed.get(holder)?.[0] !== markupOf(source)) {
    const template = new Template(holder, source);
    parsed.set(holder, [markupOf(source), template]);
  }
  return parsed.get(holder)![1];
}

/** The words in a static node, without those of its children and its behaviours. */
function wordsIn(node: Node): string {
  const unread = (child: Node): boolean =>
    child instanceof Comment ||
    native(child as Element).matches?.(NO_LABEL) ||
    (child.constructor as typeof TreeNode).kind === 'behavior';
  return (
    native(node).nodeValue ??
    [...native(node).childNodes].map((child) => (unread(child) ? '' : wordsIn(child))).join('')
  );
}

/** Knows each node's type, template, variables and label, as the markup stood when it was made. */
export class Looks {
  readonly #outline: Outline;
  /** By the tree or the adaptor that holds them, and by type. */
  readonly #looks = new Map<Element, Map<string | undefined, Look>>();
  readonly #type?: Evaluate;
  readonly #label?: (data: unknown) => unknown;
  /** Serves every evaluation whose scope is not kept. */
  readonly #scratch: Scope;

  /** @param holders - The tree and its adaptors. */
  constructor(outline: Outline, holders: readonly Element[]) {
    const { tree } = (this.#outline = outline);
    this.#type = tree.nodeTypeExpression
      ? rowExpression(tree, 'node-type-expression', tree.nodeTypeExpression)
      : undefined;
    this.#label = tree.labelField ? fieldReader(tree.labelField) : undefined;
    this.#scratch = { variables: {}, parent: scopeAt(tree) };
    for (const holder of holders) {
      const own = new Map<string | undefined, Look>();
      const template = templateIn(holder);
      for (const declaration of holder.children) {
        if (!(declaration instanceof TreeNode) || own.has(declaration.type)) continue;
        if (wordsIn(declaration).trim())
          report(declaration, 'in a tree of data its content is not drawn. Put that in a <template>.');
        own.set(declaration.type, { declaration, template: templateIn(declaration) ?? template });
      }
      if (template && !own.has(undefined)) own.set(undefined, { template });
      this.#looks.set(holder, own);
    }
  }

  /** Whether the `x-tree-node` of any type passes a test. */
  declares(test: (declaration: TreeNode) => boolean): boolean {
    const all = [...this.#looks.values()].flatMap((own) => [...own.values()]);
    return all.some(({ declaration }) => declaration && test(declaration));
  }

  /** That of the node's type or else the one without a type, in its adaptor or else in the tree. */
  of(node: Item): Look {
    const { tree, source } = this.#outline;
    if (source.isStatic) return { declaration: node.data as TreeNode };
    const type = this.#type && toText(this.#type(this.scopeOf(node)));
    const own = this.#looks.get(source.originOf(node)?.adaptor ?? tree);
    const shared = this.#looks.get(tree);
    return own?.get(type) ?? own?.get(undefined) ?? shared?.get(type) ?? shared?.get(undefined) ?? PLAIN;
  }

  /** Gives `scope` the node's variables. Without one, the result holds only until the next call. */
  scopeOf(node: Item, scope = this.#scratch): Scope {
    const { tree, source } = this.#outline;
    const { variables } = scope;
    scope.parent = this.#scratch.parent;
    variables[tree.var] = scope.row = node.data;
    // A node has no key yet while `row-key` is evaluated for it, and asking would give it that of its place.
    if (tree.rowKeyVar) variables[tree.rowKeyVar] = source.keyed && node.id === undefined ? undefined : node.key;
    if (!tree.iterationStatusVar) return scope;
    const { index, level } = node;
    const rowCount = (node.parent ?? node.tree.top).children?.length ?? 0;
    const key = source.originOf(node)?.name;
    variables[tree.iterationStatusVar] = { ...iterationStatus(index, 0, rowCount, rowCount), level, key };
    return scope;
  }

  /** The text that a node goes by. */
  labelOf(node: Item): string {
    const { source } = this.#outline;
    const { data } = node;
    if (source.isStatic)
      return wordsIn(data as Node)
        .replace(/\s+/g, ' ')
        .trim();
    const named = this.#label?.(data) ?? this.of(node).template?.shown?.(this.scopeOf(node));
    if (named != null || typeof data !== 'object') return toText(named ?? data);
    for (const read of LABEL_FIELDS) {
      const value = read(data);
      if (value != null) return toText(value);
    }
    const ownText = Array.isArray(data) ? '' : toText(data).replace(/^\[object \w+\]$/, '');
    return ownText || toText(source.originOf(node)?.name ?? node.key);
  }
}
