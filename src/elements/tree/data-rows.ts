import { render } from 'lit';
import { arrange } from '../../core/dom/arrange.js';
import { listen, rootOf } from '../../core/dom/dom.js';
import { createHolder, removeStaleClones } from '../../core/dom/host-page.js';
import { watchScrolling } from '../../core/dom/scroll-box.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { adopt } from '../../core/styles/styles.js';
import { bindScope, idPrefix, type Scope } from '../../core/template/scope.js';
import type { Stamp, Template } from '../../core/template/template.js';
import type { TreeController } from './tree-controller.js';
import { NodeRow } from './row.js';
import { indexOfNode, type Item, type Rows } from './rows.js';
import { rowStyles } from './styles.js';
import { RowWindow } from './window.js';

/** The row of a data node, with its content and its variables. */
class DataRow extends NodeRow {
  /** True once the user has changed a field in the row. */
  edited = false;
  /** The version of the draw that last updated the row. It is undefined while the row is kept outside the window. */
  version?: number;

  readonly #scope: Scope = { variables: {} };
  #template?: Template;
  #stamp?: Stamp;

  constructor() {
    super(false);
    bindScope(this.element, this.#scope);
    this.element.addEventListener('input', () => (this.edited = true));
  }

  fill({ tree, templates }: TreeController, node: Item): void {
    const template = tree.renderer ? undefined : templates.of(node).template;
    const scope = Object.assign(templates.scopeOf(node, this.#scope), { key: node.key });
    if (template && template === this.#template) return this.#stamp!.update();
    if (!template && node === this.node) return;
    Object.assign(scope, { idPrefix: idPrefix(tree, node.key), ids: new Set(template?.ids) });
    this.#template = template;
    this.#stamp = template?.stamp(scope);
    const content = this.#stamp?.fragment ?? tree.renderer?.(node.data as never, { rowKey: node.key });
    render(content ?? templates.labelOf(node), this.label);
  }
}

/**
 * Draws the rows of a data tree in the tree's light DOM. A row keeps its nodes while it is drawn, and also afterwards
 * if it was edited.
 */
export class DataRows implements Rows {
  readonly container = createHolder('div', { className: 'x-nodes' });

  readonly #controller: TreeController;
  readonly #window = new RowWindow(this.container, () => this.#drawWindow());
  #known = new Map<string, DataRow>();
  #nodes: readonly Item[] = [];
  #version = 0;

  constructor(controller: TreeController) {
    this.#controller = controller;
    const { tree } = controller;
    const follow = (): unknown => controller.arranging || this.#window.follow();
    const print = (on: boolean) => (): void => {
      controller.flush();
      this.#window.printing = on;
      this.#window.show(0);
      this.#window.follow();
    };
    whileConnected(tree, () => {
      adopt(rootOf(tree), rowStyles);
      // This waits for the next frame, because changing a size inside the observer's callback would be reported as a
      // loop.
      const observer = new ResizeObserver(() => requestAnimationFrame(follow));
      observer.observe(tree);
      const stops = [
        watchScrolling(tree, follow),
        listen(window, 'resize', follow),
        listen(window, 'beforeprint', print(true)),
        listen(window, 'afterprint', print(false)),
        () => observer.disconnect(),
      ];
      return () => stops.forEach((stop) => stop());
    });
  }

  draw(nodes: readonly Item[], rewind = false): void {
    const { tree } = this.#controller;
    const view = this.#window;
    const anchor = nodes === this.#nodes || rewind ? undefined : view.anchor;
    const at = anchor ? indexOfNode(nodes, this.#nodes[anchor.index]) : -1;
    this.#nodes = nodes;
    this.#version++;
    view.setLength(nodes.length);
    removeStaleClones(tree, '.x-nodes');
    if (nodes.length && this.container.parentNode !== tree) tree.append(this.container);
    if (anchor && at >= 0) view.show(view.start + at - anchor.index, { ...anchor, index: at });
    else view.show(rewind ? 0 : view.start);
    if (rewind) view.rewind();
    view.follow();
  }

  reveal(at: number): HTMLElement | undefined {
    this.#window.include(at);
    const element = this.#known.get(this.#nodes[at]!.key)?.element;
    element?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    this.#window.follow();
    return element;
  }

  elementOf({ key }: Item): HTMLElement | undefined {
    return this.#known.get(key)?.element;
  }

  #drawWindow(): HTMLElement[] {
    const controller = this.#controller;
    const { start, end, unit } = this.#window;
    const nodes = this.#nodes.slice(start, end);
    const old = this.#known;
    this.#known = new Map();
    const draw = (node: Item, style?: string): HTMLElement => {
      const row = old.get(node.key) ?? new DataRow();
      this.#known.set(node.key, row);
      if (row.version !== this.#version || style) {
        row.fill(controller, node);
        row.update(controller, node, style);
        row.element.hidden = false;
      }
      row.version = style ? undefined : this.#version;
      return row.element;
    };
    const inView = nodes.map((node) => draw(node));

    // The row with the tab stop stays near its real position, so that scrolling does not end the focus or a drag.
    const { node: stop, at } = controller.focus;
    const away = stop && this.#nodes[at] === stop && (at < start || at >= end);
    const kept = away ? [draw(stop, `position:absolute;inset-inline:0;top:${at * unit}px;opacity:0`)] : [];

    for (const [key, row] of old) {
      if (this.#known.has(key)) continue;
      // An edited row is hidden instead of removed, so that its fields stay in the form for as long as its node exists.
      if (row.edited && !controller.source.isStatic && controller.model.find(key)) {
        this.#known.set(key, Object.assign(row, { version: undefined }));
        row.element.hidden = true;
      } else row.element.remove();
    }
    arrange(this.container, at < start ? [...kept, ...inView] : [...inView, ...kept]);
    controller.demand(nodes);
    return inView;
  }
}
