import '../../dist/index.js';
import { FIELDS, makeRows } from '../rows.js';

const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function show(fields, features, rows) {
  const columns = fields.map((field) => `<x-column field="${field}" width="120"></x-column>`).join('');
  document.body.innerHTML = `<form><x-data-table row-key="id"><x-scrolling horizontal></x-scrolling>${features}${columns}</x-data-table></form>`;
  const table = Object.assign(document.querySelector('x-data-table'), { value: rows });
  await table.updateComplete;
  await painted();
}

window.bench = {
  selectable: (count) =>
    show(
      FIELDS,
      '<x-multiple-row-selection name="id"></x-multiple-row-selection><x-selection-column></x-selection-column>',
      makeRows(count),
    ),

  async filterIds(text) {
    const table = document.querySelector('x-data-table');
    table.filter('id', text);
    await table.updateComplete;
    await painted();
  },

  async ticked() {
    await painted();
    return [...document.querySelectorAll('td .x-tick')].slice(0, 3).filter(({ checked }) => checked).length;
  },

  columns(count) {
    const fields = Array.from({ length: count }, (_, at) => `c${at}`);
    const row = (id) => ({ id, ...Object.fromEntries(fields.map((field, at) => [field, id * at])) });
    const controls =
      '<x-column-resizing></x-column-resizing><x-column-reordering></x-column-reordering><x-column-menu slot="column-menu"></x-column-menu>';
    return show(fields, controls, [...Array(10).keys()].map(row));
  },
};
