import { rootOf } from '../../core/tree.js';

/** The kinds of input in which Enter submits a form that has no button, if there is only one of them. */
const TYPED = /^(text|search|url|tel|email|password|date|month|week|time|datetime-local|number)$/;

const isTypedInto = (control: Element): boolean =>
  control instanceof HTMLInputElement ? TYPED.test(control.type) : !!control.shadowRoot?.querySelector('input.typed');

const entered = new WeakSet<HTMLFormElement>();

/** Does what Enter does in a native field: presses the form's default button or, with none, submits a form of one field. */
export async function submitImplicitly(form: HTMLFormElement): Promise<void> {
  if (entered.has(form)) return;
  entered.add(form);
  // Its button may be the default one, and is not drawn yet.
  if (form.querySelector('x-command-button:not(:defined)')) await customElements.whenDefined('x-command-button');
  await new Promise((resolve) => setTimeout(resolve));
  entered.delete(form);
  const buttons = rootOf(form).querySelectorAll<HTMLButtonElement>(':is(button,[type=submit],[type=image]):default');
  const button = [...buttons].find((each) => each.form === form);
  // A field named `elements` or `requestSubmit` hides the form's own.
  const controls = [...Reflect.get(HTMLFormElement.prototype, 'elements', form)];
  if (button) button.click();
  else if (controls.filter(isTypedInto).length === 1) HTMLFormElement.prototype.requestSubmit.call(form);
}

/** Has Enter in any `<input>` inside a field submit its form, unless a listener has used the key. */
export function submitOnEnter(field: HTMLElement & { form: HTMLFormElement | null }): void {
  // The browser sends no `keypress` for a key that was prevented, or that ends a composition.
  field.addEventListener('keypress', (event) => {
    const [target] = event.composedPath();
    const own = target instanceof HTMLInputElement && target.getRootNode() === field.shadowRoot;
    if (event.key !== 'Enter' || !own) return;
    setTimeout(() => !event.defaultPrevented && field.form && submitImplicitly(field.form));
  });
}
