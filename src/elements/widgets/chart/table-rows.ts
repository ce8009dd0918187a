import type { ReactiveElement } from 'lit';
import { listen } from '../../../core/dom/dom.js';
import { native } from '../../../core/dom/native.js';
import type { CompositeCriterion } from '../../../data/criteria.js';
import { withFilterCriteria } from '../../../data/rows/query-codec.js';
import { tableReaders } from '../../shared/table-reader.js';
import type { PausableWork } from '../../../data/slices.js';
import type { Rows } from './model.js';

/** What a chart uses of a table's public API. Its class is not imported, so that a chart alone loads no table. */
export interface Table extends ReactiveElement {
  readonly first: number;
  readonly pageIndex: number;
  readonly pageSize: number;
  readonly displayedRowDatas: unknown[];
  readonly filteredRowCount: number;
  readonly state: { sort: unknown };
  readonly customDataProviding: boolean;
  readonly dataProvider?: unknown;
}

/** Rows to read between two chances to pause. A sorted table puts only these in order. */
const STRETCH = 2048;

export const isTable = (element: Element): element is Table => tableReaders.has(element);

const filterOf = (table: Table): CompositeCriterion => tableReaders.get(table)!.filter();

const isOnServer = (table: Table): boolean => table.customDataProviding || !!table.dataProvider;

/** Calls `changed` when a table's filtered rows, or their order, may have changed, until the returned function is called. */
export function followTable(table: Table, changed: () => void): () => void {
  const describe = (): unknown[] => [
    JSON.stringify([
      filterOf(table),
      table.state.sort,
      table.filteredRowCount,
      table.first,
      table.matches(':state(error)'),
      isOnServer(table) && [table.pageIndex, table.pageSize, table.matches(':state(loading)')],
    ]),
    tableReaders.get(table)!.dataIdentity(),
  ];
  const stops = [follow(table, describe, changed), listen(table, 'load', changed)];
  return () => stops.forEach((stop) => stop());
}

/** As `followTable`, for sums that a server makes: only another filter or new data changes them, and no page or sort. */
export function followFilter(table: Table, changed: () => void): () => void {
  const reader = tableReaders.get(table)!;
  return follow(table, () => [JSON.stringify(filterOf(table)), reader.dataIdentity()], changed);
}

/** `src` with the table's filter in its query, as the table itself sends it. */
export function withFilter(src: string, table: Table): URL {
  const url = withFilterCriteria(new URL(src, native(document).baseURI), filterOf(table));
  const timeZone = tableReaders.get(table)!.timeZone();
  if (timeZone) url.searchParams.set('timeZone', timeZone);
  return url;
}

function follow(table: Table, describe: () => unknown[], changed: () => void): () => void {
  let seen = describe();
  // A filter that script or a re-render sets fires no event, but the table does update.
  const controller = {
    hostUpdated() {
      const old = seen;
      seen = describe();
      if (seen.some((each, at) => each !== old[at])) changed();
    },
  };
  table.addController(controller);
  // These come before the update, so that a reading under way ends before it can block on the new query.
  const stops = ['filter', 'sort'].map((type) => listen(table, type, controller.hostUpdated));
  return () => {
    table.removeController(controller);
    for (const stop of stops) stop();
  };
}

/** The filtered rows of all pages. With a server behind the table, those that it shows. */
export function* tableRows(table: Table): PausableWork<Rows> {
  const total = table.filteredRowCount;
  if (isOnServer(table)) return { rows: table.displayedRowDatas, total };
  const rows: unknown[] = [];
  for (let offset = 0; offset < total; offset += STRETCH) {
    for (const { data } of tableReaders.get(table)!.read(offset, STRETCH)) rows.push(data);
    yield;
  }
  return { rows };
}
