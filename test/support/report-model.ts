import { GroupExpansion } from '../../src/data/reports/expansion.js';
import { createReporter } from '../../src/data/reports/local-report.js';
import { LocalRows } from '../../src/data/rows/local-rows.js';

export const NO_FILTER = { logic: 'and', criteria: [] };

/**
 * Returns the model that a table has for rows in memory. `types` gives each field's type, and `onRead` is told which
 * part of the schema a value was read through.
 */
export function reportModel(rows, types, onRead = () => {}) {
  const fieldFor = (use) => (id) => ({ type: types[id], value: (row) => (onRead(use, id), row[id]) });
  const schema = {
    locale: 'en',
    version: 0,
    footers: false,
    expansion: new GroupExpansion(),
    field: fieldFor('report'),
    filterField: fieldFor('filter'),
    sortField: fieldFor('sort'),
  };
  schema.reporter = createReporter(schema);
  return { model: new LocalRows(rows, schema), schema, expansion: schema.expansion };
}
