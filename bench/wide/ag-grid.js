import { ClientSideRowModelModule, createGrid, ModuleRegistry } from 'ag-grid-community';

ModuleRegistry.registerModules([ClientSideRowModelModule]);

function mount(host, rowData, fields) {
  const columnDefs = fields.map((field) => ({ field, width: 120 }));
  createGrid(host, { columnDefs, rowData, animateRows: false, rowHeight: 39 });
}

export const mounts = {
  declared: mount,
  listed: mount,
  inferred: (host, rows) => mount(host, rows, Object.keys(rows[0])),
};
