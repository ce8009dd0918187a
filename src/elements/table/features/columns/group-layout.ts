import type { Part } from '../../../../core/styles/parts.js';
import type { GridColumn, GridGroup } from '../../api/columns.js';

/** A cell of the header or the footer. */
export interface HeadCell {
  /** The cell's column. For a group, this is the last column under it. */
  column: GridColumn;
  group?: GridGroup;
  /** For a group, the first column under it. */
  first?: GridColumn;
  colSpan?: number;
  rowSpan?: number;
}

/**
 * Returns the rows of the header from the top. Each run of columns in a group has a cell, and each column has one below
 * its groups.
 */
export function layOut(columns: readonly GridColumn[]): HeadCell[][] {
  const depth = Math.max(...columns.map(({ groups }) => groups.length), 0);
  return Array.from({ length: depth + 1 }, (_, level) => {
    const cells: HeadCell[] = [];
    for (const [at, column] of columns.entries()) {
      const group = column.groups[level];
      const last = cells.at(-1);
      const continues = group && last?.group?.element === group.element && last.column === columns[at - 1];
      if (continues) Object.assign(last, { column, colSpan: last.colSpan! + 1 });
      else if (group) cells.push({ column, group, colSpan: 1, first: column });
      else if (column.groups.length === level) cells.push({ column, rowSpan: depth + 1 - level });
    }
    return cells;
  });
}

/** Returns the parts of a cell that spans columns: the line of the last one, and the frozen offset of the outermost. */
export const spanParts = (first: GridColumn, last: GridColumn): Part[] => [
  ...last.parts.filter((part) => typeof part === 'string' && /^(edge|frozen)/.test(part)),
  ...[last, first].flatMap(({ parts }, start) =>
    parts.filter((part) => (part as { style?: string }).style?.startsWith(`inset-inline-${start ? 'start' : 'end'}`)),
  ),
];

/** Returns the parts of a group's cell. */
export const groupParts = ({ group, column, first = column }: HeadCell, section: string): Part[] => [
  'group',
  ...spanParts(first, column),
  [group!.element, ''],
  [group!.element, section],
];
