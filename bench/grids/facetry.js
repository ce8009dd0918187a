import '../../dist/index.js';
import { FIELDS } from '../rows.js';

export function mount(host, rows) {
  const columns = FIELDS.map(
    (field) => `<x-column field="${field}" width="120" ${field === 'id' ? 'format="plain"' : ''}></x-column>`,
  );
  host.innerHTML = `<x-data-table row-key="id" style="height:100%"><x-scrolling></x-scrolling>${columns.join('')}</x-data-table>`;
  const table = Object.assign(host.firstChild, { value: rows });
  return {
    sort: (field) => (table.sort(field, 'ascending'), table.updateComplete),
    filter: (text) => (table.filter('name', text), table.updateComplete),
  };
}
