import { rootOf, within } from '../core/dom/dom.js';
import { native } from '../core/dom/native.js';
import { formValueOf } from '../core/element/form-value.js';

export type Entry = [name: string, value: FormDataEntryValue];
export type Submitter = HTMLButtonElement | HTMLInputElement;
type Control = HTMLInputElement;

export const SUBMITTER = 'button:not([type=button i],[type=reset i]),input:is([type=submit i],[type=image i])';

export const nameOf = (control: Element): string => control.getAttribute('name') ?? '';

/**
 * Returns the form that a control belongs to. A custom element may have no `form` property, and then the surrounding
 * form counts.
 */
export function ownerOf(control: Element): HTMLFormElement | null {
  const { form } = control as Control;
  return form instanceof HTMLFormElement || form === null ? form : native(control).closest('form');
}

export const listed = (form: HTMLFormElement): Element[] => [...native(form).elements];

/** Returns the controls inside `elements`, and those that belong to one of their forms through the `form` attribute. */
export function controlsIn(elements: readonly Element[]): Set<Element> {
  const found = elements.flatMap((element) => [
    ...within(element, 'input,select,textarea,[name],:enabled'),
    ...(element instanceof HTMLFormElement ? listed(element) : []),
  ]);
  return new Set(found.filter((control) => !native(control).matches('form,option,optgroup,template *')));
}

/** Returns what one control submits. The browser can only compute that for a whole form. */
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

/** Returns the button that Enter in a form's field presses. */
export function defaultButtonOf(form: HTMLFormElement): Submitter | undefined {
  const buttons = native(rootOf(form)).querySelectorAll<Submitter>(':is(button,[type=submit],[type=image]):default');
  return [...buttons].find((button) => button.form === form);
}

/** One name and value, with where it comes from. */
export interface FieldEntry {
  entry: Entry;
  /** An entry that a `formdata` listener has added has no control. */
  control?: Element;
  form: HTMLFormElement | null;
}

/** Returns the browser's own data for a form, with the control of each entry. */
function entriesIn(form: HTMLFormElement, controls: Set<Element>, submitter?: Submitter): FieldEntry[] {
  // Entries are in the order of their controls, which tells apart the fields that share a name. The lists are reversed,
  // because taking the first item of a long array moves all the others.
  const sources = new Map<string, Element[]>();
  for (const control of listed(form).reverse()) {
    for (const [name] of control === submitter ? [[nameOf(control)]] : entriesOf(control)) {
      if (!sources.has(name)) sources.set(name, []);
      sources.get(name)!.push(control);
    }
  }
  // What is left came from a `formdata` listener or an image button, and goes with the element of that name.
  const byName = new Map([...controls, submitter ?? []].flat().map((control) => [nameOf(control), control]));
  return [...new FormData(form, submitter)].map((entry) => {
    const [name] = entry;
    return { entry, form, control: sources.get(name)?.pop() ?? byName.get(name) ?? byName.get(name.split('.')[0]!) };
  });
}

/**
 * Reads what `controls` submit, whichever forms they belong to, or none.
 *
 * @param forms - These forms are read even if they have none of the controls.
 * @param isWhole - Returns true for a form whose entries without a control are wanted too.
 */
export function readFields(
  controls: Set<Element>,
  forms: readonly HTMLFormElement[],
  isWhole: (form: HTMLFormElement) => boolean,
  submitter?: Submitter,
): FieldEntry[] {
  const owners = new Set([submitter?.form ?? null, ...[...controls].map(ownerOf), ...forms]);
  return [...owners].flatMap((form): FieldEntry[] => {
    const own = submitter?.form === form ? submitter : undefined;
    if (form) {
      const isWanted = ({ control }: FieldEntry): boolean =>
        control ? control === own || controls.has(control) : isWhole(form);
      return entriesIn(form, controls, own).filter(isWanted);
    }
    const loose = [...controls].filter((control) => !ownerOf(control) && !control.hasAttribute('form'));
    const entries = loose.flatMap((control) => entriesOf(control).map((entry) => ({ entry, control, form })));
    return own?.name ? [...entries, { entry: [own.name, own.value], control: own, form }] : entries;
  });
}
