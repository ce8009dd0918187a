import { native } from '../dom/native.js';

type Handler = (this: EventTarget, event: Event) => unknown;

const compiled = new WeakMap<Element, Map<string, Handler | null>>();

/** Compiles an inline handler by way of `onclick`, so that the page's content security policy applies to it. */
function compile(element: Element, code: string): Handler | null {
  const handlers = compiled.get(element) ?? new Map<string, Handler | null>();
  if (!handlers.has(code)) {
    const stage = document.createElement('span');
    stage.setAttribute('onclick', code);
    compiled.set(element, handlers.set(code, stage.onclick as Handler | null));
  }
  return handlers.get(code) ?? null;
}

/**
 * Returns the handler in the `on…` property or attribute of a custom event. The browser runs those of native events
 * itself.
 */
function inlineHandler(element: Element, type: string): Handler | null {
  const name = `on${type}`;
  if (name in HTMLElement.prototype) return null;
  const property = (element as unknown as Record<string, unknown>)[name];
  if (typeof property === 'function') return property as Handler;
  const code = native(element).getAttribute(name);
  return code ? compile(element, code) : null;
}

export interface EmitOptions extends CustomEventInit {
  /** An additional listener for this one event. */
  handler?: (event: never) => unknown;
  /** The value of `this` in the inline handler. By default it is the element. */
  self?: Element;
  /** Additional properties for the event object. */
  members?: object;
}

/**
 * Fires an event, and runs its inline handler. Returns false if it was cancelled. Events named `before…` are
 * cancelable.
 */
export function emit(
  element: Element,
  type: string,
  { handler, self = element, members, ...init }: EmitOptions = {},
): boolean {
  const event = Object.assign(new CustomEvent(type, { cancelable: type.startsWith('before'), ...init }), members);
  const handlers = [inlineHandler(element, type), handler as Handler | undefined].filter((each) => !!each);
  const listeners = handlers.map((each) => (current: Event): void => {
    // As with a native inline handler, returning false cancels the event.
    if (current === event && each.call(self, event) === false) event.preventDefault();
  });
  for (const listener of listeners) native(element).addEventListener(type, listener, true);
  const proceed = native(element).dispatchEvent(event);
  for (const listener of listeners) native(element).removeEventListener(type, listener, true);
  return proceed;
}
