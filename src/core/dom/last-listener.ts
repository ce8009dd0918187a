/** Runs `action` after all of the element's other listeners for an event, as a native default action would run. */
export function afterListeners<E extends Event>(element: Element, type: string, action: (event: E) => void): void {
  let pending: EventListener | undefined;
  // A listener that is added during the capture phase is the last to run in the bubble phase.
  const add = (event: Event): void => {
    if (pending) element.removeEventListener(type, pending);
    pending = (current) => {
      if (current === event) action(event as E);
    };
    element.addEventListener(type, pending, { once: true });
  };
  element.addEventListener(type, add, true);
}
