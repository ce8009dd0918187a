import '../../dist/index.js';
import { FIELDS } from '../rows.js';
import { LEVELS } from './probe.js';

export async function mount(host, rows) {
  const columns = FIELDS.map((field) => `<x-column field="${field}" width="120"></x-column>`);
  host.innerHTML = `<x-data-table row-key="id" style="height:100%"><x-scrolling></x-scrolling>
    <x-row-grouping expanded-levels="1"></x-row-grouping>${columns.join('')}</x-data-table>`;
  const table = Object.assign(host.firstChild, { value: rows });
  const grouping = table.querySelector('x-row-grouping');
  await table.updateComplete;
  return {
    async group(across) {
      table.querySelector('[field=amount]').summary = 'sum';
      table.querySelector('[field=score]').summary = 'avg';
      Object.assign(grouping, { groupBy: LEVELS, pivotBy: across ? [across] : [] });
      await grouping.updateComplete;
      await table.updateComplete;
    },
    async openAndSort() {
      grouping.expandAll();
      table.sort('name');
      await table.updateComplete;
    },
  };
}
