// Finds labels and fields without searching the page each time. A search for each field of a form takes quadratic time.
import { within } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { precedes } from '../../core/dom/page-order.js';

interface Index {
  byValue: Map<string, Element[]>;
  observer: MutationObserver;
}

/** Finds elements by the value of one attribute. A tree is searched again only after such an element has changed. */
export class AttributeIndex {
  readonly #selector: string;
  readonly #attribute: string;
  readonly #indexes = new WeakMap<Node, Index>();

  constructor(tag: string, attribute: string) {
    this.#selector = `${tag}[${attribute}]`;
    this.#attribute = attribute;
  }

  /** Returns the elements in a tree whose attribute has that value, in document order. */
  find(root: Node, value: string): readonly Element[] {
    this.#dropIfChanged(root, this.#indexes.get(root)?.observer.takeRecords() ?? []);
    return (this.#indexes.get(root) ?? this.#build(root)).byValue.get(value) ?? [];
  }

  #build(root: Node): Index {
    const byValue = new Map<string, Element[]>();
    for (const element of native(root as ParentNode).querySelectorAll(this.#selector)) {
      const value = native(element).getAttribute(this.#attribute)!;
      if (!byValue.has(value)) byValue.set(value, []);
      byValue.get(value)!.push(element);
    }
    const observer = new MutationObserver((records) => this.#dropIfChanged(root, records));
    observer.observe(root, { subtree: true, childList: true, attributeFilter: [this.#attribute] });
    const index = { byValue, observer };
    this.#indexes.set(root, index);
    return index;
  }

  #dropIfChanged(root: Node, records: readonly MutationRecord[]): void {
    const isIndexed = (node: Node): boolean => node instanceof Element && within(node, this.#selector).length > 0;
    const changed = records.some(
      ({ attributeName, addedNodes, removedNodes }) =>
        attributeName || [...addedNodes, ...removedNodes].some(isIndexed),
    );
    if (!changed) return;
    this.#indexes.get(root)?.observer.disconnect();
    this.#indexes.delete(root);
  }
}

const labels = new AttributeIndex('label', 'for');

/** Returns the same elements as a field's `labels`, for which the browser searches the whole page. */
export function labelsOf(field: HTMLElement): HTMLLabelElement[] {
  const found = new Set(labels.find(field.getRootNode(), field.id) as HTMLLabelElement[]);
  for (let label = field.closest('label'); label; label = native(label.parentElement)?.closest('label') ?? null)
    found.add(label);
  return [...found].filter((label) => label.control === field).sort((a, b) => (precedes(a, b) ? -1 : 1));
}
