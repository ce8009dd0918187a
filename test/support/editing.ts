import { $, people, settled } from './table.js';

export * from './table.js';

export const LINES = Object.freeze(
  [
    { id: 1, product: 'Bolt', qty: 2, price: 1.5, due: '2027-03-01', rush: false },
    { id: 2, product: 'Nut', qty: 10, price: 0.25, due: '2027-02-01', rush: true },
    { id: 3, product: 'Washer', qty: 5, price: 0.1, due: null, rush: false },
  ].map(Object.freeze),
);

export const LINE_COLUMNS = `
  <x-column field="product" editable required></x-column>
  <x-column field="qty" type="number" editable min="1" summary="sum"></x-column>
  <x-column field="price" type="number" format="number:2"></x-column>
  <x-column id="total" expression="#{p.qty * p.price}" format="number:2" summary="sum"></x-column>`;

export const editing = () => $('x-cell-editing');

/** A table of order lines in a form. `attributes` are those of its `x-cell-editing`. */
export async function lines(attributes = '', { children = LINE_COLUMNS, table = '', rows = LINES } = {}) {
  await people(table, `<x-cell-editing ${attributes}></x-cell-editing>${children}`, { rows });
  await settled();
  return $('#t');
}
