import { render } from 'lit';
import { native } from '../../core/dom/native.js';
import { isGenerated, markGenerated } from '../../core/dom/rerender.js';
import { messageOf, report } from '../../core/element/report.js';
import { bindScope, type Scope } from '../../core/template/scope.js';
import { Template, type Stamp } from '../../core/template/template.js';

/** One iteration of a loop. */
export interface Iteration {
  key: string;
  item: unknown;
  index: number;
  scope: Scope;
}

/** A part that every row has: its content, and optionally the tag of an element to wrap that in. */
export interface Piece {
  content?: Template | ((iteration: Iteration) => unknown);
  tag?: string;
}

interface Drawn {
  box?: HTMLElement;
  stamp?: Stamp;
  /** True if the renderer returned a DOM node, which calling it again would replace. */
  node?: boolean;
}

/** Returns the siblings from `first` to `last`, inclusive. */
export function nodesBetween(first: ChildNode, last: ChildNode): ChildNode[] {
  const nodes = [first];
  for (let node = first; node !== last && native(node).nextSibling;) {
    node = native(node).nextSibling!;
    nodes.push(node);
  }
  return nodes;
}

/**
 * The nodes of one iteration. They lie between two comments without a wrapper, so that the page's `:nth-child`, `+` and
 * layout treat them as siblings of the other rows' nodes.
 */
export class LoopRow {
  readonly scope: Scope = { variables: {} };
  /** True once the user has changed a field in the row. */
  edited = false;
  iteration!: Iteration;

  readonly #first = new Comment();
  readonly #last = new Comment();
  readonly #drawn: Drawn[];

  constructor(pieces: readonly Piece[]) {
    this.#drawn = pieces.map(({ tag }) => ({ box: tag ? document.createElement(tag) : undefined }));
    new DocumentFragment().append(this.#first, ...this.boxes, this.#last);
  }

  get nodes(): ChildNode[] {
    return nodesBetween(this.#first, this.#last);
  }

  get elements(): HTMLElement[] {
    return this.nodes.filter((node): node is HTMLElement => node instanceof Element);
  }

  /** The wrapper elements of the pieces that have a tag. */
  get boxes(): HTMLElement[] {
    return this.#drawn.flatMap(({ box }) => box ?? []);
  }

  /** Stamps or updates the row. `force` says that the item may have changed, although it is the same object. */
  fill(owner: Element, pieces: readonly Piece[], iteration: Iteration, force: boolean): void {
    const old = this.iteration as Iteration | undefined;
    const stale = force || old?.item !== iteration.item || (old?.index !== iteration.index && !this.edited);
    this.iteration = iteration;
    Object.assign(this.scope, iteration.scope);
    pieces.forEach(({ content }, at) => {
      const drawn = this.#drawn[at]!;
      if (drawn.stamp) drawn.stamp.update();
      else if (content instanceof Template) {
        drawn.stamp = content.stamp(this.scope);
        const { fragment } = drawn.stamp;
        if (drawn.box) drawn.box.append(fragment);
        else this.#last.before(fragment);
      } else if (content && (stale || !drawn.node)) this.#call(owner, content, drawn);
    });
    for (const node of this.nodes) if (!isGenerated(node)) bindScope(markGenerated(node), this.scope);
  }

  remove(): void {
    for (const node of this.nodes) native(node).remove();
  }

  #call(owner: Element, renderer: (iteration: Iteration) => unknown, drawn: Drawn): void {
    try {
      const value = renderer(this.iteration);
      drawn.node = value instanceof Node;
      if (drawn.box) render(value, drawn.box);
      else render(value, this.#last.parentNode as HTMLElement, { renderBefore: this.#last });
    } catch (error) {
      report(owner, `its renderer failed: ${messageOf(error)}`);
    }
  }
}
