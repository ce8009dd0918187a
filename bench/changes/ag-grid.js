import {
  ClientSideRowModelApiModule,
  ClientSideRowModelModule,
  createGrid,
  ModuleRegistry,
  ScrollApiModule,
} from 'ag-grid-community';
import { FIELDS } from '../rows.js';
import { compareText } from './probe.js';

ModuleRegistry.registerModules([ClientSideRowModelModule, ClientSideRowModelApiModule, ScrollApiModule]);

export function mount(host, rowData, sorted) {
  const columnDefs = FIELDS.map((field) => ({
    field,
    width: 120,
    ...(field === 'name' && { comparator: compareText }),
    ...(field === sorted && { sort: 'asc' }),
  }));
  const getRowId = ({ data }) => String(data.id);
  // Delta sorting is its fastest way: it sorts only the changed rows, and merges them with the others.
  const api = createGrid(host, { columnDefs, rowData, getRowId, deltaSort: true, animateRows: false, rowHeight: 39 });
  return {
    scrollTo: (position) => api.ensureIndexVisible(position, 'middle'),
    update: (update) => void api.applyTransaction({ update }),
  };
}
