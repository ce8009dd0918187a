// Describes the table that `writeXlsx` puts into a workbook.
import type { ValueType } from '../values.js';

export interface SheetGroup {
  label: string;
  /** Neighbouring columns share a header cell if their groups have the same key. */
  key: unknown;
}

export interface SheetColumn {
  label: string;
  /** The groups above the column, outermost first. */
  groups: readonly SheetGroup[];
  type: ValueType;
  /** The `Intl` options in which numbers or dates are shown. Without them they are shown plainly. */
  options?: object | undefined;
  /** The width in characters. */
  width: number;
}

export interface SheetRow {
  kind: 'data' | 'group' | 'total';
  /** The number of groups or tree nodes around the row. */
  level: number;
  /** A value for each column. */
  values: unknown[];
  /** The column whose value names a group or a total. That value is written as text. */
  labelAt?: number;
  /** The columns whose values count rows, and so do not take the column's format. */
  countsAt?: readonly number[];
}

export interface Sheet {
  name: string;
  locale: string;
  rightToLeft?: boolean;
  columns: readonly SheetColumn[];
  /** The number of columns at the start that stay in view. */
  frozenColumns: number;
  /** The highest `level` of any row. */
  depth: number;
  rowCount: number;
  rowAt(position: number): SheetRow;
}
