import { DataTreeModule, Tabulator } from 'tabulator-tables';
import styles from 'tabulator-tables/dist/css/tabulator.min.css?inline';
import { FIELDS } from '../rows.js';
import { prune } from './nodes.js';

Tabulator.registerModule([DataTreeModule]);
document.head.append(Object.assign(document.createElement('style'), { textContent: styles }));

export function mount(host, data) {
  let expanded = false;
  const table = new Tabulator(host, {
    data,
    columns: FIELDS.map((field) => ({ field, title: field, width: field === 'name' ? 300 : 120 })),
    height: 600,
    rowHeight: 39,
    dataTree: true,
    dataTreeChildField: 'children',
    dataTreeElementColumn: 'name',
    dataTreeStartExpanded: () => expanded,
  });
  // It has no call that opens all rows, and `treeExpand()` lays the table out again for each.
  const showOpen = (rows) => ((expanded = true), table.replaceData(rows));
  return { expandAll: () => showOpen(data), filter: (text) => showOpen(prune(data, text)) };
}
