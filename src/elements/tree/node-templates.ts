import { native } from '../../core/dom/native.js';
import { report } from '../../core/element/report.js';
import { fieldReader } from '../../core/template/expression/access.js';
import type { Evaluate } from '../../core/template/expression/compile.js';
import { rowExpression } from '../../core/template/expression/interpolate.js';
import { toText } from '../../core/template/expression/conversions.js';
import { scopeAt, type Scope } from '../../core/template/scope.js';
import { Template } from '../../core/template/template.js';
import { iterationStatus } from '../../data/iteration-status.js';
import { markupOf } from '../shared/markup-of.js';
import type { TreeController } from './tree-controller.js';
import type { Item } from './rows.js';
import { TreeNode } from './tree-node.js';

/** The `x-tree-node` and the template that draw the nodes of one type. */
export interface NodeTemplate {
  declaration?: TreeNode;
  template?: Template;
}

const PLAIN: NodeTemplate = {};
export const LABEL_FIELDS = ['label', 'name', 'text', 'title'].map(fieldReader);
const NO_LABEL = 'x-tree-node,script,style,template,select,textarea,[aria-hidden=true]';

const parsed = new WeakMap<Element, [markup: string, template: Template]>();

/**
 * Returns the parsed `<template>` of an element. The object stays the same while the markup does, so that rows keep
 * their nodes.
 */
function templateIn(holder: Element): Template | undefined {
  const source = holder.querySelector<HTMLTemplateElement>(':scope>template');
  if (!source) return undefined;
  if (parsed.get(holder)?.[0] !== markupOf(source)) {
    const template = new Template(holder, source);
    parsed.set(holder, [markupOf(source), template]);
  }
  return parsed.get(holder)![1];
}

/** Returns the text of a static node, without that of its child nodes and behaviours. */
function textOf(node: Node): string {
  const unread = (child: Node): boolean =>
    child instanceof Comment ||
    native(child as Element).matches?.(NO_LABEL) ||
    (child.constructor as typeof TreeNode).kind === 'behavior';
  return (
    native(node).nodeValue ?? [...native(node).childNodes].map((child) => (unread(child) ? '' : textOf(child))).join('')
  );
}

/** NodeTemplates up each node's type, template, variables and label. It reflects the markup at the time of its creation. */
export class NodeTemplates {
  readonly #controller: TreeController;
  /** The templates, by the tree or adaptor that contains them, and then by node type. */
  readonly #templates = new Map<Element, Map<string | undefined, NodeTemplate>>();
  readonly #type?: Evaluate;
  readonly #label?: (data: unknown) => unknown;
  /** A scope that is reused for every evaluation which does not keep it. */
  readonly #scratch: Scope;

  /** `holders` are the tree and its adaptors. */
  constructor(controller: TreeController, holders: readonly Element[]) {
    this.#controller = controller;
    const { tree } = controller;
    this.#type = tree.nodeTypeExpression
      ? rowExpression(tree, 'node-type-expression', tree.nodeTypeExpression)
      : undefined;
    this.#label = tree.labelField ? fieldReader(tree.labelField) : undefined;
    this.#scratch = { variables: {}, parent: scopeAt(tree) };
    for (const holder of holders) {
      const own = new Map<string | undefined, NodeTemplate>();
      const template = templateIn(holder);
      for (const declaration of holder.children) {
        if (!(declaration instanceof TreeNode) || own.has(declaration.type)) continue;
        if (textOf(declaration).trim())
          report(declaration, 'in a tree of data its content is not drawn. Put that in a <template>.');
        own.set(declaration.type, { declaration, template: templateIn(declaration) ?? template });
      }
      if (template && !own.has(undefined)) own.set(undefined, { template });
      this.#templates.set(holder, own);
    }
  }

  /** Returns true if any `x-tree-node` declaration passes the test. */
  declares(test: (declaration: TreeNode) => boolean): boolean {
    const all = [...this.#templates.values()].flatMap((own) => [...own.values()]);
    return all.some(({ declaration }) => declaration && test(declaration));
  }

  /**
   * Returns the template for a node's type, or else the one without a type. The node's adaptor is searched before the
   * tree.
   */
  of(node: Item): NodeTemplate {
    const { tree, source } = this.#controller;
    if (source.isStatic) return { declaration: node.data as TreeNode };
    const type = this.#type && toText(this.#type(this.scopeOf(node)));
    const own = this.#templates.get(source.originOf(node)?.adaptor ?? tree);
    const shared = this.#templates.get(tree);
    return own?.get(type) ?? own?.get(undefined) ?? shared?.get(type) ?? shared?.get(undefined) ?? PLAIN;
  }

  /** Puts the node's variables into `scope`. If no scope is given, the result is valid only until the next call. */
  scopeOf(node: Item, scope = this.#scratch): Scope {
    const { tree, source } = this.#controller;
    const { variables } = scope;
    scope.parent = this.#scratch.parent;
    scope.row = node.data;
    variables[tree.var] = node.data;
    // While `row-key` is being evaluated, the node has no key yet. Reading `key` then would fix it to the node's
    // position.
    if (tree.rowKeyVar) variables[tree.rowKeyVar] = source.keyed && node.id === undefined ? undefined : node.key;
    if (!tree.iterationStatusVar) return scope;
    const { index, level } = node;
    const rowCount = (node.parent ?? node.tree.top).children?.length ?? 0;
    const key = source.originOf(node)?.name;
    variables[tree.iterationStatusVar] = { ...iterationStatus(index, 0, rowCount, rowCount), level, key };
    return scope;
  }

  /** Returns the text that represents a node. */
  labelOf(node: Item): string {
    const { source } = this.#controller;
    const { data } = node;
    if (source.isStatic)
      return textOf(data as Node)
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
