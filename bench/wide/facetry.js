import '../../dist/index.js';

function mount(host, rows, columns) {
  host.innerHTML = `<x-data-table style="height:100%"><x-scrolling horizontal></x-scrolling>${columns}</x-data-table>`;
  host.firstChild.value = rows;
}

export const mounts = {
  declared: (host, rows, fields) =>
    mount(host, rows, fields.map((field) => `<x-column field="${field}" width="120"></x-column>`).join('')),
  listed(host, rows, fields) {
    mount(host, rows, '<x-columns var="name" field="#{name}" width="120"></x-columns>');
    host.querySelector('x-columns').value = fields;
  },
  inferred: (host, rows) => mount(host, rows, ''),
};
