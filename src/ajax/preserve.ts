// `ajax-preserve` keeps re-rendering away from an element, such as the widget of another library.
import { ancestry, focusedElement, place, rootOf, within } from '../core/dom/dom.js';
import { native } from '../core/dom/native.js';
import { toBoolean } from '../core/element/coerce.js';
import { report } from '../core/element/report.js';

const MARKED = '[ajax-preserve]';

const isMarked = (element: Element): boolean => toBoolean(native(element).getAttribute('ajax-preserve'));

const idOf = (element: Element): string => native(element).getAttribute('id') ?? '';

export const isPreserved = (node: Node): boolean => node instanceof Element && isMarked(node) && !!idOf(node);

/** Whether `element` stays as it is when a reply has `next` for it. The page's attribute decides, and not the reply's. */
export const staysFor = (element: Element, next: Element): boolean =>
  isPreserved(element) && idOf(element) === idOf(next);

export const preservedIn = (root: Element): Element[] => within(root, MARKED).filter(isPreserved);

/** Whether re-rendering `root` leaves a node alone, because it is in a preserved element. */
export function isPreservedWithin(node: Node, root: Node): boolean {
  const around = ancestry(node);
  return around.slice(0, around.indexOf(root) + 1).some(isPreserved);
}

export function reportMissingIds(root: Element): void {
  for (const element of within(root, `${MARKED}:is(:not([id]),[id=""])`).filter(isMarked))
    report(element, 'ajax-preserve needs an id by which a reply names the element, so it is re-rendered. Give it one.');
}

/** Notes the selection in a preserved element, which a move would collapse. Returns a function that restores it. */
export function keepSelection(): () => void {
  const selection = getSelection();
  const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = selection ?? {};
  // A native field keeps its own selection.
  const isInField = native(focusedElement())?.matches('input,textarea');
  if (!selection || !anchorNode || !focusNode || isInField || !ancestry(anchorNode).some(isPreserved)) return () => {};
  return () => {
    const isSame =
      selection.anchorNode === anchorNode &&
      selection.anchorOffset === anchorOffset &&
      selection.focusNode === focusNode &&
      selection.focusOffset === focusOffset;
    if (!isSame && native(anchorNode).isConnected && native(focusNode).isConnected)
      selection.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
  };
}

/** Holds the preserved elements that have lost their place, since a later fragment of the same reply may have them. */
export class DisplacedElements {
  readonly #elements = new Set<Element>();
  readonly #replyText: string;

  constructor(replyText: string) {
    this.#replyText = replyText;
  }

  /** Removes a node. The preserved elements in it stay in the page for now, or their frames would be unloaded. */
  remove(node: ChildNode): void {
    const root = rootOf(node);
    const mentioned = node instanceof Element ? preservedIn(node) : [];
    for (const element of mentioned.filter((each) => this.#replyText.includes(idOf(each)))) {
      if (
        !native(node).contains(element) ||
        [...this.#elements].some((each) => each !== element && native(each).contains(element))
      )
        continue;
      this.#elements.add(element);
      place(root instanceof Document ? native(root).body : root, element, null);
    }
    if (!this.#elements.has(node as Element)) native(node).remove();
  }

  /** Puts each element in the place of the copy that the reply has brought, or else removes it. */
  settle(): void {
    for (const element of this.#elements) {
      const alike = native(rootOf(element)).querySelectorAll(`#${CSS.escape(idOf(element))}`);
      const copy = [...alike].find((each) => !native(element).contains(each));
      if (copy) place(native(copy).parentNode!, element, copy);
      native(copy ?? element).remove();
    }
    this.#elements.clear();
  }
}
