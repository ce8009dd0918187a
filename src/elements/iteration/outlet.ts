import { arrange } from '../../core/dom/arrange.js';
import { place } from '../../core/dom/dom.js';
import { createHolder, removeStaleClones } from '../../core/dom/host-page.js';
import { native } from '../../core/dom/native.js';
import { isGenerated, markGenerated } from '../../core/dom/rerender.js';
import { nodesBetween } from './row.js';

/** Matches the parents that allow only certain children, so that no wrapper may come between them and the rows. */
const RESTRICTIVE_PARENTS = 'ul,ol,menu,dl,select,optgroup,datalist,table,thead,tbody,tfoot,tr';
const MARK = 'x-rows';
/** Marks the elements of the rows that lie beside their loop. */
const ROW = 'data-x-row';

/** Returns true if a loop's rows must be direct children of the loop's parent. */
export const hasRestrictiveParent = (host: Element): boolean =>
  !!native(host.parentElement)?.matches(RESTRICTIVE_PARENTS);

/** Creates an element to hold rows. A `div` gets `display: contents`, so that it does not affect the layout. */
export function container(tag = 'div'): HTMLElement {
  const element = createHolder(tag as 'div', { className: MARK });
  if (tag === 'div') element.style.display = 'contents';
  return element;
}

const isMark = (node: Node | null, data: string): boolean => node instanceof Comment && node.data === data;

/** Removes cloned rows, which a copy of the page contains when Turbo restores it for Back. */
function removeCopies(host: Element): void {
  removeStaleClones(host, `.${MARK}`);
  let node = host.nextSibling;
  if (isMark(node, MARK) && !isGenerated(node!)) {
    for (let depth = 0; node; node = depth ? host.nextSibling : null) {
      depth += +isMark(node, MARK) - +isMark(node, `/${MARK}`);
      native(node).remove();
    }
  }
  // The copy that htmx restores can lack the comments.
  const isCopy = (next: Element | null): boolean => !!next && !isGenerated(next) && native(next).hasAttribute(ROW);
  while (isCopy(host.nextElementSibling)) native(host.nextElementSibling!).remove();
}

/** The place in the DOM where an element's rows go: either a container inside the element, or directly after it. */
export class Outlet {
  readonly #host: Element;
  #start!: Comment;
  #end!: Comment;
  #box?: HTMLElement;
  #anchor?: Element;

  constructor(host: Element) {
    this.#host = host;
    this.reset();
  }

  /** Whether another library's morph has removed or reused the comments around the rows. */
  get isBroken(): boolean {
    const parent = this.#start.parentNode;
    return !parent || parent !== this.#end.parentNode || this.#start.data !== MARK || this.#end.data !== `/${MARK}`;
  }

  /** Starts again without rows. */
  reset(): void {
    this.#start = markGenerated(new Comment(MARK));
    this.#end = markGenerated(new Comment(`/${MARK}`));
    new DocumentFragment().append(this.#start, this.#end);
  }

  /** The parent node of the rows. */
  get parent(): ParentNode {
    return this.#start.parentNode!;
  }

  /**
   * Moves the rows into `box` or, if there is none, to directly after the host.
   *
   * @param anchor - The child that the box follows. Without it, the box comes first.
   */
  mount(box: HTMLElement | undefined, anchor?: Element): void {
    const host = this.#host;
    if (!this.#start.isConnected) removeCopies(host);
    if (box && (box.parentNode !== host || anchor !== this.#anchor)) {
      const next = anchor ? anchor.nextSibling : host.firstChild;
      if (next !== box) place(host, box, next);
    }
    if (box ? this.parent !== box : host.nextSibling !== this.#start) {
      const before = box ? null : host.nextSibling;
      for (const node of this.#nodes()) place(box ?? host.parentNode!, node, before);
    }
    if (box !== this.#box) this.#box?.remove();
    this.#box = box;
    this.#anchor = anchor;
  }

  /** If the rows are siblings of the host, takes them out of the page and keeps them until the host returns. */
  unmount(): void {
    if (this.#box) return;
    const fragment = new DocumentFragment();
    for (const node of this.#nodes()) fragment.append(node);
  }

  arrange(nodes: readonly Node[]): void {
    if (!this.#box) for (const node of nodes) if (node instanceof Element) native(node).toggleAttribute(ROW, true);
    arrange(this.parent, [this.#start, ...nodes, this.#end]);
  }

  /**
   * Lists only generated nodes. Re-rendering may have put the author's nodes among the rows, and those must not be
   * moved.
   */
  #nodes(): ChildNode[] {
    return nodesBetween(this.#start, this.#end).filter(isGenerated);
  }
}
