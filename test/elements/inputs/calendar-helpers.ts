import { focusedElement } from '../../../src/core/dom/dom.js';
import { $, $$, click, inside, show, textOf } from '../../support/popups.js';

const field = () => $('#f');
const full = new Intl.DateTimeFormat('en-US', { dateStyle: 'full', timeZone: 'UTC' });

/** A field in an English form, before a button that submits it. */
export async function dateForm(tag, attributes = '', children = '') {
  await show(
    `<form lang="en-US"><${tag} id="f" name="f" label="Day" ${attributes}>${children}</${tag}><button id="save">Save</button></form>`,
  );
  const submits = [];
  $('form').addEventListener('submit', (event) => (event.preventDefault(), submits.push(field().value)));
  return Object.assign(field(), { submits });
}

export const all = (selector, host = field()) => $$(selector, host.shadowRoot);
export const cell = (iso, host = field()) => inside(host, `td[aria-label="${full.format(new Date(iso))}"]`);
export const button = (words) => all('button').find((each) => (each.ariaLabel ?? textOf(each)).startsWith(words));
export const title = () => textOf(inside(field(), '.title'));
export const typed = () => inside(field(), '.typed').value;
export const error = () => textOf(inside(field(), '.error'));
export const isOpen = (host = field()) => !!inside(host, ':popover-open');
export const open = (host = field()) => click(inside(host, '.opener'));
export const focusedName = () => focusedElement().ariaLabel ?? textOf(focusedElement());
export const focusedDay = () => new Date(`${focusedElement().ariaLabel} UTC`).toISOString().slice(0, 10);

/** The events of the field as they come, each with its date. */
export function hear(types) {
  const heard = [];
  for (const type of types.split(' '))
    field().addEventListener(type, ({ detail }) => heard.push(`${type} ${detail?.date ?? field().value}`.trim()));
  return heard;
}
