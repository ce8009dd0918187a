export { fold as foldText } from '../data/match.js';
export type { TableQuery } from '../data/row-model.js';
export { queryTable, tableResponse, type TableOptions } from './table.js';
export { readTableQuery, TableQueryError } from './table-query.js';
export type { TableColumn, TableColumns } from './table-sql.js';
