import { native } from '../../core/dom/native.js';
import type { Query } from '../../data/rows/row-model.js';

const TABLE_PARAMETERS = ['pageStart', 'pageSize', 'sortColumnId', 'sortAscending', 'sortKeys', 'filterCriteria'];

/** `address` without the parameters that a table sets itself. */
export function withoutQuery(address: string): URL {
  const url = new URL(address, native(document).baseURI);
  for (const name of TABLE_PARAMETERS) url.searchParams.delete(name);
  return url;
}

/** `address` with a table's query in place of any that it had. With no `size`, the server decides. */
export function withQuery(address: string, { sort, filter }: Query, start: number, size?: number): URL {
  const url = withoutQuery(address);
  const params = url.searchParams;
  params.append('pageStart', String(start));
  if (size) params.append('pageSize', String(size));
  for (const { columnId, ascending } of sort) {
    params.append('sortColumnId', columnId);
    params.append('sortAscending', String(ascending));
  }
  // PHP and Rack keep only the last value of a repeated name.
  if (sort.length > 1) params.append('sortKeys', JSON.stringify(sort, ['columnId', 'ascending']));
  if (filter.criteria.length) params.append('filterCriteria', JSON.stringify(filter));
  return url;
}
