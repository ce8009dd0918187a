import { native } from '../../core/dom/native.js';

/** How the forms of one Faces view name their fields. */
export interface View {
  /** The form that a request is posted for. */
  form: HTMLFormElement;
  /** What every field's name starts with in a namespaced view, such as a portlet's. */
  prefix: string;
  /** `javax.faces.` or `jakarta.faces.`. */
  family: string;
}

const STATE = /^(.*)((?:javax|jakarta)\.faces\.)ViewState$/;

const hiddenIn = (root: ParentNode): HTMLInputElement[] => [
  ...native(root).querySelectorAll<HTMLInputElement>('input[type=hidden]'),
];

const idOf = (form: HTMLFormElement): string => native(form).getAttribute('id') ?? '';

/** Returns the view of a form or, for a request from outside any form, that of the page's first Faces form. */
export function viewOf(form: HTMLFormElement | null): View | undefined {
  const field = hiddenIn(form ?? document).find((input) => input.form && STATE.test(input.name));
  const [, prefix = '', family = ''] = STATE.exec(field?.name ?? '') ?? [];
  return field && { form: field.form!, prefix, family };
}

/** Returns the hidden fields by which Mojarra or MyFaces recognises the submitted form. */
export const markersOf = (form: HTMLFormElement): HTMLInputElement[] =>
  hiddenIn(form).filter(({ name }) => name && [idOf(form), `${idOf(form)}_SUBMIT`].includes(name));

/** Returns a form's field for `ViewState`, `ClientWindow` or `encodedURL`. */
export const fieldOf = ({ prefix, family }: View, form: HTMLFormElement, kind: string): HTMLInputElement | undefined =>
  hiddenIn(form).find(({ name }) => name === prefix + family + kind);

/** Writes a value into every form of the view. A re-rendered form comes without the field, and gets it back. */
export function writeToForms(view: View, kind: string, value: string): void {
  for (const form of native(document).querySelectorAll('form')) {
    const bare = !viewOf(form) && markersOf(form).length > 0 && idOf(form).startsWith(view.prefix);
    if (!bare && form !== view.form && !fieldOf(view, form, 'ViewState')) continue;
    const name = view.prefix + view.family + kind;
    const field =
      fieldOf(view, form, kind) ??
      native(form).appendChild(Object.assign(document.createElement('input'), { type: 'hidden', name }));
    field.value = value;
  }
}
