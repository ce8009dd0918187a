import { TabulatorFull as Tabulator } from 'tabulator-tables';
import styles from 'tabulator-tables/dist/css/tabulator.min.css?inline';
import { COLUMNS } from './probe.js';

document.head.append(Object.assign(document.createElement('style'), { textContent: styles }));

export async function mount(host, data, isNew) {
  const oldRows = structuredClone(data);
  const table = new Tabulator(host, {
    data,
    columns: COLUMNS.map(({ field }) => ({ field, title: field, width: 120, editor: 'input', headerSort: false })),
    height: 600,
    rowHeight: 39,
    history: true,
    selectableRange: 1,
    editTriggerEvent: 'dblclick',
    clipboard: true,
    clipboardPasteParser: 'range',
    // Its range action never adds rows.
    clipboardPasteAction: isNew ? 'insert' : 'range',
  });
  await new Promise((resolve) => table.on('tableBuilt', resolve));
  return {
    pasteTarget: () => host.querySelector('.tabulator-tableholder'),
    // Its history has an entry for each added row, but none for a range paste. So the old rows are written back.
    undo() {
      table.blockRedraw();
      while (table.getHistoryUndoSize()) table.undo();
      if (!isNew) table.getRows().forEach((row, at) => row.update(oldRows[at]));
      table.restoreRedraw();
    },
    last: () => table.getData().at(-1).c0,
  };
}
