import {
  ClientSideRowModelModule,
  createGrid,
  ModuleRegistry,
  PaginationModule,
  TextFilterModule,
} from 'ag-grid-community';
import { FIELDS } from '../rows.js';

ModuleRegistry.registerModules([ClientSideRowModelModule, PaginationModule, TextFilterModule]);

const loading = fetch('rows.json').then((response) => response.json());
const columnDefs = FIELDS.map((field) => ({ field, filter: 'agTextColumnFilter', floatingFilter: true }));
const api = createGrid(document.querySelector('#host'), { columnDefs, pagination: true, paginationPageSize: 20 });
loading.then((rows) => api.setGridOption('rowData', rows));
