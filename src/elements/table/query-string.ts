import type { Query } from '../../data/row-model.js';

/** `address` with a table's query in place of any that it had. With no `size`, the server decides. */
export function withQuery(address: string, { sort, filter }: Query, start: number, size?: number): URL {
  const url = new URL(address, document.baseURI);
  const params = url.searchParams;
  for (const name of ['pageStart', 'pageSize', 'sortColumnId', 'sortAscending', 'filterCriteria']) params.delete(name);
  params.append('pageStart', String(start));
  if (size) params.append('pageSize', String(size));
  for (const { columnId, ascending } of sort) {
    params.append('sortColumnId', columnId);
    params.append('sortAscending', String(ascending));
  }
  if (filter.criteria.length) params.append('filterCriteria', JSON.stringify(filter));
  return url;
}
