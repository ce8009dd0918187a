// The tags of the table's shared file.
export { Column } from '../elements/table/column.js';
export { DataTable } from '../elements/table/data-table.js';
export { InputTextFilter } from '../elements/table/input-text-filter.js';
export { MultipleRowSelection } from '../elements/table/multiple-row-selection.js';
export { DataTablePaginator } from '../elements/table/paginator.js';
export { Row } from '../elements/table/row.js';
export { SelectionColumn } from '../elements/table/selection-column.js';
