// A reply may move, replace or remove the element that has the focus. A user of the keyboard would then have to start
// again from the top of the page.
import { ancestry, CONTROLS, focusedElement, within } from '../core/dom/dom.js';
import { native } from '../core/dom/native.js';

/** A second Enter or Space must not press the neighbour's button, nor further typing go into another field. */
const CONTROL = `${CONTROLS},x-command-button,x-command-link`;

const isLost = (): boolean => native(document).activeElement === native(document).body;

/** Whether an `x-focus` says that the focus is not to be restored. */
const pageLeavesFocus = (): boolean =>
  [...native(document).querySelectorAll('x-focus')].some((each) => Reflect.get(each, 'autoSaveFocus') === false);

const childrenOf = (parent: Node | null): Element[] => [...(native(parent as ParentNode | null)?.children ?? [])];

let lastPlace: WeakRef<Element> | undefined;

/** Focuses an element, which is made focusable for as long as it has the focus. */
export function focusPlace(element: HTMLElement): void {
  lastPlace = new WeakRef(element);
  if (!native(element).hasAttribute('tabindex')) {
    native(element).tabIndex = -1;
    native(element).addEventListener('blur', () => native(element).removeAttribute('tabindex'), { once: true });
  }
  native(element).focus({ preventScroll: true });
}

/**
 * Notes where the focus is. Call the returned function after a patch, with the elements that hold the reply's markup.
 * If the focus has fallen to the body, it goes back to its element, or else to a neighbour.
 */
export function keepFocus(): (patched: readonly Element[]) => void {
  const focused = focusedElement();
  if (!focused || isLost()) return () => {};
  const isPlace = focused === lastPlace?.deref();
  const path = ancestry(focused).map((node) => ({ node, siblings: childrenOf(native(node).parentNode) }));

  /** Returns the elements that are now where the removed one was or after it, then those before, then their parent. */
  const neighbors = (): Element[] => {
    const outermost = path.findLastIndex(({ node }) => !native(node).isConnected);
    if (outermost < 0) return [focused];
    const { node, siblings } = path[outermost]!;
    const parent = path[outermost + 1]!.node as Element;
    const earlier = siblings.slice(0, siblings.indexOf(node as Element));
    const now = childrenOf(parent);
    const at = now.indexOf(earlier.findLast((each) => native(each).parentNode === parent)!) + 1;
    return [
      ...now.slice(at),
      ...now.slice(0, at).reverse(),
      ...ancestry(parent).filter((each) => each instanceof Element),
    ];
  };

  const focusNeighbor = (): void => {
    if (!isLost() || pageLeavesFocus()) return;
    const place = neighbors().find((each) => !native(each).matches(CONTROL) && native(each).getClientRects().length);
    if (place && place !== native(document).body) focusPlace(place as HTMLElement);
  };

  return (patched) => {
    // The reply's markup lacks the `tabindex` that `focusPlace` has added.
    if (isPlace && native(focused).isConnected && (isLost() || focusedElement() === focused)) focusPlace(focused);
    if (!isLost()) return;
    const same = native(focused).isConnected ? focused : native(document).getElementById(native(focused).id);
    native(same)?.focus({ preventScroll: true });
    if (isLost()) native(patched.flatMap((each) => within<HTMLElement>(each, '[autofocus]'))[0])?.focus();
    // A widget that knows a better place, such as a drop's target, moves the focus there by the next frame.
    if (isLost()) requestAnimationFrame(() => setTimeout(focusNeighbor));
  };
}
