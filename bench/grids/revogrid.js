import { defineCustomElement } from '@revolist/revogrid/standalone/revo-grid.js';
import { FIELDS } from '../rows.js';

defineCustomElement();

export function mount(host, source, compare) {
  const columns = FIELDS.map((prop) => ({
    prop,
    name: prop,
    size: 120,
    sortable: true,
    ...(prop === 'name' && { cellCompare: (_, a, b) => compare(a.name, b.name) }),
  }));
  const grid = host.appendChild(
    Object.assign(document.createElement('revo-grid'), { columns, source, rowSize: 39, filter: true, readonly: true }),
  );
  grid.style.height = '100%';
  return {
    sort(prop) {
      const applied = new Promise((resolve) => grid.addEventListener('aftersortingapply', resolve, { once: true }));
      grid.updateColumnSorting(
        columns.find((column) => column.prop === prop),
        'asc',
        false,
      );
      return applied;
    },
    filter: (value) =>
      grid.dispatchEvent(
        new CustomEvent('filter', { detail: { name: [{ id: 0, type: 'contains', value, relation: 'and' }] } }),
      ),
  };
}
