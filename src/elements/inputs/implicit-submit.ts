import { defaultButtonOf, listed } from '../../ajax/fields.js';
import { listen } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';

/**
 * The types of input in which Enter submits a form without a button, provided that the form has only one such input.
 */
const TYPED = /^(text|search|url|tel|email|password|date|month|week|time|datetime-local|number)$/;

const isTypedInto = (control: Element): boolean =>
  control instanceof HTMLInputElement ? TYPED.test(control.type) : !!control.shadowRoot?.querySelector('input.typed');

/** The forms whose default button is still being loaded. */
const waiting = new WeakSet<HTMLFormElement>();

/** Does what Enter does in a native field: presses the form's default button or, with none, submits a form of one field. */
export async function submitImplicitly(form: HTMLFormElement): Promise<void> {
  if (waiting.has(form)) return;
  if (native(form).querySelector('x-command-button:not(:defined)')) {
    waiting.add(form);
    await customElements.whenDefined('x-command-button');
    await new Promise((resolve) => setTimeout(resolve));
    waiting.delete(form);
  }
  const button = defaultButtonOf(form);
  if (button) button.click();
  // A field named `requestSubmit` hides the form's method.
  else if (listed(form).filter(isTypedInto).length === 1) HTMLFormElement.prototype.requestSubmit.call(form);
}

/**
 * Runs `action` after every listener has received an event. That happens in the event's own task, so no reply can
 * change the page in between. A timer is the fallback for an event that a listener stops.
 */
function afterDispatch(event: Event, action: () => void): void {
  const run = (): void => {
    stopListening();
    clearTimeout(timer);
    action();
  };
  const stopListening = listen(window, event.type, (heard) => heard === event && run());
  const timer = setTimeout(run);
}

/** Makes Enter in any `<input>` inside a field submit its form, unless a listener has cancelled the key. */
export function submitOnEnter(
  field: HTMLElement & { form: HTMLFormElement | null; updateComplete: Promise<unknown> },
): void {
  // The browser sends no `keypress` for a key that was prevented, or that ends a composition.
  field.addEventListener('keypress', (event) => {
    const [target] = event.composedPath();
    const own = target instanceof HTMLInputElement && target.getRootNode() === field.shadowRoot;
    if (event.key !== 'Enter' || !own) return;
    afterDispatch(event, () => {
      if (event.defaultPrevented || !field.form) return;
      // The browser has not fired `change` yet, but the typed text must become the value before the form is sent.
      target.dispatchEvent(new Event('change'));
      void field.updateComplete.then(() => field.form && submitImplicitly(field.form));
    });
  });
}
