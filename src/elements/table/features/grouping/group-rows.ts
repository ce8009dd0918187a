import { html, nothing } from 'lit';
import type { Part } from '../../../../core/styles/parts.js';
import { parseLevel } from '../../../../data/reports/levels.js';
import { pathOfRow, type OutlineEntry, type ReportWindow } from '../../../../data/reports/outline.js';
import type { GroupValue } from '../../../../data/reports/report-query.js';
import type { CellContent, CellPlan, DrawnRow, GridColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import type { DrawHooks, GridFeature } from '../../api/grid-feature.js';
import { writeAttribute } from '../../api/write-attribute.js';
import { spanParts } from '../columns/group-layout.js';
import { groupText, summaryIn, summaryText } from '../reports/labels.js';
import { useReports } from '../reports/reports.js';
import { text } from '../reports/text.js';
import type { GroupSelection } from './group-selection.js';
import type { RowGrouping } from './row-grouping.js';

/** Returns the levels of the groups that are on screen. While other groups are being worked out, they are the old ones. */
export const shownLevels = ({ paging }: GridApi): readonly string[] => (paging.window as ReportWindow).groupBy ?? [];

export const labelCellOf = ({ cells }: DrawnRow): HTMLTableCellElement | undefined =>
  [...cells.values()].find(({ td }) => td.matches('.x-group-label'))?.td;

const isFrozen = ({ parts }: GridColumn): boolean => parts.includes('frozen');

/** Draws the rows of groups and of their totals, and makes the table an ARIA treegrid. */
export class GroupRows implements GridFeature {
  readonly #grid: GridApi;
  readonly #tag: RowGrouping;
  readonly #selection: GroupSelection;
  /** Describes the rows that the columns' widths were measured for. */
  #measuredFor?: { levels: string; hasData: boolean };

  constructor(grid: GridApi, tag: RowGrouping, selection: GroupSelection) {
    this.#grid = grid;
    this.#tag = tag;
    this.#selection = selection;
  }

  describeGrid(): ReturnType<DrawHooks['describeGrid']> {
    return shownLevels(this.#grid).length ? { role: 'treegrid' } : undefined;
  }

  /** Widths that were held for closed groups would be too narrow for the data rows, so they are measured again. */
  beforeDraw(): void {
    const { paging, view } = this.#grid;
    const levels = String(shownLevels(this.#grid));
    const hasData = paging.window.entries.some(({ kind }) => !kind);
    if (levels === this.#measuredFor?.levels && (this.#measuredFor.hasData || !hasData)) return;
    view.widths.release?.();
    this.#measuredFor = { levels, hasData };
  }

  planCells(row: DrawnRow, plans: CellPlan[]): CellPlan[] {
    if (row.kind === 'data') return plans;
    const grid = this.#grid;
    const cells = plans.map((plan): CellPlan => ({ ...plan, content: this.#contentOf(row, plan.column) }));
    const first = cells.findIndex(({ column }) => !column.live);
    if (first < 0) return cells;
    // The label takes the room of the empty cells after it, but does not leave the frozen columns.
    const { column } = cells[first]!;
    const isFree = ({ column: next }: CellPlan): boolean =>
      !next.summary && !next.live && !next.spans && !column.spans && isFrozen(next) === isFrozen(column);
    let end = first + 1;
    while (end < cells.length && isFree(cells[end]!)) end++;
    const label: CellPlan = {
      column,
      content: this.#labelOf(row, column),
      colSpan: end - first,
      ...column.spans,
      parts: ['cell', 'group-label', ...spanParts(column, cells[end - 1]!.column)],
    };
    if (row.kind === 'group') row.scope.variables.group = groupVariable(grid, row);
    return cells.toSpliced(first, end - first, label);
  }

  rowParts({ kind, level }: DrawnRow): Part[] {
    const depth = { style: `--_level:${level}` };
    if (kind === 'data') return level ? [depth] : [];
    return kind === 'group' ? ['group-row', [this.#tag, ''], depth] : ['total-row', depth];
  }

  afterDraw(): void {
    const grid = this.#grid;
    const { view, paging } = grid;
    const isTree = shownLevels(grid).length > 0;
    const { expansion } = useReports(grid);
    for (const row of [...view.pinnedRows, ...view.rows]) {
      const { tr, kind, level, expanded, setPosition, setSize } = row as DrawnRow & OutlineEntry;
      const isMember = isTree && kind !== 'total';
      writeAttribute(tr, 'aria-level', isTree ? level + 1 : undefined);
      writeAttribute(tr, 'aria-posinset', isMember ? setPosition : undefined);
      writeAttribute(tr, 'aria-setsize', isMember ? setSize : undefined);
      if (kind !== 'group') continue;
      writeAttribute(tr, 'aria-expanded', expanded);
      writeAttribute(
        tr,
        'aria-busy',
        (paging.busy && expanded === false && expansion.isOpen(pathOfRow(row))) || undefined,
      );
      // The label repeats the state, because a screen reader announces that of the focused cell and not of its row.
      const label = labelCellOf(row);
      if (!label) continue;
      writeAttribute(label, 'aria-expanded', expanded);
      wrapLabel(label);
    }
  }

  #contentOf(row: DrawnRow, column: GridColumn): CellContent | undefined {
    if (column.summary) return ({ summaries }) => summaryText(this.#grid, column, summaryIn(summaries, column));
    const isCheckbox = row.kind === 'group' && column.element?.localName === 'x-selection-column';
    return isCheckbox ? (group) => this.#selection.checkboxOf(group, nameOf(this.#grid, group)) : undefined;
  }

  #labelOf({ kind }: DrawnRow, column: GridColumn): CellContent {
    const grid = this.#grid;
    const template = kind === 'group' && this.#tag.labelTemplate;
    if (template) return template;
    return (row) => {
      const { level, childCount = 0, summaries } = row;
      const total = level ? text(grid.table, 'report.total-of', nameOf(grid, row)) : text(grid.table, 'report.total');
      const count = `(${childCount.toLocaleString(grid.locale)})`;
      const name =
        row.kind === 'group' ? html`${nameOf(grid, row)} <span class="x-group-count">${count}</span>` : total;
      const own = summaryIn(summaries, column);
      // A count that only repeats the number of rows is left out.
      const isRepeated = row.kind === 'group' && column.summary === 'count' && Number(own) === childCount;
      return html`<span class="x-group-name">${name}</span>
        ${own == null || isRepeated ? nothing : html`<span class="x-summary">${summaryText(grid, column, own)}</span>`}`;
    };
  }
}

/** Puts what a template has stamped into the element that keeps a label in view, as the default label is. */
function wrapLabel(cell: HTMLTableCellElement): void {
  if (cell.querySelector(':scope>.x-group-name')) return;
  const name = Object.assign(document.createElement('span'), { className: 'x-group-name' });
  name.append(...cell.childNodes);
  cell.append(name);
}

/** Returns the name of the group that a group row or a total row belongs to. */
function nameOf(grid: GridApi, { kind, level, data }: DrawnRow): string {
  return groupText(grid, shownLevels(grid)[kind === 'group' ? level : level - 1] ?? '', data as GroupValue);
}

function groupVariable(grid: GridApi, row: DrawnRow): object {
  const { data: value, childCount: count, level, summaries } = row;
  const { columnId } = parseLevel(shownLevels(grid)[level] ?? '');
  return { text: nameOf(grid, row), value, count, level, columnId, summaries };
}
