import { native } from '../core/dom/native.js';
import { isGenerated, selfFilling } from '../core/dom/rerender.js';

/** What makes an element the same one in old and new markup: its id, or for a field its name. */
function keyOf(element: Element): string | undefined {
  const id = native(element).getAttribute('id');
  const tag = native(element).localName;
  if (id) return `${tag}#${id}`;
  const name = native(element).getAttribute('name');
  if (!name) return undefined;
  // These carry a value that the user cannot edit, and which often names the row that they are in.
  const fixed = native(element).matches('button,[type=checkbox],[type=radio],[type=hidden],[type=submit]');
  return `${tag} ${name} ${fixed ? native(element).getAttribute('value') : ''}`;
}

/** Whether an element is in the server's markup for `root`, and not drawn or loaded by one of our elements. */
function isServed(element: Element, root: ParentNode): boolean {
  for (let node: Node = element; node !== root; node = native(node).parentNode!) {
    if (isGenerated(node) || (node !== element && selfFilling.has(node))) return false;
  }
  return true;
}

/** The elements inside `root` by key. A key that is used twice identifies nothing, and maps to null. */
function index(root: ParentNode): Map<string, Element | null> {
  const keys = new Map<string, Element | null>();
  for (const element of native(root).querySelectorAll('[id],[name]')) {
    const key = isServed(element, root) && keyOf(element);
    if (key) keys.set(key, keys.has(key) ? null : element);
  }
  return keys;
}

/** Nodes of one kind can be turned into each other. One field never becomes another, or it would pass its text on. */
const kindOf = (node: Node): string =>
  node instanceof Element
    ? `${native(node).tagName} ${native(node).getAttribute('id')} ${native(node).getAttribute('name')}`
    : native(node).nodeName;

const lookOf = (node: Node): string =>
  `${kindOf(node)} ${node instanceof Element && native(node).getAttribute('class')}`;

/** Whether two elements of one tag have the same `lookOf`. */
const looksLike = (a: Element, b: Element): boolean =>
  ['class', 'id', 'name'].every((name) => native(a).getAttribute(name) === native(b).getAttribute(name));

/** Decides which old node each new node is. */
export class Matcher {
  /** New elements, each with the old one of the same key. */
  readonly #twins = new Map<Node, Element>();
  /** New elements, each with the old twin of the first keyed element inside it. */
  readonly #anchors = new Map<Node, Element>();
  /** Old nodes that are spoken for. */
  readonly #taken = new Set<Node>();

  constructor(oldRoot: Element, newRoot: ParentNode) {
    const old = index(oldRoot);
    for (const [key, element] of index(newRoot)) {
      const twin = old.get(key);
      if (!element || !twin) continue;
      this.#twins.set(element, twin);
      this.#taken.add(twin);
      for (let node = native(element).parentNode; node && !this.#anchors.has(node); node = native(node).parentNode) {
        this.#anchors.set(node, twin);
      }
    }
  }

  /** Whether something inside a new node exists already. */
  holdsTwin(node: Node): boolean {
    return this.#anchors.has(node);
  }

  /** Whether `pair` would give each new child the old one at its place. Most elements are like that, and it is quick to see. */
  linesUp(parent: Node, next: Node): boolean {
    let [node, child] = [native(parent).firstChild, native(next).firstChild];
    for (; node && child; node = native(node).nextSibling, child = native(child).nextSibling) {
      if (native(node).nodeName !== native(child).nodeName || isGenerated(node)) return false;
      if (!(node instanceof Element)) continue;
      const twin = this.#twins.get(child);
      const anchor = this.#anchors.get(child);
      if (twin ? twin !== node : this.#taken.has(node) || !looksLike(node, child as Element)) return false;
      if (native(node).localName === 'script' || (!twin && anchor && !native(node).contains(anchor))) return false;
    }
    return node === child;
  }

  /** For each new child, the old node to keep for it, if any. `old` are the children of `parent`. */
  pair(parent: Node, old: readonly Node[], children: readonly Node[]): (Node | undefined)[] {
    const pairs = children.map((child) => this.#twins.get(child) ?? this.#wrapper(parent, child));
    for (const signature of [lookOf, kindOf]) {
      if (!pairs.includes(undefined)) break;
      const free = new Map<string, Node[]>();
      for (const node of old.toReversed()) {
        if (this.#taken.has(node)) continue;
        const key = signature(node);
        if (!free.get(key)?.push(node)) free.set(key, [node]);
      }
      children.forEach((child, at) => {
        pairs[at] ??= this.#take(free.get(signature(child))?.pop());
      });
    }
    return pairs;
  }

  /** An element without a key is the one that held the same keyed element before. */
  #wrapper(parent: Node, child: Node): Node | undefined {
    let node: Node | null | undefined = this.#anchors.get(child);
    while (node && native(node).parentNode !== parent) node = native(node).parentNode;
    return node && !this.#taken.has(node) && kindOf(node) === kindOf(child) ? this.#take(node) : undefined;
  }

  #take(node?: Node): Node | undefined {
    if (node) this.#taken.add(node);
    return node;
  }
}
