// Works out how a table's grouping changes when the user adds, moves or removes a column.
import { DATE_UNITS, MAX_LEVELS, parseLevel, type DateUnit } from '../../../../data/reports/levels.js';
import type { GridColumn } from '../../api/columns.js';
import type { GroupingChoice } from '../grouping/service.js';

/** The two lists of levels. */
export type Axis = 'groupBy' | 'pivotBy';

/** An area of the grouping box. */
export type Area = Axis | 'summaries';

export type Levels = Pick<GroupingChoice, Axis>;

/** The periods that a date column gets when the user adds it once, twice and so on. */
const UNITS_TO_ADD: readonly DateUnit[] = ['month', 'year', 'quarter', 'week', 'day'];

export const isDate = ({ field }: GridColumn): boolean => field?.type === 'date';

export const isNumber = ({ field }: GridColumn): boolean => field?.type === 'number';

export const isLevelOf = (level: string, columnId: string): boolean => parseLevel(level).columnId === columnId;

export const isInUse = ({ groupBy, pivotBy }: Levels, level: string): boolean =>
  groupBy.includes(level) || pivotBy.includes(level);

export const hasRoomFor = (choice: Levels, axis: Axis, level: string): boolean =>
  choice[axis].includes(level) || choice[axis].length < MAX_LEVELS;

/** Returns the level that adding a column to an axis makes, or undefined if the column cannot be added to it. */
export function levelToAdd(choice: Levels, axis: Axis, column: GridColumn): string | undefined {
  if (choice[axis].length >= MAX_LEVELS) return undefined;
  if (isDate(column)) return UNITS_TO_ADD.map((unit) => `${column.id}:${unit}`).find((each) => !isInUse(choice, each));
  return choice[axis].includes(column.id) ? undefined : column.id;
}

/** A new level goes last, but before a shorter period of its own column: years hold months. */
function usualPlace(levels: readonly string[], level: string): number {
  const { columnId, unit } = parseLevel(level);
  const rank = (each?: DateUnit): number => (each ? DATE_UNITS.indexOf(each) : DATE_UNITS.length);
  const at = levels.findIndex((each) => isLevelOf(each, columnId) && rank(parseLevel(each).unit) > rank(unit));
  return at < 0 ? levels.length : at;
}

export const withoutLevel = ({ groupBy, pivotBy }: Levels, level: string): Levels => ({
  groupBy: groupBy.filter((each) => each !== level),
  pivotBy: pivotBy.filter((each) => each !== level),
});

/**
 * Puts a level on an axis, and takes it from wherever it was.
 *
 * @param place - Its position among the other levels of that axis.
 */
export function withLevel(choice: Levels, axis: Axis, level: string, place?: number): Levels {
  const others = withoutLevel(choice, level);
  return { ...others, [axis]: others[axis].toSpliced(place ?? usualPlace(others[axis], level), 0, level) };
}
