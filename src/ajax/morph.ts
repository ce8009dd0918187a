import { isGenerated } from '../core/rerender.js';
import { arrange } from '../core/tree.js';
import { isEditable, patchField, type FieldRule, type NativeField } from './field-state.js';
import { Matcher } from './match.js';

export interface MorphRules {
  field(field: NativeField): FieldRule;
  /** Whether to leave an element as it is. */
  skips(element: Element): boolean;
}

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
  const opens = element instanceof HTMLDialogElement || element instanceof HTMLDetailsElement;
  const own = (name: string): boolean => !(opens && name === 'open');
  for (const name of element.getAttributeNames())
    if (own(name) && !next.hasAttribute(name)) element.removeAttribute(name);
  for (const attribute of next.attributes) {
    const { name, value } = attribute;
    // A node, since `setAttribute` refuses names such as `@click` that the parser accepts.
    if (own(name) && element.getAttribute(name) !== value) element.setAttributeNode(document.importNode(attribute));
  }
  if (opens) patchOpen(element, next.hasAttribute('open'));
}

/**
 * Makes `root` look like `newRoot`, keeping every node that it can. Scripts do not run: the parser marked them as
 * started, and their copies keep the mark. Returns the element that is in the page afterwards.
 */
export function morph(root: Element, newRoot: Element, rules: MorphRules): Element {
  const matcher = new Matcher(root, newRoot);
  const kept = new Set<Node>();
  // Removed last, so that a keyed element inside one of them can still move out with its state.
  const leftOver: ChildNode[] = [];

  function patchChildren(parent: Element, next: Element): void {
    const old = [...parent.childNodes].filter((node) => !isGenerated(node));
    const children = [...next.childNodes];
    const pairs = matcher.pair(parent, old, children).map((node, at) => {
      // An empty script that is given text would run it.
      const stale = node?.nodeName.toLowerCase() === 'script' && !node.isEqualNode(children[at]!);
      return stale ? undefined : node;
    });
    const nodes = children.map((child, at) => pairs[at] ?? document.importNode(child, !matcher.holdsTwin(child)));
    for (const node of nodes) kept.add(node);
    for (const node of old) if (!kept.has(node)) leftOver.push(node);
    arrange(parent, nodes);
    children.forEach((child, at) => (pairs[at] || matcher.holdsTwin(child)) && patch(nodes[at]!, child));
  }

  function patch(node: Node, next: Node): void {
    if (!(node instanceof Element && next instanceof Element)) {
      if (node.nodeValue !== next.nodeValue) node.nodeValue = next.nodeValue;
    } else if (rules.skips(node)) return;
    else if (isEditable(node)) {
      patchField(node, next as NativeField, rules.field(node), () => {
        const start = leftOver.length;
        patchElement(node, next);
        // The options and the text must be final before the value is set.
        for (const each of leftOver.splice(start)) if (!kept.has(each)) each.remove();
      });
    } else patchElement(node, next);
  }

  function patchElement(element: Element, next: Element): void {
    patchAttributes(element, next);
    if (element instanceof HTMLTemplateElement && next instanceof HTMLTemplateElement) {
      if (!element.content.isEqualNode(next.content)) element.content.replaceChildren(next.content.cloneNode(true));
    } else if (element.firstChild || next.firstChild) patchChildren(element, next);
  }

  let result = root;
  if (root.tagName !== newRoot.tagName || root.localName === 'script') {
    root.before((result = document.importNode(newRoot, !matcher.holdsTwin(newRoot))));
    leftOver.push(root);
  }
  if (result === root || matcher.holdsTwin(newRoot)) patch(result, newRoot);
  for (const node of leftOver) if (!kept.has(node)) node.remove();
  return result;
}
