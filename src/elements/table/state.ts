import type { Grid } from './grid.js';
import type { TableState } from './public-types.js';

/** Each filter under its column's id or, outside a column, under its own id or expression. */
export function namedFilters({ filters, plugins }: Grid): [name: string, filter: { value: unknown }][] {
  const composite = plugins.flatMap((plugin) => (plugin.criterion ? [[plugin]] : [])) as unknown as typeof filters.all;
  return [...filters.all, ...composite].map(([filter, column]) => {
    const { id, localName } = filter as unknown as Element;
    return [column?.id ?? `#${id || (filter.expression ?? localName)}`, filter];
  });
}

/** What the user has changed of a table. */
export function stateOf(grid: Grid): TableState {
  const { layout, sorting, table, pendingState } = grid;
  return structuredClone({
    version: 1,
    ...(layout.order && { order: layout.order }),
    ...(layout.visibility && { visibility: layout.visibility }),
    widths: Object.fromEntries(layout.widths),
    sort: sorting.keys,
    filters: Object.fromEntries(namedFilters(grid).flatMap(([name, { value }]) => (value ? [[name, value]] : []))),
    pageSize: table.pageSize,
    ...JSON.parse(JSON.stringify(pendingState ?? {})),
  });
}
