import { css } from 'lit';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement, setState } from '../../core/element/element.js';
import { notifyTreeOfChanges, treeOf } from './declaration.js';
import { iconName } from './icons.js';
import { NodeRow } from './row.js';
import { rowStyles } from './styles.js';

const isNode = (node: EventTarget): boolean => native(node as Element).localName === 'x-tree-node';

/**
 * In a data tree, this declares the `<template>`, the icons, the `style` and the `class` for the nodes of one type. In
 * a tree without data, it is one static node: the `x-tree-node` elements inside it are its children, and its other
 * content is its label.
 *
 * @slot - The label and the children of a static node.
 * @csspart node - The row of a static node.
 * @csspart handle - What opens and closes it.
 * @csspart icon - This node's icon.
 * @csspart label - What holds its label.
 * @fires {CustomEvent<TreeToggleDetail>} beforetoggle - This node, or a node of its type, is about to open or close. Cancel it to prevent that.
 * @fires {CustomEvent<TreeToggleDetail>} toggle - This node, or a node of its type, has opened or closed.
 */
export class TreeNode extends FacetryElement {
  static override tag = 'x-tree-node';
  static override kind: typeof FacetryElement.kind = 'widget';
  static override events = ['beforetoggle', 'toggle'];
  // Slots are assigned manually, because the label and the child nodes go to different slots but have no `slot`
  // attribute.
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };
  static override styles = [
    rowStyles,
    css`
      :host {
        display: block;
      }
      :host(:not(:state(shown))) {
        display: none !important;
      }
    `,
  ];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  /**
   * The node type, from the tree's `node-type-expression`, that this element draws. Without a type, it draws all
   * remaining nodes.
   */
  @attr.string() type?: string;

  /** The key of a static node. The default is its id, or else its position. */
  @attr.string() value?: string;

  /**
   * If true, the node has no children. If false, it is a branch even without children, which are requested when it
   * opens.
   */
  @attr.boolean() leaf?: boolean;

  /** The icon of a node without children: the address of an image, or `file`, `folder` or `folder-open`. */
  @attr.custom(iconName) iconLeaf?: string;

  /** The icon of an open branch. The default is the icon of a closed branch. */
  @attr.custom(iconName) iconExpanded?: string;

  /** The icon of a closed branch. */
  @attr.custom(iconName) iconCollapsed?: string;

  /**
   * The value that the author last gave to `expanded`.
   * @internal
   */
  startsOpen = false;

  /**
   * The node's key, if it is a static node.
   * @internal
   */
  nodeKey?: string;

  #row?: NodeRow;
  #readingAttribute = false;
  readonly #label = document.createElement('slot');
  readonly #children = document.createElement('slot');

  constructor() {
    super();
    notifyTreeOfChanges(this);
  }

  /** Whether a static node is open. In a data tree, whether the nodes of this type start open. */
  @attr.boolean()
  get expanded(): boolean {
    return (this.nodeKey === undefined ? undefined : treeOf(this)?.controller?.isOpen(this.nodeKey)) ?? this.startsOpen;
  }

  set expanded(open: boolean) {
    if (this.nodeKey === undefined || this.#readingAttribute) this.startsOpen = open;
    else treeOf(this)?.controller?.toggling.set(new Map([[this.nodeKey, open]]));
  }

  /** @internal */
  get row(): NodeRow {
    if (!this.#row) {
      this.#row = new NodeRow(true);
      this.#row.label.append(this.#label);
      this.renderRoot.append(this.#row.element, this.#children);
    }
    return this.#row;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    this.#readingAttribute = true;
    super.attributeChangedCallback(name, old, value);
    this.#readingAttribute = false;
    this.requestUpdate();
  }

  /**
   * Returns true if an event comes from a child node. This node's behaviours then ignore it.
   * @internal
   */
  disowns(event: Event): boolean {
    return event.composedPath().find(isNode) !== this;
  }

  /** @internal */
  setShown(shown: boolean): void {
    setState(this, 'shown', shown);
    if (!shown) return;
    const content = [...this.childNodes].filter((node) => node instanceof Element || node instanceof Text);
    this.#label.assign(...content.filter((node) => !isNode(node)));
    this.#children.assign(...content.filter(isNode));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-tree-node': TreeNode;
  }
}
