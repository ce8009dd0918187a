import { html, nothing, render } from 'lit';
import { styleParts, type Part } from '../../core/styles/parts.js';
import { spinner } from '../../core/styles/spinner.js';
import { icon } from '../../core/styles/view.js';
import { TreeError } from '../../data/tree/nodes.js';
import { drawIcon } from './icons.js';
import type { TreeController } from './tree-controller.js';
import type { Item } from './rows.js';
import { text } from './text.js';

const CHEVRON = 'm6 4 4 4-4 4';

const rows = new WeakMap<EventTarget, NodeRow>();

/** Returns the row whose element is `target`. */
export const rowAt = (target: EventTarget): NodeRow | undefined => rows.get(target);

/**
 * The elements that show a node. They are in the tree's light DOM for data, and in the node's shadow root for a static
 * node.
 */
export class NodeRow {
  readonly element: HTMLElement;
  readonly handle: HTMLElement;
  readonly label: HTMLElement;
  /** The message that the children failed to load. It is only in the row after a failure. */
  readonly note: HTMLElement;
  /** The node that the row last showed, and that node's tree. */
  node?: Item;
  controller?: TreeController;

  readonly #icon: HTMLElement;
  readonly #shadow: boolean;

  constructor(shadow: boolean) {
    const make = (tag: string, name: string): HTMLElement =>
      Object.assign(document.createElement(tag), { className: `x-${name}` });
    this.#shadow = shadow;
    this.element = Object.assign(make('div', 'node'), { role: 'treeitem' });
    this.handle = Object.assign(make('span', 'handle'), { ariaHidden: 'true' });
    this.#icon = make('span', 'icon');
    this.label = make('span', 'label');
    this.note = make('span', 'note');
    this.element.append(this.handle, this.#icon, this.label);
    rows.set(this.element, this);
  }

  /** Updates the row for a node. `style` has additional declarations for the row. */
  update(controller: TreeController, node: Item, style = ''): void {
    const { tree, selection, templates, disabled } = controller;
    const { element } = this;
    const { leaf, expanded, failed } = node;
    const { declaration } = templates.of(node);
    const busy = node.loading || controller.requests.isToggling(node.key);
    const selectable = tree.selectionMode !== 'none';
    const states = { selected: selectable && selection.has(node.key), disabled };
    Object.assign(this, { node, controller });

    const attributes = {
      'data-key': node.key,
      tabindex: disabled ? null : node === controller.focus.node ? 0 : -1,
      'aria-level': node.level + 1,
      'aria-posinset': node.position,
      'aria-setsize': node.setSize,
      'aria-expanded': leaf ? null : expanded,
      'aria-selected': selectable ? states.selected : null,
      'aria-busy': busy || null,
      'aria-disabled': disabled || null,
    };
    for (const [name, value] of Object.entries(attributes)) {
      if (value === null) element.removeAttribute(name);
      else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
    }

    const declared: Part[] = declaration && !this.#shadow ? [[declaration, '']] : [];
    const own = { style: `--_level:${node.level};${style}` };
    styleParts(element, [own, [tree, 'node'], ...declared], states, this.#shadow);
    for (const [name, part] of Object.entries({ handle: this.handle, icon: this.#icon, label: this.label }))
      styleParts(part, [[tree, name]], states, this.#shadow);

    const { iconLeaf, iconExpanded, iconCollapsed } = declaration ?? {};
    const name = leaf ? iconLeaf : (expanded && iconExpanded) || iconCollapsed;
    this.#icon.hidden = !name;
    render(drawIcon(name), this.#icon);
    render(busy ? spinner() : leaf ? nothing : icon(CHEVRON), this.handle);

    if (!failed) return this.note.remove();
    // Data that is no tree would be none the next time either.
    const retry = html`<button type="button" tabindex="-1">${text(tree, 'tree.retry')}</button>`;
    render(html`${text(tree, 'tree.branch-failed')} ${node.error instanceof TreeError ? nothing : retry}`, this.note);
    if (!this.note.parentNode) element.append(this.note);
  }
}
