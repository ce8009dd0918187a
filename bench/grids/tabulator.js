import { FilterModule, SortModule, Tabulator } from 'tabulator-tables';
import styles from 'tabulator-tables/dist/css/tabulator.min.css?inline';
import { FIELDS } from '../rows.js';

Tabulator.registerModule([FilterModule, SortModule]);
document.head.append(Object.assign(document.createElement('style'), { textContent: styles }));

export function mount(host, data, compare) {
  // Its own number sorter parses text, so it gets a plain one.
  const sorters = { name: compare, amount: (a, b) => a - b };
  const columns = FIELDS.map((field) => ({ field, title: field, width: 120, sorter: sorters[field] }));
  const table = new Tabulator(host, { data, columns, height: 600, rowHeight: 39 });
  return { sort: (field) => table.setSort(field, 'asc'), filter: (text) => table.setFilter('name', 'like', text) };
}
