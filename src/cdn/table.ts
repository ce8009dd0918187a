// The tags of the table's shared file.
export { Column } from '../elements/table/features/columns/column.js';
export { DataTable } from '../elements/table/tags/data-table.js';
export { InputTextFilter } from '../elements/table/features/filters/input-text-filter.js';
export { MultipleRowSelection } from '../elements/table/features/selection/multiple-row-selection.js';
export { DataTablePaginator } from '../elements/table/features/paginator/paginator.js';
export { Row } from '../elements/table/features/row-styles/row.js';
export { SelectionColumn } from '../elements/table/features/selection/selection-column.js';
