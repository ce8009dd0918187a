import {
  ClientSideRowModelModule,
  ColumnApiModule,
  createGrid,
  ModuleRegistry,
  TextFilterModule,
} from 'ag-grid-community';
import { FIELDS } from '../rows.js';

ModuleRegistry.registerModules([ClientSideRowModelModule, ColumnApiModule, TextFilterModule]);

export function mount(host, rowData, compare) {
  const columnDefs = FIELDS.map((field) => ({
    field,
    width: 120,
    ...(field === 'name' && { comparator: compare, filter: true }),
  }));
  const api = createGrid(host, { columnDefs, rowData, animateRows: false, rowHeight: 39 });
  return {
    sort: (colId) => api.applyColumnState({ state: [{ colId, sort: 'asc' }] }),
    filter: (filter) => api.setFilterModel({ name: { filterType: 'text', type: 'contains', filter } }),
  };
}
