// Puts a query to the engine that a table uses for rows in memory, in a form that can be compared with a server's answer.
import { pathOfRow } from '../../../src/data/reports/outline.js';
import { withPivotCells } from '../../../src/data/reports/pivot.js';
import { reportModel } from '../../support/report-model.js';
import { COLUMNS, ORDERS } from './orders.js';

const TYPES = Object.fromEntries(Object.entries(COLUMNS).map(([id, { type }]) => [id, type]));

/** A pivot's cells that have no rows are undefined in the browser, and absent on a server. */
const defined = (summaries = {}) =>
  Object.fromEntries(Object.entries(summaries).filter(([, value]) => value !== undefined));

/** Returns what a table would show of a server's answer. */
export const shownOf = ({ groups = [], rows, totalRowCount, summaries, pivot }, { groupPath }) => ({
  groups: groups.map((group) => [group.value, group.count, withPivotCells(group.summaries, group.pivot)]),
  ids: rows.map(({ id }) => id),
  count: totalRowCount,
  totals: totalRowCount ? withPivotCells(summaries, pivot) : undefined,
  pivotColumns: groupPath ? undefined : pivot?.map(({ values }) => values),
});

/** Returns the same from the browser's engine. */
export function shownInBrowser({ filterCriteria: filter, groupPath, pageStart, pageSize, timeZone = 'UTC', ...rest }) {
  const ownZone = process.env.TZ;
  process.env.TZ = timeZone;
  try {
    const { model } = reportModel(ORDERS, TYPES);
    const read = (more) => model.readNow({ ...rest, filter, allOpen: true, ...more }, 0, Infinity);
    const page = (items) => items.slice(pageStart, pageStart + pageSize);
    const path = JSON.stringify(groupPath ?? []);
    const window = read();
    const groups = window.entries.filter(({ kind }) => kind === 'group');
    const own = groups.find((group) => JSON.stringify(pathOfRow(group)) === path);
    const children = groups.filter((group) => JSON.stringify(pathOfRow(group).slice(0, -1)) === path);

    // A pivot shows no rows, so they are read without it.
    const ids = [];
    let around = '[]';
    for (const entry of read({ pivotBy: undefined }).entries) {
      if (entry.kind === 'group') around = JSON.stringify(pathOfRow(entry));
      else if (around === path) ids.push(entry.data.id);
    }
    const count = groupPath ? (own?.childCount ?? 0) : (window.dataCount ?? window.count);
    return {
      groups: page(children).map(({ data, childCount, summaries }) => [data, childCount, defined(summaries)]),
      ids: page(ids),
      count,
      totals: count ? defined(own?.summaries ?? withPivotCells(window.summaries, window.pivot?.cells)) : undefined,
      pivotColumns: groupPath ? undefined : window.pivot?.cells.map(({ values }) => values),
    };
  } finally {
    process.env.TZ = ownZone;
  }
}
