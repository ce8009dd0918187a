import { native } from '../../core/dom/native.js';
import { FOCUSABLE } from '../../core/input/focus.js';
import { pointAt, type Anchor } from '../../core/overlay/anchor.js';
import { scopeAt, scopeChain, scopeOf, type Scope } from '../../core/template/scope.js';

/** Says where a menu should open, according to the event that opens it. */
export interface Invocation {
  /** The element that was clicked, or that had the focus. */
  origin?: Element;
  /** The position of the pointer, if one was used. */
  point?: Anchor;
  /** The element that gets the focus back when the menu closes. */
  opener?: Element;
}

/** Returns the native event behind a custom one, such as a table's `rowclick`. */
const nativeOf = (event?: Event): Event | undefined =>
  event instanceof CustomEvent && event.detail?.event instanceof Event ? nativeOf(event.detail.event) : event;

export function invocationOf(given?: Event): Invocation {
  const event = nativeOf(given);
  const origin = [event?.composedPath()[0], event?.target].find((each) => each instanceof Element);
  const { clientX = 0, clientY = 0, detail, button, ctrlKey, pointerType } = (event ?? {}) as Partial<PointerEvent>;
  const byKey =
    event?.type === 'click'
      ? !detail
      : event?.type === 'contextmenu' && button !== 2 && !ctrlKey && pointerType !== 'touch';
  const point =
    event instanceof MouseEvent && (clientX || clientY) && !byKey ? pointAt(clientX, clientY, origin) : undefined;
  return { origin, point, opener: native(origin)?.closest(`${FOCUSABLE},[tabindex]`) ?? undefined };
}

/** Returns true if a node is in one of a widget's rows. */
export const inRowOf = (widget: Element, node: Node): boolean =>
  scopeAt(node).key !== undefined && scopeAt(node) !== scopeAt(widget);

/**
 * Returns a menu's scope for one showing: the context, and the row that it was opened on. The scope is a copy, since
 * rows are reused.
 */
export function scopeFor(menu: Element, origin: Element | undefined, context: object): Scope {
  const home = scopeAt(menu.parentNode ?? document);
  const { row, key, idPrefix } =
    (origin && scopeChain(scopeAt(origin)).find((scope) => scope.key !== undefined)) ?? home;
  const variables = { ...(origin && scopeOf(origin)), ...context };
  const macros = [context, key === undefined ? {} : { rowKey: key }, row ?? {}, variables];
  return { parent: home, variables, row, key, idPrefix, macros };
}
