import { native } from '../dom/native.js';

type Handler = (this: EventTarget, event: Event) => unknown;

const compiled = new WeakMap<Element, Map<string, Handler | null>>();

/** Has the browser compile handler text as it does `onclick`, so that the page's content security policy decides. */
function compile(element: Element, code: string): Handler | null {
  const handlers = compiled.get(element) ?? new Map<string, Handler | null>();
  if (!handlers.has(code)) {
    const stage = document.createElement('span');
    stage.setAttribute('onclick', code);
    compiled.set(element, handlers.set(code, stage.onclick as Handler | null));
  }
  return handlers.get(code) ?? null;
}

/** The `on…` property or attribute for an event that the browser does not know. It runs the others itself. */
function inlineHandler(element: Element, type: string): Handler | null {
  const name = `on${type}`;
  if (name in HTMLElement.prototype) return null;
  const property = (element as unknown as Record<string, unknown>)[name];
  if (typeof property === 'function') return property as Handler;
  const code = native(element).getAttribute(name);
  return code ? compile(element, code) : null;
}

export interface EmitOptions extends CustomEventInit {
  /** One more listener, for this event only. */
  handler?: (event: never) => unknown;
  /** What `this` is to the inline form, where that is not the element. */
  self?: Element;
  /** More properties for the event itself. */
  members?: object;
}

/** Fires an event and its inline form. Returns false if it was cancelled. A `before…` event always can be. */
export function emit(
  element: Element,
  type: string,
  { handler, self = element, members, ...init }: EmitOptions = {},
): boolean {
  const event = Object.assign(new CustomEvent(type, { cancelable: type.startsWith('before'), ...init }), members);
  const listeners = [inlineHandler(element, type), handler as Handler | undefined].flatMap((each) =>
    each ? (heard: Event) => heard === event && each.call(self, event) === false && event.preventDefault() : [],
  );
  for (const listener of listeners) native(element).addEventListener(type, listener, true);
  const proceed = native(element).dispatchEvent(event);
  for (const listener of listeners) native(element).removeEventListener(type, listener, true);
  return proceed;
}
