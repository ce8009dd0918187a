import { native } from '../dom/native.js';
import { report } from '../element/report.js';
import { attributeBinding, nestedBinding, REFERENCE, textBinding, type Binding } from './bindings.js';
import type { Evaluate } from './expression/compile.js';
import { hasExpression, joined, piecesOf } from './expression/interpolate.js';
import { isTrue } from './expression/conversions.js';
import { bindScope, type Scope } from './scope.js';

/** One rendered copy of a template. */
export interface Stamp {
  /** Holds the nodes until they are inserted. */
  fragment: DocumentFragment;
  /** Evaluates the expressions again, and writes only the values that changed. */
  update(): void;
}

interface Slot {
  /** The node's index in the result of `nodesOf`. */
  index: number;
  rendered?: Evaluate;
  bindings: Binding[];
}

/** Setting a field's `form` attribute to this id, which no form has, takes the field out of the surrounding form. */
export const NO_FORM = 'x-template';

/** Lists the descendants in document order. It skips the content of nested templates, which their own owners stamp. */
function nodesOf(parent: Node, nodes: Node[] = []): Node[] {
  for (let node = native(parent).firstChild; node; node = native(node).nextSibling) {
    nodes.push(node);
    if (native(node).nodeName !== 'TEMPLATE') nodesOf(node, nodes);
  }
  return nodes;
}

/**
 * Copies a template's content. The parser fills `content`, whereas Vue and React append children, which are live nodes
 * of the page.
 */
export function copyOf(source: HTMLTemplateElement): DocumentFragment {
  const { content } = document.createElement('template');
  for (const node of [...source.content.childNodes, ...source.childNodes]) {
    content.append(content.ownerDocument.importNode(node, true));
  }
  for (const field of content.querySelectorAll(`[form=${NO_FORM}]`)) field.removeAttribute('form');
  for (const field of source.querySelectorAll(':is(input,select,textarea,button):not([form])')) {
    field.setAttribute('form', NO_FORM);
  }
  content.normalize();
  return content;
}

/**
 * A `<template>` that is parsed once and stamped (copied and filled in) any number of times. Values only ever become
 * text or attributes, never markup.
 */
export class Template {
  /** The ids that the template declares. */
  readonly ids: string[] = [];
  /** The first expression in the template's text. It is the best guess at the value that the template displays. */
  shown?: Evaluate;

  readonly #owner: Element;
  readonly #content: DocumentFragment;
  readonly #slots: Slot[] = [];

  /** @param owner - The element to name in errors. */
  constructor(owner: Element, source: HTMLTemplateElement) {
    this.#owner = owner;
    this.#content = copyOf(source);
    nodesOf(this.#content).forEach((node, index) => {
      const slot: Slot = { index, bindings: [] };
      if (node instanceof Text) this.#readText(node, slot);
      else if (node instanceof Element)
        for (const each of [...native(node).attributes]) this.#readAttribute(node, each, slot);
      if (native(node).nodeName === 'TEMPLATE') slot.bindings.push(nestedBinding);
      if (slot.rendered || slot.bindings.length) this.#slots.push(slot);
    });
  }

  stamp(scope: Scope): Stamp {
    const fragment = document.importNode(this.#content, true);
    const nodes = nodesOf(fragment);
    const placeholders = new Map<Node, Comment>();
    for (const node of fragment.childNodes) bindScope(node, scope);
    const update = (): void => {
      let absent: Node | undefined;
      for (const { index, rendered, bindings } of this.#slots) {
        const node = nodes[index] as ChildNode;
        if (native(absent)?.contains(node)) continue;
        if (rendered && !isTrue(rendered(scope))) {
          absent = node;
          if (!placeholders.has(node)) {
            const placeholder = new Comment();
            placeholders.set(node, placeholder);
            native(node).replaceWith(placeholder);
          }
          continue;
        }
        for (const bind of bindings) bind(node as never, scope);
        placeholders.get(node)?.replaceWith(node);
        placeholders.delete(node);
      }
    };
    update();
    return { fragment, update };
  }

  #readText(node: Text, slot: Slot): void {
    if (!hasExpression(node.data)) return;
    const parent = native(node.parentElement)?.localName;
    if (parent === 'script' || parent === 'style') {
      this.#refuse(`a <${parent}>`);
      node.data = '';
      return;
    }
    const pieces = piecesOf(this.#owner, 'its template', node.data);
    this.shown ??= pieces.find((piece) => typeof piece === 'function');
    slot.bindings.push(textBinding(pieces));
  }

  #readAttribute(element: Element, attribute: Attr, slot: Slot): void {
    const { name, value } = attribute;
    const dynamic = hasExpression(value);
    const tag = native(element).localName;
    const nativeReference = REFERENCE.test(name) && !tag.startsWith('x-');
    if (name === 'id' && !dynamic) this.ids.push(value);
    if (!dynamic && !nativeReference && !['id', 'style', 'rendered'].includes(name)) return;
    native(element).removeAttributeNode(attribute);
    if (dynamic && (name.startsWith('on') || name === 'srcdoc' || tag === 'script')) {
      return this.#refuse(`${name} of <${tag}>`);
    }
    const pieces = piecesOf(this.#owner, `${name} of <${tag}> in its template`, value);
    if (name === 'rendered') slot.rendered = joined(value ? pieces : ['true']);
    else slot.bindings.push(attributeBinding(attribute, pieces));
  }

  #refuse(place: string): void {
    report(
      this.#owner,
      `an expression in ${place} would turn data into code, so it is left out. Read the row with scopeOf(element) instead.`,
    );
  }
}
