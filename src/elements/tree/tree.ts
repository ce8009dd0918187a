import { html, nothing, type PropertyValues } from 'lit';
import { attr, readAttribute } from '../../core/element/attributes.js';
import { internalsOf, setState, type FacetryElement } from '../../core/element/element.js';
import { dropFalseFlag } from '../../core/element/form-value.js';
import { labelText } from '../../core/element/labels.js';
import { isParsing } from '../../core/element/lifetime.js';
import { spinner } from '../../core/styles/spinner.js';
import { slot } from '../../core/styles/view.js';
import { TreeError } from '../../data/tree/nodes.js';
import { REQUEST_EVENTS } from '../ajax/request-attributes.js';
import { TreeModelAdaptor } from './adaptor.js';
import { TreeAttributes } from './attributes.js';
import { TreeController } from './tree-controller.js';
import { TreeModelRecursiveAdaptor } from './recursive-adaptor.js';
import { treeStyles } from './styles.js';
import { passTabThrough } from './tab-stop.js';
import { text } from './text.js';
import { TreeNode } from './tree-node.js';

/**
 * A tree whose branches open and close, and whose nodes can be selected. The nodes come from nested data, from adaptors,
 * or from `x-tree-node` elements nested by hand.
 *
 * @slot - The nodes, the adaptors, a `<template>` for every node, inline JSON, and behaviours.
 * @slot no-data-message - Shown when there are no nodes.
 * @slot no-filter-data-message - Shown when no node matches `filter-text`.
 * @csspart node - A node's row. In a tree of data, the class `x-node`.
 * @csspart handle - What opens and closes a branch.
 * @csspart icon - A node's icon.
 * @csspart label - What holds a node's content.
 * @cssstate loading - The roots are on their way.
 * @cssstate empty - There are no nodes to show.
 * @cssstate error - The roots could not be loaded, or the data is no tree.
 * @cssstate busy - A request of this element is waiting or on its way.
 * @fires {CustomEvent<TreeToggleDetail>} beforenodetoggle - A branch is about to open or close. Cancel it to prevent that.
 * @fires {CustomEvent<TreeToggleDetail>} nodetoggle - A branch has opened or closed.
 * @fires {CustomEvent<TreeSelectionDetail>} beforeselectedchange - The user is about to change the selection. Cancel it to keep the old.
 * @fires {CustomEvent<TreeSelectionDetail>} selectedchange - The user has changed the selection.
 */
export class Tree extends TreeAttributes {
  static override tag = 'x-tree';
  static override kind: typeof FacetryElement.kind = 'widget';
  static override uses = [TreeNode, TreeModelAdaptor, TreeModelRecursiveAdaptor];
  static override parts = ['node', 'handle', 'icon', 'label'];
  static override events = [
    'beforenodetoggle',
    'nodetoggle',
    'beforeselectedchange',
    'selectedchange',
    ...REQUEST_EVENTS,
  ];
  static override styles = treeStyles;
  static formAssociated = true;

  /** @internal */
  readonly controller: TreeController = new TreeController(this);

  constructor() {
    super();
    passTabThrough(this);
  }

  /** The selected keys. The attribute sets the initial selection, to which a form reset returns. */
  @attr.list()
  get selection(): readonly string[] {
    return this.controller.selection.keys;
  }

  set selection(keys: readonly string[]) {
    this.controller.selection.keys = keys;
  }

  /** Opens a branch as the user would. A branch that is not loaded yet opens when it arrives. */
  expand(key: string | number): void {
    this.#toggle(String(key), true);
  }

  /** Closes a branch as the user would. */
  collapse(key: string | number): void {
    this.#toggle(String(key), false);
  }

  /** Opens every branch, without events. Missing children are loaded when their branch scrolls into view. */
  expandAll(): void {
    this.controller.flush();
    this.controller.model.expandAll();
    this.requestUpdate();
  }

  /** Closes every branch, without events. */
  collapseAll(): void {
    this.controller.flush();
    this.controller.model.collapseAll();
    this.requestUpdate();
  }

  /** Returns true if the node with that key is an open branch. */
  isExpanded(key: string | number): boolean {
    this.controller.flush();
    return !!this.controller.isOpen(String(key));
  }

  /** Reads the data again, or reloads the roots and the open branches. The old rows stay until the new ones arrive. */
  refresh(): void {
    void this.controller.refresh();
  }

  /** Focuses the node that Tab would reach. */
  override focus(): void {
    this.controller.flush();
    this.controller.focus.move(this.controller.focus.at);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    dropFalseFlag(this, name, value);
  }

  /** @internal */
  formResetCallback(): void {
    readAttribute(this, 'selection');
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    // Firefox may pass in the state of another field.
    if (typeof state !== 'string' || !state.startsWith('[')) return;
    // A selection that involves the server is not restored, because it would disagree with what the server has
    // rendered.
    if (this.controller.requests.selectionType === 'client') Reflect.set(this, 'selection', state);
  }

  /** @internal */
  updateNow(): void {
    this.performUpdate();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    while (!(await super.getUpdateComplete()) || this.controller.arranging) await this.controller.arranging;
    return true;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (changed.has('name') || changed.has('selectionMode')) this.controller.selection.publish();
    this.controller.update(changed);
  }

  protected override view(): unknown {
    const status = this.#status();
    return html`<div class="static"><slot></slot></div>
      <div class="status ${status === nothing ? 'quiet' : ''}" role="status">${status}</div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { rows, source, dataRows } = this.controller;
    const name = labelText([...internalsOf(this).labels], this) || this.label;
    const own = this.renderRoot.querySelector('.static')!;
    for (const holder of [own, dataRows.container]) {
      // ARIA requires a tree to have items, so an empty container gets no role.
      const used = !!rows.length && source.isStatic === (holder === own);
      holder.role = used ? 'tree' : null;
      holder.ariaLabel = (used && name) || null;
      holder.ariaMultiSelectable = used && this.selectionMode === 'multiple' ? 'true' : null;
    }
    setState(this, 'loading', this.#loading);
    setState(this, 'error', !!this.#error);
    setState(this, 'empty', !rows.length && !this.#loading && !this.#error);
  }

  get #loading(): boolean {
    const { rows, model, arranging } = this.controller;
    return !rows.length && (!!arranging || model.loading || isParsing());
  }

  get #error(): unknown {
    return this.controller.model.error ?? this.controller.refreshError;
  }

  #status(): unknown {
    const { rows, filtered } = this.controller;
    const error = this.#error;
    if (error instanceof TreeError) return html`<span class="error">${error.message}</span>`;
    if (error) {
      return html`<span class="error">${text(this, 'tree.load-failed')}</span>
        <button type="button" @click=${this.#retry}>${text(this, 'tree.retry')}</button>`;
    }
    if (rows.length) return nothing;
    if (this.#loading) return html`${spinner()}${text(this, 'tree.loading')}`;
    const noMatch = this.controller.model.isSearchedInPart ? 'tree.no-loaded-match' : 'tree.no-match';
    return filtered
      ? slot('no-filter-data-message', text(this, noMatch))
      : slot('no-data-message', text(this, 'tree.no-data'));
  }

  #retry(): void {
    this.controller.retry();
  }

  #toggle(key: string, open: boolean): void {
    const { controller } = this;
    controller.flush();
    const node = controller.model.find(key);
    if (node) controller.toggling.toggle(node, open);
    else controller.toggling.set(new Map([[key, open]]));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-tree': Tree;
  }
}
