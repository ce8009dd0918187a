import type { PropertyValues } from 'lit';
import { attr } from '../../../../core/element/attributes.js';
import { observeChildren, slotted } from '../../../../core/element/children.js';
import { report } from '../../../../core/element/report.js';
import { Template } from '../../../../core/template/template.js';
import { parseLevel } from '../../../../data/reports/levels.js';
import { readersOf } from '../../../../data/reports/local-report.js';
import { pathOfRow, type ReportWindow } from '../../../../data/reports/outline.js';
import { SUMMARY_NAMES, type GroupValue } from '../../../../data/reports/report-query.js';
import type { Query } from '../../../../data/rows/row-model.js';
import type { DrawnRow, GridColumn } from '../../api/columns.js';
import { DeclarationElement } from '../../api/feature-element.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GridFeature, Invalidation } from '../../api/grid-feature.js';
import { styleLightDom } from '../../api/light-dom.js';
import type { TableState } from '../../api/public-types.js';
import { groupStyles } from '../columns/group-headers.js';
import { lineStyles } from '../../api/line-styles.js';
import { useReports } from '../reports/reports.js';
import { GroupRows } from './group-rows.js';
import { GroupInput } from './group-input.js';
import { GroupSelection } from './group-selection.js';
import { isGroupable, usableLevels } from './levels.js';
import { PivotColumns } from './pivot-columns.js';
import { GROUPING, type GroupingApi, type GroupingChoice } from './service.js';
import { StickyGroups } from './sticky-groups.js';
import { groupingStyles } from './styles.js';

/** The `detail` of `toggle`. */
export interface GroupToggleDetail {
  /** The values of the group and of those around it, outermost first. It is empty when all groups were opened or closed. */
  path: GroupValue[];
  expanded: boolean;
}

const textsIn = (value: unknown): string[] | undefined =>
  Array.isArray(value) ? value.filter((each) => typeof each === 'string') : undefined;

/**
 * Groups a table's rows by some columns, and can pivot them by others. Each group's row shows the columns' summaries.
 * Its `style` and `class` are for those rows.
 *
 * @slot group-header - A `<template>` for the label of a group. It sees `group`, with `text`, `value`, `count`, `level`, `columnId` and `summaries`.
 * @fires {CustomEvent<GroupingChoice>} change - The user changed what the rows are grouped, pivoted or summed up by.
 * @fires {CustomEvent<GroupToggleDetail>} toggle - The user or a method opened or closed groups.
 */
export class RowGrouping extends DeclarationElement implements GridFeature, GroupingApi {
  static override tag = 'x-row-grouping';
  static override events = ['change', 'toggle'];

  /** The ids of the columns to group by, outermost first. A date column may have `:year`, `:quarter`, `:month`, `:week` or `:day`. */
  @attr.list() groupBy: readonly string[] = [];

  /** The ids of the columns whose values become column groups, each holding the columns that have a `summary`. */
  @attr.list() pivotBy: readonly string[] = [];

  /** How many levels of groups start open. */
  @attr.number({ min: 0, integer: true }) expandedLevels = 0;

  /** Hides the columns that the rows are grouped by. One that is grouped by a period of several days stays. */
  @attr.boolean() hideGroupingColumns = false;

  /** Ends each open group with a row of its totals. */
  @attr.boolean() groupFooters = false;

  #summaries: GroupingChoice['summaries'] = {};
  #template?: Template | null;
  /** The table that the parts of the feature have been added to. */
  #joined?: { grid: GridApi; parts: GridFeature[] };
  /** The attributes that the open groups were last reset for. */
  #expansionInputs?: string;

  constructor() {
    super();
    GROUPING.register(this);
    styleLightDom(this, lineStyles, groupStyles, groupingStyles);
    observeChildren(this, 'template', () => {
      this.#template = undefined;
      this.grid?.invalidate('layout');
    });
  }

