import type { Part } from '../../../../core/styles/parts.js';
import type { GridColumn, GridGroup } from '../../api/columns.js';

/** A cell of the header or the footer. */
export interface HeadCell {
  /** Its column or, for a group, the last column under it. */
  column: GridColumn;
  group?: GridGroup;
  /** For a group, the first column under it. */
  first?: GridColumn;
  colSpan?: number;
  rowSpan?: number;
}

/** For each level of groups from the top, a cell for each run of columns in one group, and one for each column below. */
export function layOut(columns: readonly GridColumn[]): HeadCell[][] {
  const depth = Math.max(...columns.map(({ groups }) => groups.length), 0);
  return Array.from({ length: depth + 1 }, (_, level) => {
    const cells: HeadCell[] = [];
    for (const column of columns) {
      const group = column.groups[level];
      const last = cells.at(-1);
      const continues =
        group && last?.group?.element === group.element && last.column === columns[columns.indexOf(column) - 1];
      if (continues) Object.assign(last, { column, colSpan: last.colSpan! + 1 });
      else if (group) cells.push({ column, group, colSpan: 1, first: column });
      else if (column.groups.length === level) cells.push({ column, rowSpan: depth + 1 - level });
    }
    return cells;
  });
}

/** A group's cell ends as its last column does, and is frozen as its outermost one is. */
export const groupParts = ({ group, column, first = column }: HeadCell, section: string): Part[] => [
  'group',
  ...column.parts.filter((part) => typeof part === 'string' && /^(edge|frozen)/.test(part)),
  ...[column, first].flatMap(({ parts }, start) =>
    parts.filter((part) => (part as { style?: string }).style?.startsWith(`inset-inline-${start ? 'start' : 'end'}`)),
  ),
  [group!.element, ''],
  [group!.element, section],
];
