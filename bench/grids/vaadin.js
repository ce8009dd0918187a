import '@vaadin/grid';
import '@vaadin/grid/vaadin-grid-column.js';
import '@vaadin/grid/vaadin-grid-filter-column.js';
import '@vaadin/grid/vaadin-grid-sort-column.js';
import { FIELDS } from '../rows.js';

export function mount(host, items, compare) {
  const tags = { name: 'vaadin-grid-filter-column', amount: 'vaadin-grid-sort-column' };
  const columns = FIELDS.map(
    (field, _, __, tag = tags[field] ?? 'vaadin-grid-column') => `<${tag} path="${field}" width="120px"></${tag}>`,
  );
  host.innerHTML = `<vaadin-grid style="height:100%">${columns.join('')}</vaadin-grid>`;
  const grid = Object.assign(host.firstChild, { items });
  return {
    sort(field) {
      // It takes no comparator, so an application sorts by locale itself.
      if (field === 'name') grid.items = items.toSorted((a, b) => compare(a.name, b.name));
      else grid.querySelector('vaadin-grid-sort-column').direction = 'asc';
    },
    filter: (value) => Object.assign(grid.querySelector('vaadin-grid-filter'), { value }),
  };
}
