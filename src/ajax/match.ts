import { native } from '../core/dom/native.js';
import { isGenerated, selfFilling } from '../core/dom/rerender.js';

/** A field for a range may have only the names of its ends. */
const nameIn = (element: Element): string | null =>
  native(element).getAttribute('name') ?? native(element).getAttribute('start-name');
import { isPreserved } from './preserve.js';

/** Returns the key that identifies an element in both old and new markup: its id, or a field's name. */
function keyOf(element: Element): string | undefined {
  const id = native(element).getAttribute('id');
  const tag = native(element).localName;
  if (id) return `${tag}#${id}`;
  const name = nameIn(element);
  if (!name) return undefined;
  // These carry a value that the user cannot edit, and which often names the row that they are in.
  const fixed = native(element).matches('button,[type=checkbox],[type=radio],[type=hidden],[type=submit]');
  return `${tag} ${name} ${fixed ? native(element).getAttribute('value') : ''}`;
}

/**
 * Returns true if an element is part of the server's markup for `root`, and was not generated or loaded by a Facetry
 * element. The content of a preserved element is not.
 */
function isServed(element: Element, root: ParentNode): boolean {
  const isInPage = native(element).ownerDocument.defaultView !== null;
  for (let node: Node = element; node !== root; node = native(node).parentNode!) {
    if (isGenerated(node) || (node !== element && (selfFilling.has(node) || (isInPage && isPreserved(node)))))
      return false;
  }
  return true;
}

/** Indexes the elements inside `root` by key. A duplicate key identifies nothing, and maps to null. */
function index(root: ParentNode): Map<string, Element | null> {
  const keys = new Map<string, Element | null>();
  for (const element of native(root).querySelectorAll('[id],[name],[start-name]')) {
    const key = isServed(element, root) && keyOf(element);
    if (key) keys.set(key, keys.has(key) ? null : element);
  }
  return keys;
}

/**
 * Returns a node's kind. Only a node of the same kind can be reused, so that one field never passes its text on to
 * another.
 */
const kindOf = (node: Node): string =>
  node instanceof Element
    ? `${native(node).tagName} ${native(node).getAttribute('id')} ${nameIn(node)}`
    : native(node).nodeName;

const signatureOf = (node: Node): string =>
  `${kindOf(node)} ${node instanceof Element && native(node).getAttribute('class')}`;

/** Returns true if two elements with the same tag have the same `signatureOf`. */
const haveSameSignature = (a: Element, b: Element): boolean =>
  ['class', 'id'].every((name) => native(a).getAttribute(name) === native(b).getAttribute(name)) &&
  nameIn(a) === nameIn(b);

/** Decides which old node to reuse for each new node. */
export class Matcher {
  /** Maps each keyed new element to its twin: the old element with the same key. */
  readonly #twins = new Map<Node, Element>();
  /** Maps each new element to the twin of its first keyed descendant. */
  readonly #anchors = new Map<Node, Element>();
  /** The old nodes that have already been matched. */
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

  /** Returns true if a new node has a descendant that already exists in the page. */
  holdsTwin(node: Node): boolean {
    return this.#anchors.has(node);
  }

  /**
   * Returns true if `pair` would match each new child with the old one at the same index. This is a fast path for the
   * usual case.
   */
  linesUp(parent: Node, next: Node): boolean {
    let [node, child] = [native(parent).firstChild, native(next).firstChild];
    for (; node && child; node = native(node).nextSibling, child = native(child).nextSibling) {
      if (native(node).nodeName !== native(child).nodeName || isGenerated(node)) return false;
      if (!(node instanceof Element)) continue;
      const twin = this.#twins.get(child);
      const anchor = this.#anchors.get(child);
      if (twin ? twin !== node : this.#taken.has(node) || !haveSameSignature(node, child as Element)) return false;
      if (native(node).localName === 'script' || (!twin && anchor && !native(node).contains(anchor))) return false;
    }
    return node === child;
  }

  /** Returns the old node to reuse for each new child, if there is one. `old` are the children of `parent`. */
  pair(parent: Node, old: readonly Node[], children: readonly Node[]): (Node | undefined)[] {
    const pairs = children.map((child) => this.#twins.get(child) ?? this.#wrapper(parent, child));
    for (const signature of [signatureOf, kindOf]) {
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

  /** Matches an element without a key to the old element that contained the same keyed descendant. */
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
