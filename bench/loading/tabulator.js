import { EditModule, FilterModule, FormatModule, PageModule, SortModule, Tabulator } from 'tabulator-tables';
import 'tabulator-tables/dist/css/tabulator.min.css';
import { FIELDS } from '../rows.js';

// A header filter is one of the editors, so it needs their module.
Tabulator.registerModule([EditModule, FilterModule, FormatModule, PageModule, SortModule]);

const columns = FIELDS.map((field) => ({ field, title: field, headerFilter: 'input' }));
const loading = fetch('rows.json').then((response) => response.json());
const table = new Tabulator('#host', { columns, pagination: true, paginationSize: 20 });
table.on('tableBuilt', async () => table.setData(await loading));
