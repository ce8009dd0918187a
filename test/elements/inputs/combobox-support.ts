import { $, $$, expect, press, reports, show, textOf, until } from '../../support/page.js';

export * from '../../support/popups.js';
export { retype, sent } from './contract.js';

export const FRUIT = `<option value="a">Apple</option><option value="p">Apricot</option><option value="b">Banana</option>
  <option value="c" disabled>Cherry</option><option value="e">Éclair</option>`;

const root = (field = $('#f')) => field.shadowRoot;
export const control = (field) => $('[role=combobox]', root(field));
export const shown = (field) => control(field).value ?? textOf(control(field));
export const isOpen = (field) => !!$(':popover-open', root(field));
export const options = (field) => $$('[role=option]', root(field));
export const labels = (field) => options(field).map(textOf);
export const option = (label, field) => options(field).find((each) => textOf(each) === label);
export const active = (field) => textOf(control(field).ariaActiveDescendantElement);
export const status = (field) => textOf($('.status', root(field)));
export const listbox = (field) => $('[role=listbox]', root(field));
export const error = (field) => ($('.error', root(field)).checkVisibility() ? textOf($('.error', root(field))) : '');
export const lists = (...wanted) => until(() => labels().join() === wanted.join());

/** A focused field in a form. Its `submits` has what each submit sent. */
export async function inForm(tag, attributes = '', children = '', css = '') {
  const form = await show(
    `<form><${tag} id="f" name="f" label="Fruit" ${attributes}>${children}</${tag}><button id="save">Save</button></form>`,
    css,
  );
  const submits = [];
  form.addEventListener('submit', (event) => (event.preventDefault(), submits.push(new FormData(form).get('f'))));
  $('#f').focus();
  return Object.assign($('#f'), { submits });
}

/** Presses each key, and checks which choice is active after it. */
export async function walk(...steps) {
  for (const [key, label] of steps) {
    await press(key);
    expect(active(), `after ${key}`).to.equal(label);
  }
}

export const reported = (pattern) => expect(reports().join()).to.match(pattern);
