import { listenInPlaceOfMojarra, type MojarraCall } from '../../ajax/faces/mojarra.js';
import { SUBMITTER } from '../../ajax/fields.js';
import type { RequestDetail } from '../../ajax/types.js';
import { attr } from '../../core/attributes.js';
import { Behavior } from '../../core/behavior.js';
import { abortRequests, asksForTab, NOT_REQUEST_CHILD, REQUEST_EVENTS, Requesting, sendFrom } from './requesting.js';

/** The target for which one of us prevented an event's default. Others on that target still act on the event. */
const preventedFor = new WeakMap<Event, Element>();

/** The link or submit button that a click presses. */
function activatorOf(event: Event): Element | undefined {
  if (event.type !== 'click') return undefined;
  const pressed = event.composedPath().find((node) => (node as Element).matches?.('a[href],button,input')) as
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

  /** Whether the fields inside what `render` names are sent along. */
  @attr.boolean() executeRenderedComponents = true;

  /** Prevents the default of any event. A click that would submit or navigate never does. */
  @attr.boolean() disableDefault = false;

  /** Sends the request now, as if the event had occurred. The promise tells how it ended. */
  run(): Promise<RequestDetail> {
    return sendFrom(this, { target: this.attachedTo[0] ?? this });
  }

  /** Cancels the requests of this element, whether they wait or are on their way. */
  abort(): void {
    abortRequests(this);
  }

  /** @internal */
  protected override listenFor(target: Element, type: string): () => void {
    return listenInPlaceOfMojarra(this, target, type, (event, call) => {
      if (this.hears(event, target)) this.trigger(event, target, call);
    });
  }

  /** @param call - The request that Mojarra's script would have sent for the event. That script prevents the default. */
  protected trigger(event: Event, target: Element, call?: MojarraCall): void {
    if (this.disabled || (!call && event.defaultPrevented && preventedFor.get(event) !== target)) return;
    const activator = activatorOf(event);
    if (!call && activator?.matches('a') && asksForTab(event as MouseEvent)) return;
    if (activator || event.type === 'submit' || this.disableDefault) {
      event.preventDefault();
      preventedFor.set(event, target);
    }
    if (this.emit('event', { cancelable: true, detail: { event } }))
      void sendFrom(this, { target, activator, command: call?.submits }, { event }, ...(call ? [call.intercept] : []));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-ajax': Ajax;
  }
}