  /** @internal */
  get choice(): GroupingChoice {
    const usable = (levels: readonly string[]): string[] => (this.grid ? usableLevels(this.grid, levels).levels : []);
    return { groupBy: usable(this.groupBy), pivotBy: usable(this.pivotBy), summaries: this.#summaries };
  }

  /** @internal */
  get labelTemplate(): Template | undefined {
    const [source] = slotted(this, 'group-header');
    if (source && !(source instanceof HTMLTemplateElement))
      report(this, 'the slot group-header takes a <template>, because it is drawn once for each group.');
    this.#template ??= source instanceof HTMLTemplateElement ? new Template(this, source) : null;
    return this.#template ?? undefined;
  }

  /** Opens every group. */
  expandAll(): void {
    this.#toggleAll(true);
  }

  /** Closes every group. */
  collapseAll(): void {
    this.#toggleAll(false);
  }

  /** @internal */
  toggle(row: DrawnRow, expanded: boolean): void {
    const { grid } = this;
    const path = pathOfRow(row);
    if (!grid || useReports(grid).expansion.isOpen(path) === expanded) return;
    useReports(grid).expansion.set(path, expanded);
    grid.invalidate();
    this.emit('toggle', { detail: { path, expanded } satisfies GroupToggleDetail });
  }

  /** @internal */
  canGroupBy(column: GridColumn): boolean {
    return column.groupable !== false && this.canSumUp(column);
  }

  /** @internal */
  canSumUp(column: GridColumn): boolean {
    return !!this.grid && isGroupable(this.grid, column);
  }

  /** @internal */
  choose(change: Partial<GroupingChoice>): void {
    const choice = { ...this.choice, ...change };
    if (!this.grid || JSON.stringify(choice) === JSON.stringify(this.choice)) return;
    this.#apply(choice);
    this.grid.table.pageIndex = 0;
    this.emit('change', { detail: structuredClone(choice) });
  }

  /** @internal */
  declareColumns(): GridColumn[] {
    // This is the first hook of an update, so the parts are in time for all the others.
    this.#addParts();
    return [];
  }

  /** @internal */
  columnsArranged(columns: GridColumn[]): void {
    for (const column of this.grid?.allColumns ?? [])
      if (Object.hasOwn(this.#summaries, column.id)) column.summary = this.#summaries[column.id] ?? undefined;
    if (!this.hideGroupingColumns) return;
    const levels = this.choice.groupBy.map(parseLevel).filter(({ unit = 'day' }) => unit === 'day');
    const others = columns.filter(({ id }) => !levels.some(({ columnId }) => columnId === id));
    if (others.some(({ live }) => !live)) columns.splice(0, Infinity, ...others);
  }

  /** @internal */
  refineQuery(query: Query): Query {
    const { grid } = this;
    if (!grid) return query;
    const reports = useReports(grid);
    const [groupBy = [], pivotBy = []] = [this.groupBy, this.pivotBy].map((written) => {
      const { levels, problems } = usableLevels(grid, written);
      for (const problem of problems) reports.problems.add(problem);
      return levels;
    });
    reports.footers = this.groupFooters;
    this.#syncExpansion(grid);
    return { ...query, ...(groupBy.length && { groupBy }), ...(pivotBy.length && { pivotBy }) };
  }

  /**
   * Opens the groups around a row in memory.
   * @internal
   */
  beforeReveal(rowKey: string): void {
    const { grid } = this;
    const { groupBy }: ReportWindow = grid?.paging.window ?? { start: 0, entries: [], count: 0 };
    if (!grid || !groupBy?.length || grid.source.remote) return;
    const rows = grid.source.dataset?.rows ?? [];
    const index = rows.findIndex((data, index) => grid.keyOf({ data, index }) === rowKey);
    if (index < 0) return;
    const reports = useReports(grid);
    const path = readersOf(reports, groupBy).map((read) => read(rows[index], index));
    for (const level of path.keys()) reports.expansion.set(path.slice(0, level + 1), true);
    grid.invalidate();
  }

  /** @internal */
  saveState(): Partial<TableState> {
    const summaries = Object.keys(this.#summaries).length ? { summaries: { ...this.#summaries } } : {};
    return { groupBy: [...this.groupBy], pivotBy: [...this.pivotBy], ...summaries };
  }

  /**
   * A state from before the table had a grouping leaves the markup's as it is.
   * @internal
   */
  restoreState(state: Partial<TableState>): void {
    const { grid } = this;
    if (!grid) return;
    const restored = (stored: unknown, present: readonly string[]): readonly string[] => {
      const levels = textsIn(stored);
      // The markup's own mistakes are still reported.
      return levels && String(levels) !== String(present) ? usableLevels(grid, levels).levels : present;
    };
    const summaries = Object.entries<never>(Object(state.summaries)).filter(
      ([id, name]) => grid.column(id)?.field && (name === null || SUMMARY_NAMES.includes(name)),
    );
    this.#apply({
      groupBy: restored(state.groupBy, this.groupBy),
      pivotBy: restored(state.pivotBy, this.pivotBy),
      summaries: Object.fromEntries(summaries),
    });
  }

  /** @internal */
  protected override invalidation(changed?: PropertyValues): Invalidation {
    if (changed) return 'layout';
    // The tag is joining or leaving a table.
    for (const part of this.#joined?.parts ?? []) this.#joined!.grid.removeFeature(part);
    this.#joined = undefined;
    this.#expansionInputs = undefined;
    return 'columns';
  }

  #addParts(): void {
    const { grid } = this;
    if (!grid || this.#joined) return;
    useReports(grid);
    const selection = new GroupSelection(grid);
    const parts = [
      new PivotColumns(grid),
      selection,
      new GroupRows(grid, this, selection),
      new GroupInput(grid, this, selection),
      new StickyGroups(grid, this),
    ];
    for (const part of parts) grid.addFeature(part);
    this.#joined = { grid, parts };
  }

  #apply({ groupBy, pivotBy, summaries }: GroupingChoice): void {
    this.groupBy = groupBy;
    this.pivotBy = pivotBy;
    this.#summaries = summaries;
    this.grid?.invalidate('layout');
  }

  /** Other levels have other groups, so what the user has opened is forgotten. */
  #syncExpansion(grid: GridApi): void {
    const inputs = JSON.stringify([this.groupBy, this.expandedLevels]);
    if (inputs !== this.#expansionInputs) useReports(grid).expansion.reset(this.expandedLevels);
    this.#expansionInputs = inputs;
  }

  #toggleAll(expanded: boolean): void {
    const { grid } = this;
    if (!grid) return;
    this.#syncExpansion(grid);
    useReports(grid).expansion.reset(expanded ? Infinity : 0);
    if (!expanded) grid.table.pageIndex = 0;
    grid.invalidate();
    this.emit('toggle', { detail: { path: [], expanded } satisfies GroupToggleDetail });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-row-grouping': RowGrouping;
  }
}
