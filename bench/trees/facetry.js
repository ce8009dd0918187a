import '../../dist/index.js';
import { FIELDS } from '../rows.js';

export function mount(host, roots) {
  const columns = FIELDS.map((field) =>
    field === 'name'
      ? '<x-tree-column field="name" width="300"></x-tree-column>'
      : `<x-column field="${field}" width="120" ${field === 'id' ? 'format="plain"' : ''}></x-column>`,
  );
  host.innerHTML = `<x-tree-table row-key="id" style="height:100%"><x-scrolling></x-scrolling>${columns.join('')}</x-tree-table>`;
  const table = Object.assign(host.firstChild, { value: roots });
  return {
    expandAll: () => (table.expandAll(), table.updateComplete),
    filter: (text) => (table.filter('name', text), table.updateComplete),
  };
}
