import { parseLevel } from '../../../../data/reports/levels.js';
import type { ReportWindow } from '../../../../data/reports/outline.js';
import { pivotColumnId } from '../../../../data/reports/pivot.js';
import type { GroupValue } from '../../../../data/reports/report-query.js';
import type { GridColumn, GridGroup } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature } from '../../api/grid-feature.js';
import { groupHeaderRows, markGroupEdges } from '../columns/group-headers.js';
import { groupText } from '../reports/labels.js';
import { text } from '../reports/text.js';

type Pivot = NonNullable<ReportWindow['pivot']>;

/** The table tells the groups of its header apart by their elements. */
const createGroup = (header: string): GridGroup => ({ element: document.createElement('span'), header });

/** Replaces a table's columns by those of its pivot. They follow the result, since only that knows the values. */
export class PivotColumns implements GridFeature {
  readonly #grid: GridApi;
  /** Describes the pivot that the present columns were made for. */
  #shape = '';
  #lastCells?: Pivot['cells'];
  #generatedIds = new Set<string>();

  constructor(grid: GridApi) {
    this.#grid = grid;
  }

  afterRead(): void {
    const { pivot, groupBy, summaries }: ReportWindow = this.#grid.paging.window;
    if (pivot?.cells === this.#lastCells) return;
    this.#lastCells = pivot?.cells;
    const values = pivot?.cells.map((cell) => cell.values);
    const shape = pivot ? JSON.stringify([pivot.by, groupBy, Object.keys(summaries ?? {}), values]) : '';
    if (shape !== this.#shape) this.#grid.invalidate('layout');
    this.#shape = shape;
  }

  columnsArranged(columns: GridColumn[]): void {
    const { table, paging, layout, allColumns } = this.#grid;
    const { pivot, groupBy = [], summaries = {} }: ReportWindow = paging.window;
    if (pivot) {
      const isShown = ({ id }: GridColumn): boolean =>
        Object.hasOwn(summaries, id) && layout.visibility?.[id] !== false;
      const summed = allColumns.filter(isShown);
      const label = this.#labelColumn(groupBy);
      const groups = [createGroup(text(table, 'report.total'))];
      // A column of totals keeps its id, and with it its sorting and its filter.
      const totals = summed.map((column) =>
        column.id === label.id
          ? { ...generatedFrom(table, column, []), groups }
          : { ...column, ...generatedFrom(table, column, []), id: column.id, groups, fixed: false, spans: undefined },
      );
      const checkboxes = columns.filter(({ element }) => groupBy.length && element?.localName === 'x-selection-column');
      const leading = [...checkboxes, label].map((column) => ({ ...column, fixed: true, groups: [] }));
      columns.splice(0, Infinity, ...leading, ...this.#generate(pivot, summed), ...totals);
    }
    this.#forgetOldColumns(columns);
  }

  columnsBuilt(columns: GridColumn[]): void {
    if (this.#shape) markGroupEdges(columns);
  }

  headerRows(columnHeader: (column: GridColumn, rowSpan?: number) => unknown): unknown[][] {
    return groupHeaderRows(this.#grid, columnHeader);
  }

  /** The outermost grouping column holds the labels of all levels, and keeps its sorting and its filter. */
  #labelColumn(groupBy: readonly string[]): GridColumn {
    const grid = this.#grid;
    const sources = [...new Set(groupBy.flatMap((level) => grid.column(parseLevel(level).columnId) ?? []))];
    const label = sources.map((column) => column.label).join(' / ');
    const base: GridColumn = sources[0] ?? { id: ':labels', label, groups: [], parts: [] };
    return {
      ...base,
      label,
      header: label,
      field: base.field ?? { type: 'text', value: () => undefined },
      parts: [],
      // The column's own width was meant for one value, with no indent and no count.
      width: undefined,
      summary: undefined,
      footer: groupBy.length ? text(grid.table, 'report.total') : undefined,
      spans: undefined,
    };
  }

  #generate({ by, cells }: Pivot, summed: readonly GridColumn[]): GridColumn[] {
    const grid = this.#grid;
    const groups = new Map<string, GridGroup>();
    return cells.flatMap(({ values }) => {
      const around = values.map((value, level) => {
        const key = JSON.stringify(values.slice(0, level + 1));
        if (!groups.has(key)) groups.set(key, createGroup(groupText(grid, by[level]!, value)));
        return groups.get(key)!;
      });
      // A server sorts only by the columns that it knows.
      return summed.map((column) => ({
        ...generatedFrom(grid.table, column, values),
        groups: around,
        sort: grid.source.remote ? undefined : column.sort,
      }));
    });
  }

  /** Stops sorting by a generated column that is gone. */
  #forgetOldColumns(columns: readonly GridColumn[]): void {
    const { sorting, allColumns } = this.#grid;
    const ids = new Set(columns.map(({ id }) => id));
    const kept = sorting.keys.filter(({ columnId }) => ids.has(columnId) || !this.#generatedIds.has(columnId));
    if (kept.length < sorting.keys.length) sorting.set(kept);
    for (const { id } of allColumns) ids.delete(id);
    this.#generatedIds = ids;
  }
}

function generatedFrom(table: Element, source: GridColumn, values: readonly GroupValue[]): GridColumn {
  const { id, field, summary, formatValue, formatted, width, element } = source;
  const isNamed = typeof summary === 'string' && summary !== 'sum';
  const label = isNamed ? `${source.label} (${text(table, `report.${summary}`)})` : source.label;
  // A count is a number, whatever its column holds.
  const parts = summary === 'count' || summary === 'count-distinct' ? ['type-number'] : source.parts;
  const own = { id: pivotColumnId(id, values), label, header: label, footer: undefined, groups: [] };
  return {
    ...own,
    parts: [...parts, 'in-pivot'],
    inPivot: true,
    field,
    summary,
    formatValue,
    formatted,
    width,
    element,
  };
}
