const errorListeners = new WeakMap<EventTarget, Map<unknown, AddEventListenerOptions>>();

/** Makes the elements of a class record their `error` listeners, since the DOM cannot list them. */
export function noteErrorListeners(prototype: HTMLElement): void {
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  prototype.addEventListener = function (
    this: HTMLElement,
    type: string,
    listener: EventListener,
    options?: AddEventListenerOptions,
  ) {
    addEventListener.call(this, type, listener, options);
    if (type === 'error')
      errorListeners.set(this, (errorListeners.get(this) ?? new Map()).set(listener, Object(options)));
  } as never;
  prototype.removeEventListener = function (
    this: HTMLElement,
    type: string,
    listener: EventListener,
    options?: EventListenerOptions,
  ) {
    removeEventListener.call(this, type, listener, options);
    if (type === 'error') errorListeners.get(this)?.delete(listener);
  } as never;
}

/** Returns true if the page listens for the `error` that an element is about to fire. */
export function handlesErrors(element: HTMLElement): boolean {
  const listeners = errorListeners.get(element);
  const handles = !!element.onerror || [...(listeners?.values() ?? [])].some(({ signal }) => !signal?.aborted);
  for (const [listener, { once }] of listeners ?? []) if (once) listeners?.delete(listener);
  return handles;
}
