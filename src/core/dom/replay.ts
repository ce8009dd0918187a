import { native } from './native.js';

/** Dispatches an event again after it was cancelled. A submit event also submits the form. */
export function replay(event: Event, target: EventTarget): void {
  if (event instanceof SubmitEvent) HTMLFormElement.prototype.requestSubmit.call(target, event.submitter);
  else native(target).dispatchEvent(new (event.constructor as typeof Event)(event.type, event));
}
