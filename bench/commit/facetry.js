// Runs in the page. A commit lasts from the Enter key until the cell and the total are drawn and laid out.
import '../../dist/index.js';
import { painted } from '../probe.js';
import { FIELDS, makeRows } from '../rows.js';

let table;

export async function load(count, isGrouped) {
  const extra = { quantity: 'editable summary="sum"' };
  const columns = FIELDS.map((field) => `<x-column field="${field}" width="120" ${extra[field] ?? ''}></x-column>`);
  const grouping = isGrouped ? '<x-row-grouping group-by="city" expanded-levels="1"></x-row-grouping>' : '';
  document.body.innerHTML = `<form><x-data-table row-key="id" sort-column-id="quantity" style="height:600px">
    <x-scrolling></x-scrolling><x-cell-editing name="changes"></x-cell-editing>${grouping}${columns.join('')}</x-data-table></form>`;
  table = Object.assign(document.querySelector('x-data-table'), { value: makeRows(count) });
  while (table.summaries.quantity === undefined) await painted();
  await table.updateComplete;
  const row = [...table.querySelectorAll('.x-body-row')].find(
    ({ cells }) => cells.length === table.querySelector('thead tr').cells.length && !cells[0].querySelector('*'),
  );
  const headers = [...table.querySelectorAll('th[data-column]')].map(({ dataset }) => dataset.column);
  const { x, y } = row.cells[headers.indexOf('quantity')].getBoundingClientRect();
  return { x: x + 20, y: y + 10 };
}

/** Starts to wait for the Enter key. `window.commit` then resolves to the milliseconds until layout, and until the paint. */
export function arm(increase) {
  const expected = (table.summaries.quantity + increase).toLocaleString('en');
  window.commit = new Promise((resolve, reject) => {
    const measure = async () => {
      const started = performance.now();
      await new Promise((next) =>
        table.querySelector('x-cell-editing').addEventListener('cellchange', next, { once: true }),
      );
      await table.updateComplete;
      if (!table.querySelector('tfoot').innerText.includes(expected))
        reject(new Error(`The total is not ${expected}.`));
      const work = performance.now() - started;
      await painted();
      resolve({ work, painted: performance.now() - started });
    };
    addEventListener('keydown', measure, { capture: true, once: true });
  });
}
