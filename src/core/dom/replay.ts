import { native } from './native.js';

/** Lets an event that was held back happen after all, with what the browser does for it. */
export function replay(event: Event, target: EventTarget): void {
  if (event instanceof SubmitEvent) HTMLFormElement.prototype.requestSubmit.call(target, event.submitter);
  else native(target).dispatchEvent(new (event.constructor as typeof Event)(event.type, event));
}
