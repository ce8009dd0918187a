import { $, $$, people, rows, tableOf, textOf } from './table.js';

export * from './table.js';

export const ORDERS = [
  { id: 1, customer: 'Boréal', date: '2026-01-31', status: 'paid', amount: 0.1 },
  { id: 2, customer: 'Acme', date: '2026-02-01', status: 'new', amount: 10 },
  { id: 3, customer: 'Boréal', date: '2026-02-15', status: 'paid', amount: 0.2 },
  { id: 4, customer: '', date: null, status: 'new', amount: null },
  { id: 5, customer: 'Acme', date: '2026-04-01', status: 'paid', amount: 5 },
  { id: 6, customer: 'Acme', date: '2026-02-20', status: 'paid', amount: 20 },
].map(Object.freeze);

export const ORDER_COLUMNS = `<x-column field="id"></x-column><x-column field="customer"></x-column>
  <x-column field="date" type="date"></x-column><x-column field="status"></x-column>
  <x-column field="amount" format="currency:EUR" summary="sum"></x-column>`;

export const CHECKBOXES =
  '<x-multiple-row-selection name="k"></x-multiple-row-selection><x-selection-column></x-selection-column>';

/** A table of orders with an `x-row-grouping` that has the attributes in `grouping`. */
export const grouped = (grouping, { table = '', before = '', columns = ORDER_COLUMNS, ...options } = {}) =>
  people(table, `<x-row-grouping ${grouping}></x-row-grouping>${before}${columns}`, { rows: ORDERS, ...options });

const filled = (tr) => [...tr.cells].map(textOf).filter(Boolean);

/** The rows as the user reads them: a group or a total with all its texts, and a data row by its first. */
export const outline = () =>
  rows().map((tr) => (tr.matches('.x-group-row,.x-total-row') ? filled(tr).join(' | ') : filled(tr)[0]));

export const groupRow = (name) => rows().find((tr) => textOf($('.x-group-label', tr))?.startsWith(name));
export const label = (name) => $('.x-group-label', groupRow(name));
export const footer = () => (tableOf().tFoot ? filled(tableOf().tFoot.rows[0]) : []);
export const problems = () => $$('.note[role=alert]', $('#t').shadowRoot).map(textOf);
export const focusedText = () => textOf(document.activeElement);
