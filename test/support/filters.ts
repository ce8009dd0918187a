import { $, $$, click, column, people, textOf, until } from './table.js';

export * from './table.js';

export const ORDERS = Object.freeze(
  [
    { id: 1, status: 'paid', city: 'Köln', amount: 1200.5, date: '2026-03-01', rush: true },
    { id: 2, status: 'new', city: 'Oslo', amount: 12.354, date: '2026-03-15', rush: false },
    { id: 3, status: 'paid', city: 'Oslo', amount: 80, date: '2026-03-31', rush: false },
    { id: 4, status: '', city: 'Köln', amount: null, date: null, rush: true },
    { id: 5, status: 'Paid', city: 'Rome', amount: 0, date: '2026-04-01', rush: false },
  ].map(Object.freeze),
);

/** A table of orders. Its first column holds the ids. */
export const orders = (children, attributes = '', rows = ORDERS) =>
  people(`label="Orders" auto-filter-delay="0" ${attributes}`, `<x-column field="id"></x-column>${children}`, { rows });

/** Waits until the table shows the rows with these ids. */
export const showsIds = (...ids) => until(() => column().join() === ids.join());

/** The button of a set or range filter, by its column's id or by its tag outside the columns. */
export const opener = (of) =>
  typeof of === 'string' ? $(`td[data-column="${of}"] button`) : $('button', of.shadowRoot);
export const caption = (of) => textOf(opener(of));
export const popup = (of) => opener(of).nextElementSibling.shadowRoot;
export const isOpen = (of) => opener(of).nextElementSibling.matches(':popover-open');
export const buttonIn = (root, name) => $$('button', root).find((each) => textOf(each) === name);
export const alertIn = (root) => textOf($('[role=alert]', root));

/** Opens a filter's popup, and returns its shadow root. */
export async function openFilter(of) {
  await click(opener(of));
  return popup(of);
}

export const lines = (root) => $$('label', root).map(textOf);
export const lists = (root, ...wanted) => until(() => lines(root).join('|') === wanted.join('|'));
export const tick = (root, name) => click($$('.name', root).find((each) => textOf(each) === name));

/** A `dataProvider` whose answers to `distinct` the test gives. `rowQueries` and `asked` record what it is sent. */
export function manualServer(rows = ORDERS) {
  const server = { rowQueries: [], asked: [] };
  server.provider = (query) => {
    if (query.distinct) return new Promise((resolve, reject) => server.asked.push({ query, resolve, reject }));
    server.rowQueries.push(query);
    return { rows, totalRowCount: rows.length };
  };
  server.sent = () => server.rowQueries.at(-1).filterCriteria.criteria;
  return server;
}

export async function ordersOnServer(children, attributes = '', rows = ORDERS) {
  const server = manualServer(rows);
  const table = await orders(children, attributes, []);
  table.dataProvider = server.provider;
  await until(() => column().length === rows.length);
  await table.updateComplete;
  return { table, server };
}
