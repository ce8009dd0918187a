import { formValueOf } from '../core/form-value.js';
import { within } from '../core/tree.js';

export type Entry = [name: string, value: FormDataEntryValue];
export type Submitter = HTMLButtonElement | HTMLInputElement;
type Control = HTMLInputElement;

export const SUBMITTER = 'button:not([type=button i],[type=reset i]),input:is([type=submit i],[type=image i])';

const nameOf = (control: Element): string => control.getAttribute('name') ?? '';

/** The form whose data a control is part of. A custom element need not say, so failing that, the form around it. */
function ownerOf(control: Element): HTMLFormElement | null {
  const { form } = control as Control;
  return form instanceof HTMLFormElement || form === null ? form : control.closest('form');
}

/** A field named `elements` hides the form's own. */
const listed = (form: HTMLFormElement): Element[] => [...Reflect.get(HTMLFormElement.prototype, 'elements', form)];

/** The controls inside `elements`, with those that join one of their forms from outside it. */
export function controlsIn(elements: readonly Element[]): Set<Element> {
  const found = elements.flatMap((element) => [
    ...within(element, 'input,select,textarea,[name],:enabled'),
    ...(element instanceof HTMLFormElement ? listed(element) : []),
  ]);
  return new Set(found.filter((control) => !control.matches('form,option,optgroup,template *')));
}

/** What one control submits. The browser can only tell that for a whole form. */
export function entriesOf(element: Element): Entry[] {
  const control = element as Control;
  const name = nameOf(control);
  const ours = formValueOf(control);
  if (!(name || ours) || control.matches(':disabled')) return [];
  if (ours) return [...ours];
  let values: FormDataEntryValue[] = [];
  if (element instanceof HTMLSelectElement) {
    values = [...element.selectedOptions].filter((each) => !each.matches(':disabled')).map(({ value }) => value);
  } else if (control.type === 'file') values = control.files?.length ? [...control.files] : [new File([], '')];
  else if (/^(checkbox|radio)$/.test(control.type)) values = control.checked ? [control.value] : [];
  else if (!control.matches('button,output,[type=submit],[type=image],[type=button],[type=reset]')) {
    values = typeof control.value === 'string' && !('tag' in control.constructor) ? [control.value] : [];
  }
  return values.map((value) => [name, value]);
}

/** The browser's own data for a form, less what comes from outside `controls`. */
function narrowed(form: HTMLFormElement, controls: Set<Element>, whole: boolean, submitter?: Submitter): Entry[] {
  const entries = [...new FormData(form, submitter)];
  if (whole) return entries;
  // Entries are in the order of their controls, which tells apart the fields that share a name.
  const wanted = new Map<string, boolean[]>();
  for (const control of listed(form)) {
    const sent = control === submitter;
    for (const [name] of sent ? [[nameOf(control)]] : entriesOf(control)) {
      if (!wanted.has(name)) wanted.set(name, []);
      wanted.get(name)!.push(sent || controls.has(control));
    }
  }
  // What is left came from a `formdata` listener or an image button, and goes with the element of that name.
  const names = new Set([...controls, submitter ?? []].flat().map(nameOf));
  return entries.filter(([name]) => wanted.get(name)?.shift() ?? (names.has(name) || names.has(name.split('.')[0]!)));
}

/** What the fields inside `elements` submit, whichever forms they belong to, or none. */
export function collectEntries(elements: readonly Element[], submitter?: Submitter): Entry[] {
  const controls = controlsIn(elements);
  const forms = new Set([submitter?.form ?? null, ...[...controls].map(ownerOf)]);
  for (const element of elements) if (element instanceof HTMLFormElement) forms.add(element);
  return [...forms].flatMap((form) => {
    const own = submitter?.form === form ? submitter : undefined;
    const whole = elements.some((element) => element.contains(form));
    if (form) return narrowed(form, controls, whole, own);
    const loose = [...controls].filter((control) => !ownerOf(control) && !control.hasAttribute('form'));
    return [...loose.flatMap(entriesOf), ...(own?.name ? [[own.name, own.value] as Entry] : [])];
  });
}
