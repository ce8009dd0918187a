const heard = new WeakMap<EventTarget, Map<unknown, AddEventListenerOptions>>();

/** Has the elements of a class note their `error` listeners, since the DOM does not list them. */
export function noteErrorListeners(prototype: HTMLElement): void {
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  prototype.addEventListener = function (
    this: HTMLElement,
    type: string,
    listener: EventListener,
    options?: AddEventListenerOptions,
  ) {
    addEventListener.call(this, type, listener, options);
    if (type === 'error') heard.set(this, (heard.get(this) ?? new Map()).set(listener, Object(options)));
  } as never;
  prototype.removeEventListener = function (
    this: HTMLElement,
    type: string,
    listener: EventListener,
    options?: EventListenerOptions,
  ) {
    removeEventListener.call(this, type, listener, options);
    if (type === 'error') heard.get(this)?.delete(listener);
  } as never;
}

/** Whether the page would hear the `error` that an element is about to fire. */
export function handlesErrors(element: HTMLElement): boolean {
  const listeners = heard.get(element);
  const handles = !!element.onerror || [...(listeners?.values() ?? [])].some(({ signal }) => !signal?.aborted);
  for (const [listener, { once }] of listeners ?? []) if (once) listeners?.delete(listener);
  return handles;
}
