import { arrange, place } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { dropDead, isGenerated, markGenerated } from '../../core/dom/rerender.js';
import { nodesBetween } from './row.js';

/** Parents that allow only certain children, so that no element of ours may stand between them and the rows. */
const PICKY = 'ul,ol,menu,dl,select,optgroup,datalist,table,thead,tbody,tfoot,tr';
const MARK = 'x-rows';

/** Whether a loop's parent wants the rows as its own children. */
export const hasPickyParent = (host: Element): boolean => !!native(host.parentElement)?.matches(PICKY);

/** A generated element for rows. A `div` takes no part in layout. */
export function container(tag = 'div'): HTMLElement {
  const element = markGenerated(document.createElement(tag));
  element.className = MARK;
  if (tag === 'div') element.style.display = 'contents';
  return element;
}

const isMark = (node: Node | null, data: string): boolean => node instanceof Comment && node.data === data;

/** A copy of the page, as Turbo keeps for Back, holds dead rows. */
function removeCopies(host: Element): void {
  dropDead(host, `.${MARK}`);
  let node = host.nextSibling;
  if (!isMark(node, MARK) || isGenerated(node!)) return;
  for (let depth = 0; node; node = depth ? host.nextSibling : null) {
    depth += +isMark(node, MARK) - +isMark(node, `/${MARK}`);
    native(node).remove();
  }
}

/** The place where an element's rows are: in a container inside it, or right after it. */
export class Outlet {
  readonly #host: Element;
  readonly #start = markGenerated(new Comment(MARK));
  readonly #end = markGenerated(new Comment(`/${MARK}`));
  #box?: HTMLElement;
  #anchor?: Element;

  constructor(host: Element) {
    this.#host = host;
    new DocumentFragment().append(this.#start, this.#end);
  }

  /** The node whose children the rows are. */
  get parent(): ParentNode {
    return this.#start.parentNode!;
  }

  /**
   * Moves the rows into `box` or, without one, to right after the host.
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
    [this.#box, this.#anchor] = [box, anchor];
  }

  /** Takes rows that stand beside the host out of the page, and keeps them for its return. */
  unmount(): void {
    if (this.#box) return;
    const shelf = new DocumentFragment();
    for (const node of this.#nodes()) shelf.append(node);
  }

  arrange(nodes: readonly Node[]): void {
    arrange(this.parent, [this.#start, ...nodes, this.#end]);
  }

  /** Re-rendering may have put the author's nodes among the rows, and those are not ours to move. */
  #nodes(): ChildNode[] {
    return nodesBetween(this.#start, this.#end).filter(isGenerated);
  }
}
