import { parseLevel } from '../../../../data/reports/levels.js';
import { createReporter, type ReportSchema } from '../../../../data/reports/local-report.js';
import type { ReportWindow } from '../../../../data/reports/outline.js';
import { withPivotCells } from '../../../../data/reports/pivot.js';
import type { GroupValue } from '../../../../data/reports/report-query.js';
import { LocalRows } from '../../../../data/rows/local-rows.js';
import { readWhole, ungrouped, type Query, type ReadWatcher, type RowEntry } from '../../../../data/rows/row-model.js';
import type { GridColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import type { ExportedReport, ExportedSummary } from '../../api/grid-feature.js';
import { groupText, isCount, summaryIn } from './labels.js';
import { text } from './text.js';

/** Fetches a server's rows in a few large requests and groups them here, where asking for each group would take one each. */
async function groupFetchedRows(
  grid: GridApi,
  schema: ReportSchema,
  query: Query,
  watcher?: ReadWatcher,
): Promise<ReportWindow> {
  const { entries } = await readWhole(grid.source.model!, ungrouped(query), watcher);
  // The server has sorted the rows already.
  const sorted = { ...schema, sortField: () => undefined, filterField: schema.field };
  const rows = entries.map(({ data }) => data);
  const model = new LocalRows(rows, { ...sorted, reporter: createReporter(sorted) });
  return readWhole(model, { ...query, filter: { logic: 'and', criteria: [] } });
}

function summaryCell(column: GridColumn | undefined, { summaries }: RowEntry): ExportedSummary {
  const value = column && summaryIn(summaries, column);
  if (value == null) return undefined;
  return isCount(column!, value) ? { count: Number(value) } : { value };
}

/** Gathers all rows of a table with every group open, and the grand total. */
export async function exportedReport(
  grid: GridApi,
  schema: ReportSchema,
  watcher?: ReadWatcher,
): Promise<ExportedReport> {
  const { table, source, paging, allColumns } = grid;
  const shown: ReportWindow = paging.window;
  const { groupBy = [], pivot } = shown;
  const groupedIds = groupBy.map((level) => parseLevel(level).columnId);
  const isHidden = (column: GridColumn): boolean => groupedIds.includes(column.id) && !grid.columns.includes(column);
  const columns = [...(pivot ? [] : allColumns.filter(isHidden)), ...grid.columns];
  const byId = new Map(columns.map((column) => [column.id, column]));

  const query = { ...paging.query, allOpen: true };
  const groupsHere = source.remote && groupBy.length > 0 && !pivot;
  const whole: ReportWindow = await (groupsHere
    ? groupFetchedRows(grid, schema, query, watcher)
    : readWhole(source.model!, query, watcher));
  const { entries } = whole;
  const summaries = withPivotCells(whole.summaries ?? shown.summaries, whole.pivot?.cells);
  // A pivot without groups consists of its total.
  if (Object.keys(summaries).length && entries.length && entries.at(-1)!.kind !== 'total')
    entries.push({ kind: 'total', key: 'total:[]', index: -1, data: null, level: 0, summaries });

  return {
    columns,
    entries,
    isPivot: !!pivot,
    cellsOf(entry, exported) {
      const cells = exported.map(({ id }) => summaryCell(byId.get(id), entry));
      if (entry.kind === 'group')
        cells[0] = { text: groupText(grid, groupBy[entry.level!]!, entry.data as GroupValue) };
      else cells[0] ??= { text: text(table, 'report.total') };
      return cells;
    },
  };
}
