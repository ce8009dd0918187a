import { attr } from '../../core/element/attributes.js';
import { data, type Coercion } from '../../core/element/coerce.js';
import { NonVisualElement } from '../../core/element/non-visual-element.js';
import { notifyTreeOfChanges } from './declaration.js';

/** A collection, or a way to get one from the parent node: an expression, or a function that may return a promise. */
export type NodeCollection = string | object | ((parent: never) => unknown);

export const collection: Coercion = {
  read: (input) =>
    typeof input === 'string'
      ? (/^\s*[[{]/.test(input) && data.read(input)) || input
      : Object(input) === input
        ? input
        : undefined,
  allowed: 'an expression, JSON, a collection or a function',
};

/**
 * Makes a tree's nodes from the items of an array, a set, a map or a plain object. An `x-tree-node` or a `<template>`
 * inside it draws them, and the adaptors inside it give their children.
 */
export class TreeModelAdaptor extends NonVisualElement {
  static override tag = 'x-tree-model-adaptor';
  static override misplaced = ':not(template,x-tree-node,x-tree-model-adaptor,x-tree-model-recursive-adaptor)';

  /** The collection. In an expression, the tree's `var` is the parent node. */
  @attr.custom(collection, { evaluated: true }) nodes?: NodeCollection;

  /**
   * Makes this adaptor's nodes leaves, even if nested adaptors supply children. It may be an expression of the node.
   */
  @attr.expression() leaf?: string | ((node: never) => unknown);

  constructor() {
    super();
    notifyTreeOfChanges(this);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-tree-model-adaptor': TreeModelAdaptor;
  }
}
