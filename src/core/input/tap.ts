/**
 * Follows the presses inside an element, and returns a function that tells whether a click there was a finger's tap.
 * The click itself may not say so, because iOS before 18.3 gives it no usable `pointerType`.
 */
export function watchTaps(element: HTMLElement): (click: MouseEvent) => boolean {
  let lastPointerType = '';
  element.addEventListener('pointerdown', ({ pointerType }) => (lastPointerType = pointerType), true);
  // A click by a key or by a screen reader has no `detail`, and does not belong to the last press.
  return ({ detail }) => detail > 0 && lastPointerType === 'touch';
}
