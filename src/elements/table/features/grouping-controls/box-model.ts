import { announce } from '../../../../core/overlay/announce.js';
import { parseLevel, type DateUnit } from '../../../../data/reports/levels.js';
import type { SummaryName } from '../../../../data/reports/report-query.js';
import type { GridColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import type { GroupingApi } from '../grouping/service.js';
import {
  hasRoomFor,
  isLevelOf,
  isNumber,
  levelToAdd,
  withLevel,
  withoutLevel,
  type Area,
  type Axis,
} from './choices.js';
import { text } from './text.js';

/** One entry of an area. */
export interface Chip {
  area: Area;
  column: GridColumn;
  /** The entry of `groupBy` or `pivotBy`. Among the values it is the column's id. */
  level: string;
}

export const nameOf = ({ label, id }: GridColumn): string => label || id;

/** What a grouping box shows of a table's grouping, and the changes that it makes. Each change is announced. */
export class BoxModel {
  constructor(
    readonly host: Element & { pivot: boolean },
    readonly grid: GridApi,
    readonly grouping: GroupingApi,
  ) {}

  get areas(): Area[] {
    return this.host.pivot ? ['groupBy', 'pivotBy', 'summaries'] : ['groupBy'];
  }

  title(area: Area): string {
    if (area === 'groupBy') return text(this.host, this.host.pivot ? 'grouping.rows' : 'grouping.groups');
    return text(this.host, area === 'pivotBy' ? 'grouping.columns' : 'grouping.values');
  }

  chips(area: Area): Chip[] {
    const { grid, grouping } = this;
    if (area === 'summaries')
      return grid.allColumns.filter(({ summary }) => summary).map((column) => ({ area, column, level: column.id }));
    return grouping.choice[area].flatMap((level) => {
      const column = grid.column(parseLevel(level).columnId);
      return column ? { area, column, level } : [];
    });
  }

  /** Returns a test of whether a column can be added to an area. */
  accepts(area: Area): (column: GridColumn) => boolean {
    const { grouping } = this;
    const { choice } = grouping;
    return (column) =>
      area === 'summaries'
        ? !column.summary && grouping.canSumUp(column)
        : !!levelToAdd(choice, area, column) && grouping.canGroupBy(column);
  }

  add(area: Area, column: GridColumn, place?: number): void {
    if (area !== 'summaries') {
      const level = levelToAdd(this.grouping.choice, area, column);
      if (level) this.move({ area, column, level }, area, place);
      return;
    }
    const summed = this.grid.allColumns.filter(({ id, summary }) => summary || id === column.id);
    this.setSummary(column, isNumber(column) ? 'sum' : 'count');
    this.#announcePlace(
      area,
      column,
      summed.map(({ id }) => id),
      column.id,
    );
  }

  canMove({ area, level }: Chip, to: Area): to is Axis {
    return area !== 'summaries' && to !== 'summaries' && hasRoomFor(this.grouping.choice, to, level);
  }

  move({ column, level }: Chip, to: Axis, place?: number): void {
    const levels = withLevel(this.grouping.choice, to, level, place);
    this.grouping.choose(levels);
    this.#announcePlace(to, column, levels[to], level);
  }

  remove({ area, column, level }: Chip): void {
    if (area === 'summaries') this.setSummary(column, null);
    else this.grouping.choose(withoutLevel(this.grouping.choice, level));
    announce(text(this.host, 'grouping.removed', this.title(area), nameOf(column)));
  }

  setUnit({ area, column, level }: Chip, unit: DateUnit): void {
    const levels = this.grouping.choice[area as Axis];
    this.grouping.choose({ [area]: levels.map((each) => (each === level ? `${column.id}:${unit}` : each)) });
  }

  setSummary({ id }: GridColumn, name: SummaryName | null): void {
    this.grouping.choose({ summaries: { ...this.grouping.choice.summaries, [id]: name } });
  }

  /** Whether a level's groups are in ascending order. Returns undefined while a summary may order them. */
  isAscending({ id }: GridColumn): boolean | undefined {
    const { sorting } = this.grid;
    const first = sorting.keys.find(({ columnId }) => columnId === id || this.#isSummary(columnId));
    if (!first) return true;
    return first.columnId === id ? first.ascending : undefined;
  }

  /** Reverses a level. The other levels and the rows keep their order, but a sort by a summary gives way. */
  sort(column: GridColumn): void {
    const isAscending = this.isAscending(column);
    this.grid.sorting.sortBy(column.id, !isAscending, isAscending === undefined);
  }

  /** Whether sorting by a column orders the groups by a summary. That holds for one that a pivot has generated. */
  #isSummary(columnId: string): boolean {
    const column = this.grid.allColumns.find(({ id }) => id === columnId);
    return !column || (!!column.summary && !this.grouping.choice.groupBy.some((level) => isLevelOf(level, columnId)));
  }

  #announcePlace(area: Area, column: GridColumn, levels: readonly string[], level: string): void {
    const place = levels.indexOf(level) + 1;
    announce(text(this.host, 'grouping.placed', this.title(area), nameOf(column), place, levels.length));
  }
}
