import '../../dist/index.js';
import { FIELDS } from '../rows.js';

export async function mount(host, rows, field, { editing }) {
  const columns = FIELDS.map(
    (each) => `<x-column field="${each}" width="120" ${each === 'id' ? 'format="plain"' : 'editable'}></x-column>`,
  );
  host.innerHTML = `<x-data-table row-key="id" sort-column-id="${field}" style="height:100%"><x-scrolling></x-scrolling>
    ${editing ? '<x-cell-editing></x-cell-editing>' : ''}${columns.join('')}</x-data-table>`;
  const table = Object.assign(host.firstChild, { value: rows });
  await table.updateComplete;
  return {
    async scrollTo(position) {
      await table.scrollToRow(position);
    },
    async update(update) {
      await table.applyChanges({ update });
    },
  };
}
