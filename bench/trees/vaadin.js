import '@vaadin/grid';
import '@vaadin/grid/vaadin-grid-column.js';
import '@vaadin/grid/vaadin-grid-tree-column.js';
import { FIELDS } from '../rows.js';
import { branches, prune } from './nodes.js';

export function mount(host, all) {
  const columns = FIELDS.map((field) =>
    field === 'name'
      ? '<vaadin-grid-tree-column path="name" width="300px"></vaadin-grid-tree-column>'
      : `<vaadin-grid-column path="${field}" width="120px"></vaadin-grid-column>`,
  );
  host.innerHTML = `<vaadin-grid item-id-path="id" style="height:100%">${columns.join('')}</vaadin-grid>`;
  const grid = host.firstChild;
  let roots = all;
  grid.dataProvider = ({ parentItem, page, pageSize }, answer) => {
    const level = parentItem?.children ?? roots;
    answer(level.slice(page * pageSize, (page + 1) * pageSize), level.length);
  };
  const expandAll = () => void (grid.expandedItems = branches(roots));
  return {
    expandAll,
    filter(text) {
      roots = prune(all, text);
      grid.clearCache();
      expandAll();
    },
  };
}
