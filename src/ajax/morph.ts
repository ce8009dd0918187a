import { arrange } from '../core/dom/arrange.js';
import { native } from '../core/dom/native.js';
import { isGenerated, selfFilling } from '../core/dom/rerender.js';
import { isOwnField, type FieldRule } from '../core/element/form-value.js';
import { isEditable, patchField, type NativeField } from './field-state.js';
import { Matcher } from './match.js';
import { isPreserved, reportMissingIds, staysFor } from './preserve.js';

export interface MorphRules {
  field(field: NativeField): FieldRule;
  /** Returns true to leave an element as it is. */
  skips(node: Node): boolean;
  /** Returns true if an element keeps its children, and takes only the attributes of `next`. */
  keeps?(element: Element, next: Element): boolean;
  /** Replaces the removal of an old node. */
  remove?(node: ChildNode): void;
}

const FIELDS = 'input,select,textarea,:state(field)';

/** Whether the server's last markup for a `<dialog>` or `<details>` had `open`. */
const servedOpen = new WeakMap<Element, boolean>();

/** `open` is the user's state, so it follows the server only when the server changes it. */
function patchOpen(element: HTMLDialogElement | HTMLDetailsElement, open: boolean): void {
  const changed = open !== (servedOpen.get(element) ?? false);
  servedOpen.set(element, open);
  // Dropping the attribute of a modal dialog would hide it and leave the page inert.
  if (changed && !open && element instanceof HTMLDialogElement) element.close();
  else if (changed) element.open = open;
}

function patchAttributes(element: Element, next: Element): void {
  if (!native(element).hasAttributes() && !native(next).hasAttributes() && !servedOpen.has(element)) return;
  const opens = element instanceof HTMLDialogElement || element instanceof HTMLDetailsElement;
  const own = (name: string): boolean => !(opens && name === 'open');
  for (const name of native(element).getAttributeNames())
    if (own(name) && !native(next).hasAttribute(name)) native(element).removeAttribute(name);
  for (const name of native(next).getAttributeNames()) {
    if (!own(name) || native(element).getAttribute(name) === native(next).getAttribute(name)) continue;
    // The attribute node is copied, since `setAttribute` refuses names such as `@click` that the parser accepts.
    native(element).setAttributeNode(document.importNode(native(next).getAttributeNode(name)!));
  }
  if (opens) patchOpen(element, native(next).hasAttribute('open'));
}

/** Compares two templates by their markup, since `isEqualNode` would ignore the content of a nested template. */
const sameContent = (a: HTMLTemplateElement, b: HTMLTemplateElement): boolean => a.innerHTML === b.innerHTML;

/**
 * Returns the nodes that need patching even if their markup is unchanged, together with their ancestors. These are
 * fields to reset, templates (whose content `isEqualNode` does not compare), and dialogs and details that the user
 * opens.
 */
function alwaysPatchedIn(root: Element, rules: MorphRules): Set<Node> {
  const alwaysPatched = new Set<Node>([root]);
  for (const element of native(root).querySelectorAll(`${FIELDS},template,dialog,details`)) {
    if (native(element).matches(FIELDS) && rules.field(element as NativeField) !== 'take') continue;
    for (let node: Node = element; !alwaysPatched.has(node); node = native(node).parentNode!) alwaysPatched.add(node);
  }
  return alwaysPatched;
}

/**
 * One morph of a tree. Scripts do not run, because the parser has marked them as started, and copies keep that mark.
 */
class Morph {
  readonly matcher: Matcher;
  /**
   * The old nodes without a match. They are removed last, so that a keyed descendant can still be moved out with its
   * state.
   */
  readonly leftOver: ChildNode[] = [];

  readonly #rules: MorphRules;
  readonly #alwaysPatched: Set<Node>;
  readonly #kept = new Set<Node>();

  constructor(root: Element, newRoot: ParentNode, rules: MorphRules) {
    this.#rules = rules;
    this.#alwaysPatched = alwaysPatchedIn(root, rules);
    this.matcher = new Matcher(root, newRoot);
    reportMissingIds(root);
  }

