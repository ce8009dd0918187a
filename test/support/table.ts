import { $, $$, settled, show, textOf } from './page.js';

export * from './page.js';

export const PEOPLE = Object.freeze(
  [
    { id: 1, name: 'Zoë', team: 'Red', age: 31 },
    { id: 2, name: 'adam', team: 'Blue', age: 9 },
    { id: 3, name: 'Émile', team: 'Red', age: null },
    { id: 4, name: 'Bea', team: '', age: 100 },
    { id: 5, name: 'Carl', team: 'Blue', age: 31 },
  ].map(Object.freeze),
);

export const COLUMNS =
  '<x-column field="name"></x-column><x-column field="team"></x-column><x-column field="age"></x-column>';

/** A table of people in a form. */
export async function people(
  attributes = '',
  children = COLUMNS,
  { rows = PEOPLE, css = '', tag = 'x-data-table' } = {},
) {
  await show(`<form><${tag} id="t" var="p" row-key="id" ${attributes}>${children}</${tag}></form>`, css);
  $('#t').value = rows;
  await settled();
  return $('#t');
}

export const tableOf = (host = $('#t')) => $(':scope > .x-table-view table', host);
export const rows = (host) => $$(':scope > tbody > .x-body-row', tableOf(host));
export const cells = (host) => rows(host).map((tr) => [...tr.cells].map(textOf));
export const column = (at = 0, host) => cells(host).map((texts) => texts[at]);
export const headers = (host) => $$('th[data-column]', tableOf(host).tHead).map(textOf);
export const header = (id) => $(`th[data-column="${id}"]`);
export const filterOf = (id) => $(`td[data-column="${id}"] :is(input,select,x-drop-down-field)`);
export const selected = () => rows().flatMap((tr, at) => (tr.ariaSelected === 'true' ? at : []));
export const submitted = () => String(new URLSearchParams(new FormData($('form'))));
export const pager = (selector = 'x-data-table-paginator') =>
  ($(selector) ?? $(selector, $('#t').shadowRoot)).shadowRoot;
export const pagerButton = (name, selector) => $(`[title="${name}"],[aria-label="${name}"]`, pager(selector));
export const numbered = (length) => Array.from({ length }, (_, id) => ({ id, name: `Row ${id}` }));

/** Picks an option as the user's choice does. The list of a native select is out of a test's reach. */
export async function choose(select, label) {
  select.selectedIndex = [...select.options].findIndex((option) => textOf(option) === label);
  select.dispatchEvent(new Event('change', { bubbles: true }));
  await settled();
}
