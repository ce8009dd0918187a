import { prepareExchange } from '../../ajax/call.js';
import type { MojarraCall } from '../../ajax/faces/mojarra.js';
import { facesSupport } from '../../ajax/faces/support.js';
import { SUBMITTER } from '../../ajax/fields.js';
import type { RequestDetail } from '../../ajax/types.js';
import { native } from '../../core/dom/native.js';
import { formOf } from '../../core/element/attach-rule.js';
import { attr } from '../../core/element/attributes.js';
import { Behavior } from '../../core/element/behavior.js';
import { showBusy } from './busy-button.js';
import { isLeftToBrowser } from './native-submit.js';
import { REQUEST_EVENTS, Requesting } from './request-attributes.js';
import { abortRequests, asksForTab, NOT_REQUEST_CHILD, sendFrom } from './requesting.js';

/**
 * The target for which an `x-ajax` has prevented an event's default. Other `x-ajax` elements on that target still act
 * on the event.
 */
const preventedFor = new WeakMap<Event, Element>();

/** Returns the link or submit button that a click presses. */
function activatorOf(event: Event): Element | undefined {
  if (event.type !== 'click') return undefined;
  const pressed = event.composedPath().find((node) => native(node as Element).matches?.('a[href],button,input')) as
    HTMLButtonElement | undefined;
  return pressed?.matches('a') || (pressed?.matches(SUBMITTER) && pressed.form) ? pressed : undefined;
}

/**
 * Sends a request when its target fires an event, and re-renders parts of the page from the reply.
 *
 * @fires {CustomEvent<{ event: Event }>} event - The target's event occurred. Cancel it to send nothing.
 * @cssstate busy - A request of this element is waiting or on its way.
 */
export class Ajax extends Requesting(Behavior) {
  static override tag = 'x-ajax';
  static override events = ['event', ...REQUEST_EVENTS];
  static override misplaced = NOT_REQUEST_CHILD;

  /** Whether the fields inside the elements that `render` names are sent too. */
  @attr.boolean() executeRenderedComponents = true;

  /** Prevents the default action of any event. That of a click which would submit or navigate is always prevented. */
  @attr.boolean() disableDefault = false;

  /** Sends the request now, as if the event had occurred. Resolves to the request's detail. */
  run(): Promise<RequestDetail> {
    return sendFrom(this, { target: this.attachedTo[0] ?? this, yieldsToNewer: true });
  }

  /** Cancels the requests of this element, whether they wait or are on their way. */
  abort(): void {
    abortRequests(this);
  }

  /** @internal */
  protected override listenFor(target: Element, type: string): () => void {
    // These listeners end by themselves, and hold no reference to this element.
    for (const approach of ['pointerover', 'focusin'])
      native(target).addEventListener(approach, prepareExchange, { once: true });
    return facesSupport.listen(this, target, type, (event, call) => {
      if (this.hears(event, target)) this.trigger(event, target, call);
    });
  }

  /** `call` is the request that Mojarra's script would have sent. That script prevents the event's default. */
  protected trigger(event: Event, target: Element, call?: MojarraCall): void {
    if (this.disabled || (!call && event.defaultPrevented && preventedFor.get(event) !== target)) return;
    const activator = activatorOf(event);
    const button = activator ?? (event as SubmitEvent).submitter ?? undefined;
    const pressed = button ?? (event.type === 'submit' ? (event.target as Element) : undefined);
    if (!call && pressed && this.#leavesToBrowser(event, pressed)) return;
    if (pressed || this.disableDefault) {
      event.preventDefault();
      preventedFor.set(event, target);
    }
    if (!this.emit('event', { cancelable: true, detail: { event } })) return;
    // A request that a pushed message or a poll triggers is not an action of the user.
    const background = native(target).localName === 'x-push' || native(target).localName === 'x-poll';
    const origin = { target, activator, command: call?.submits, background, yieldsToNewer: true };
    const request = sendFrom(this, origin, { event }, ...(call ? [call.intercept] : []));
    const shown = button ?? (event.type === 'click' && target instanceof HTMLButtonElement ? target : undefined);
    if (shown) void showBusy(shown, request);
  }

  #leavesToBrowser(event: Event, pressed: Element): boolean {
    if (pressed instanceof HTMLAnchorElement && asksForTab(event as MouseEvent)) return true;
    return !this.disableDefault && isLeftToBrowser(pressed, formOf(pressed), !!this.url);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-ajax': Ajax;
  }
}
