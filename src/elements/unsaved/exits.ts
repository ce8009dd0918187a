// Catches the ways in which a user closes a popup, or has Turbo or a request with `history` replace what they edit.
import type { RequestContext } from '../../ajax/context.js';
import { interceptors, type RequestInterceptor } from '../../ajax/interceptors.js';
import type { LeaveEvent } from '../../ajax/leave-question.js';
import { listen } from '../../core/dom/dom.js';
import { layerParent } from '../../core/overlay/layers.js';
import type { PopupDetail, Showing } from '../../core/overlay/popup.js';

/** One attempt to leave. */
export interface Exit {
  /** The elements whose edits would be lost. Without any, that is the whole page. */
  within?: readonly Element[];
  /** The fields whose edits go to the server, and so need no question. */
  kept?: ReadonlySet<Element>;
  /** Leaves after all. Returns false if a listener of the page has prevented that. */
  leave?(): unknown;
}

/** Asks about the edits that an exit would lose. Returns nothing if there are none. */
export type Ask = (exit: Exit) => Promise<boolean> | undefined;

/** Whether the user closes a popup by Escape, by a press outside, or on a part that the popup itself has drawn. */
function isDismissal(popup: Element, { event, parameters }: PopupDetail): boolean {
  const [origin] = event?.composedPath() ?? [];
  return !!parameters.dismissedBy || (origin instanceof Node && !!popup.shadowRoot?.contains(origin));
}

function onBeforeHide(event: CustomEvent<PopupDetail | undefined>, ask: Ask): void {
  const popup = event.target as Element & Showing;
  if (event.defaultPrevented || !event.detail?.parameters || !isDismissal(popup, event.detail)) return;
  const leave = (): boolean => {
    popup.hide();
    return !popup.isVisible();
  };
  if (ask({ within: [popup], leave })) event.preventDefault();
}

/** The page's own listeners for `cancel` get an event that the guard lets pass. */
const passing = new WeakSet<Event>();

function onCancel(event: Event, dialog: HTMLDialogElement, ask: Ask): void {
  if (event.defaultPrevented || !event.cancelable || passing.has(event)) return;
  const leave = (): boolean => {
    const cancel = new Event('cancel', { cancelable: true });
    passing.add(cancel);
    if (dialog.dispatchEvent(cancel)) dialog.close();
    return !dialog.open;
  };
  if (!ask({ within: [dialog], leave })) return;
  event.preventDefault();
  event.stopPropagation();
}

/** A browser lets a page cancel only the first of several Escapes in a row, unless the page takes the key itself. */
function onEscape(event: KeyboardEvent, ask: Ask): void {
  const dialog = event.key === 'Escape' && !event.isComposing ? layerParent() : undefined;
  if (!(dialog instanceof HTMLDialogElement) || dialog.getAttribute('closedby') === 'none') return;
  // An open popover takes this Escape.
  if (!dialog.querySelector(':popover-open:not([popover=manual])')) onCancel(event, dialog, ask);
}

function onTurboVisit(event: CustomEvent<{ url: string }>, ask: Ask): void {
  const { Turbo } = window as { Turbo?: { visit(url: string): void } };
  const { url } = event.detail;
  // The visit waits for the edits to be discarded, which would otherwise cause another question.
  const leave = (): void => queueMicrotask(() => (Turbo ? Turbo.visit(url) : location.assign(url)));
  if (!event.defaultPrevented && ask({ leave })) event.preventDefault();
}

function askBeforeRequest({ plan, target }: RequestContext, ask: Ask): Promise<boolean> | undefined {
  const within = plan.render.flatMap(({ element, part }) => (element && !part ? [element] : []));
  // A link may send the fields of its form, but does not save them.
  const carriesFields = plan.method !== 'GET' || plan.replacesQuery || plan.executed.has(target);
  return ask({ within, kept: carriesFields ? plan.executed : undefined });
}

/** Follows the popups of a document or a shadow root, until the returned function is called. */
export function watchPopups(root: Node, ask: Ask): () => void {
  const cancel = (event: Event): void => {
    if (event.target instanceof HTMLDialogElement) onCancel(event, event.target, ask);
  };
  const stops = [
    listen<CustomEvent>(root, 'beforehide', (event) => onBeforeHide(event, ask), true),
    listen(root, 'cancel', cancel, true),
  ];
  return () => stops.forEach((stop) => stop());
}

/** Follows the exits that concern the whole page, until the returned function is called. */
export function watchPage(ask: Ask): () => void {
  const intercept: RequestInterceptor = ({ options, background }) =>
    options.history && !background ? { handler: { confirm: (request) => askBeforeRequest(request, ask) } } : undefined;
  interceptors.early.add(intercept);
  const stops = [
    () => interceptors.early.delete(intercept),
    listen<KeyboardEvent>(window, 'keydown', (event) => onEscape(event, ask)),
    listen<LeaveEvent>(window, 'facetry:leave', ({ detail }) => (detail.answer = ask({ within: detail.replaced }))),
    listen<CustomEvent>(window, 'turbo:before-visit', (event) => onTurboVisit(event, ask)),
  ];
  return () => stops.forEach((stop) => stop());
}
