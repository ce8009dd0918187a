import { EditModule, FilterModule, FormatModule, PageModule, SortModule, Tabulator } from 'tabulator-tables';
import 'tabulator-tables/dist/css/tabulator.min.css';
import { FIELDS } from '../rows.js';

// A header filter is one of the editors, so it needs their module.
Tabulator.registerModule([EditModule, FilterModule, FormatModule, PageModule, SortModule]);

const columns = FIELDS.map((field) => ({ field, title: field, headerFilter: 'input' }));
fetch('rows.json')
  .then((response) => response.json())
  .then((data) => new Tabulator('#host', { data, columns, pagination: true, paginationSize: 20 }));
