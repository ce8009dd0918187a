/** Acts on an event after every other listener of the element, as a native default action does. */
export function afterListeners<E extends Event>(element: Element, type: string, action: (event: E) => void): void {
  let pending: EventListener | undefined;
  // A listener that is added on the way down is the last on the way up.
  const add = (event: Event): void => {
    if (pending) element.removeEventListener(type, pending);
    pending = (heard) => heard === event && action(event as E);
    element.addEventListener(type, pending, { once: true });
  };
  element.addEventListener(type, add, true);
}
