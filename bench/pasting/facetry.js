import '../../dist/index.js';
import { COLUMNS } from './probe.js';

export async function mount(host, rows) {
  const columns = COLUMNS.map(
    ({ field, type }) => `<x-column field="${field}" type="${type}" width="120" editable></x-column>`,
  );
  host.innerHTML = `<x-data-table row-key="id" style="height:100%"><x-scrolling></x-scrolling>
    <x-cell-editing insertable></x-cell-editing><x-multiple-cell-selection></x-multiple-cell-selection>
    ${columns.join('')}</x-data-table>`;
  const table = Object.assign(host.firstChild, { value: rows });
  const editing = table.querySelector('x-cell-editing');
  await editing.updateComplete;
  await table.updateComplete;
  table.querySelector('td[tabindex="0"]').focus();
  return {
    pasteTarget: () => document.activeElement,
    undo: () => editing.undo(),
    last() {
      const { add, update } = editing.changes;
      return (add.at(-1) ?? update.at(-1)?.values)?.c0;
    },
  };
}
