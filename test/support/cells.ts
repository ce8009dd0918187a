import { $, $$, lines, rows, settled, textOf } from './editing.js';

export * from './editing.js';
export { dragTo, grab, moveTo, release, said } from './drag.js';

export const MULTIPLE = '<x-multiple-cell-selection fill-handle></x-multiple-cell-selection>';

export const STOCK_COLUMNS = `
  <x-column field="name" editable></x-column>
  <x-column field="qty" type="number" editable></x-column>
  <x-column field="price" type="number" format="number:2" editable></x-column>
  <x-column field="code"></x-column>`;

export const stockRows = (length = 4) =>
  Array.from({ length }, (_, at) => ({ id: at + 1, name: `N${at + 1}`, qty: at + 1, price: (at + 1) / 10, code: 'c' }));

/** An editable table of stock with a selection of ranges. `attributes` are those of its `x-cell-editing`. */
export const stock = (attributes = '', { tags = MULTIPLE, columns = STOCK_COLUMNS, table, rows = stockRows() } = {}) =>
  lines(attributes, { children: tags + columns, table, rows });

export const selection = () => $('x-multiple-cell-selection,x-single-cell-selection');

/** Returns the drawn cell at an address such as `B2`. */
export const at = (address) => rows()[address.slice(1) - 1].cells[address.charCodeAt(0) - 65];

/** The addresses of the drawn cells that are selected. */
export const marked = () =>
  $$('td[aria-selected=true]')
    .map((td) => String.fromCharCode(65 + td.cellIndex) + (rows().indexOf(td.parentNode) + 1))
    .join(' ');

export const totals = () => textOf($('[part=range-totals]', $('#t').shadowRoot));

/** Fires a clipboard event as a browser does, but without the system's clipboard, which other tests share. */
export function clipboardEvent(type, { text, html } = {}) {
  const data = new DataTransfer();
  if (text) data.setData('text/plain', text);
  if (html) data.setData('text/html', html);
  const event = new ClipboardEvent(type, { bubbles: true, cancelable: true, composed: true });
  Object.defineProperty(event, 'clipboardData', { value: data });
  document.activeElement.dispatchEvent(event);
  return { text: data.getData('text/plain'), html: data.getData('text/html'), isHandled: event.defaultPrevented };
}

export const copy = () => clipboardEvent('copy');

/** Pastes text, or both forms. A few cells are in the table when this resolves. */
export async function paste(pasted) {
  const { isHandled } = clipboardEvent('paste', typeof pasted === 'string' ? { text: pasted } : pasted);
  await new Promise((resolve) => setTimeout(resolve));
  await settled();
  return isHandled;
}
