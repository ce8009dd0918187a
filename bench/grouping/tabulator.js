import { ColumnCalcsModule, FormatModule, GroupRowsModule, Tabulator } from 'tabulator-tables';
import styles from 'tabulator-tables/dist/css/tabulator.min.css?inline';
import { FIELDS } from '../rows.js';
import { LEVELS } from './probe.js';

Tabulator.registerModule([ColumnCalcsModule, FormatModule, GroupRowsModule]);
document.head.append(Object.assign(document.createElement('style'), { textContent: styles }));

/** Tabulator calls this only for the groups that it draws, which is quicker than its rows of calculations. */
function groupHeader(value, count, data) {
  const total = (field) => data.reduce((sum, row) => sum + row[field], 0);
  return `${value} (${count}) ${total('amount')} ${(total('score') / count).toFixed(2)}`;
}

export async function mount(host, data) {
  const columns = FIELDS.map((field) => ({ field, title: field, width: 120 }));
  // Its groups come in the order of the data unless they are listed.
  const { compare } = new Intl.Collator('en');
  const groupValues = LEVELS.map((field) => [...new Set(data.map((row) => row[field]))].sort(compare));
  const options = {
    data,
    columns,
    height: 600,
    rowHeight: 39,
    groupHeader,
    groupValues,
    groupStartOpen: [true, false],
  };
  const table = new Tabulator(host, options);
  await new Promise((resolve) => table.on('tableBuilt', resolve));
  return { group: () => void table.setGroupBy(LEVELS) };
}
