import { render } from 'lit';
import { native } from '../../core/dom/native.js';
import { isGenerated, markGenerated } from '../../core/dom/rerender.js';
import { messageOf, report } from '../../core/element/report.js';
import { bindScope, type Scope } from '../../core/template/scope.js';
import { Template, type Stamp } from '../../core/template/template.js';

/** One turn of a loop. */
export interface Round {
  key: string;
  item: unknown;
  index: number;
  scope: Scope;
}

/** A part of every row: its content and, if it has one, the tag of the element around that. */
export interface Piece {
  content?: Template | ((round: Round) => unknown);
  tag?: string;
}

interface Drawn {
  box?: HTMLElement;
  stamp?: Stamp;
  /** A function gave a node, which a second call would replace. */
  node?: boolean;
}

/** The nodes from `first` to `last`, which are siblings. */
export function nodesBetween(first: ChildNode, last: ChildNode): ChildNode[] {
  const nodes = [first];
  for (let node = first; node !== last && native(node).nextSibling;) nodes.push((node = native(node).nextSibling!));
  return nodes;
}

/**
 * The nodes of one round. They lie between two comments and in no wrapper, so that the page's `:nth-child`, `+` and
 * layout see them as siblings of the other rows' nodes.
 */
export class LoopRow {
  readonly scope: Scope = { variables: {} };
  /** The user changed a field in it. */
  edited = false;
  round!: Round;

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

  /** The elements that its pieces asked for. */
  get boxes(): HTMLElement[] {
    return this.#drawn.flatMap(({ box }) => box ?? []);
  }

  /** @param force - The item may have changed, although it is the same object. */
  fill(owner: Element, pieces: readonly Piece[], round: Round, force: boolean): void {
    const old = this.round as Round | undefined;
    const stale = force || old?.item !== round.item || (old?.index !== round.index && !this.edited);
    this.round = round;
    Object.assign(this.scope, round.scope);
    pieces.forEach(({ content }, at) => {
      const drawn = this.#drawn[at]!;
      if (drawn.stamp) drawn.stamp.update();
      else if (content instanceof Template) {
        const { fragment } = (drawn.stamp = content.stamp(this.scope));
        if (drawn.box) drawn.box.append(fragment);
        else this.#last.before(fragment);
      } else if (content && (stale || !drawn.node)) this.#call(owner, content, drawn);
    });
    for (const node of this.nodes) if (!isGenerated(node)) bindScope(markGenerated(node), this.scope);
  }

  remove(): void {
    for (const node of this.nodes) native(node).remove();
  }

  #call(owner: Element, renderer: (round: Round) => unknown, drawn: Drawn): void {
    try {
      const value = renderer(this.round);
      drawn.node = value instanceof Node;
      if (drawn.box) render(value, drawn.box);
      else render(value, this.#last.parentNode as HTMLElement, { renderBefore: this.#last });
    } catch (error) {
      report(owner, `its renderer failed: ${messageOf(error)}`);
    }
  }
}