  patch(node: Node, next: Node): void {
    if (!(node instanceof Element && next instanceof Element)) {
      if (node.nodeValue !== next.nodeValue) node.nodeValue = next.nodeValue;
    } else if (staysFor(node, next)) return;
    else if ((native(node).isEqualNode(next) && !this.#alwaysPatched.has(node)) || this.#rules.skips(node)) return;
    else if (isEditable(node) || isOwnField(node)) {
      const rule = this.#rules.field(node as NativeField);
      const patchMarkup = (): void => {
        const start = this.leftOver.length;
        this.#patchElement(node, next);
        // The options and the text must be final before the value is set.
        this.removeUnused(start);
      };
      if (isOwnField(node)) node.patchState(rule, patchMarkup);
      else patchField(node, next as NativeField, rule, patchMarkup);
    } else this.#patchElement(node, next);
  }

  patchChildren(parent: Element, next: ParentNode): void {
    const { matcher } = this;
    if (matcher.linesUp(parent, next)) {
      // A Facetry element may append a child of its own while it is patched, so the loop ends with the new children.
      for (
        let node = native(parent).firstChild, child = native(next).firstChild;
        node && child;
        child = native(child).nextSibling
      ) {
        this.patch(node, child);
        node = native(node).nextSibling;
      }
      return;
    }
    const old = [...native(parent).childNodes].filter((node) => !isGenerated(node));
    const children = [...native(next).childNodes];
    const pairs = matcher.pair(parent, old, children).map((node, at) => {
      // A changed script is replaced, because giving text to an empty script would run it.
      const stale =
        node && native(node).nodeName.toLowerCase() === 'script' && !native(node).isEqualNode(children[at]!);
      return stale ? undefined : node;
    });
    const nodes = children.map((child, at) => pairs[at] ?? document.importNode(child, !matcher.holdsTwin(child)));
    for (const node of nodes) this.#kept.add(node);
    for (const node of old) if (!this.#kept.has(node)) this.leftOver.push(node);
    arrange(parent, nodes);
    children.forEach((child, at) => (pairs[at] || matcher.holdsTwin(child)) && this.patch(nodes[at]!, child));
  }

  /** Removes the old nodes that were not reused. */
  removeUnused(from = 0): void {
    for (const node of this.leftOver.splice(from)) {
      if (this.#kept.has(node)) continue;
      if (this.#rules.remove) this.#rules.remove(node);
      else native(node).remove();
    }
  }

  #patchElement(element: Element, next: Element): void {
    patchAttributes(element, next);
    if (element instanceof HTMLTemplateElement && next instanceof HTMLTemplateElement) {
      if (!sameContent(element, next)) element.content.replaceChildren(next.content.cloneNode(true));
    } else if (!selfFilling.has(element) && !this.#rules.keeps?.(element, next)) this.patchChildren(element, next);
  }
}

/** Makes `root` look like `newRoot`, keeping every node that it can. Returns the element that is in the page afterwards. */
export function morph(root: Element, newRoot: Element, rules: MorphRules): Element {
  if (staysFor(root, newRoot)) return root;
  const pass = new Morph(root, newRoot, rules);
  const holdsTwin = pass.matcher.holdsTwin(newRoot);
  let result = root;
  if (native(root).tagName !== native(newRoot).tagName || native(root).localName === 'script' || isPreserved(root)) {
    result = document.importNode(newRoot, !holdsTwin);
    native(root).before(result);
    pass.leftOver.push(root);
  }
  if (result === root || holdsTwin) pass.patch(result, newRoot);
  pass.removeUnused();
  return result;
}

/** Gives `root` the children of `next`, and leaves its attributes alone. */
export function morphContent(root: Element, next: ParentNode, rules: MorphRules): void {
  const pass = new Morph(root, next, rules);
  pass.patchChildren(root, next);
  pass.removeUnused();
}
