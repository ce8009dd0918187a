// Checks the entries of `group-by` and `pivot-by` against a table's columns.
import { DATE_UNITS, MAX_LEVELS, parseLevel } from '../../../../data/reports/levels.js';
import { columnIdsIn } from '../../api/column-ids.js';
import type { GridColumn } from '../../api/columns.js';
import type { GridApi } from '../../api/grid-api.js';
import { sampleHasValues } from '../../api/row-lookup.js';
import { lacksType } from '../reports/reports.js';
import { text } from '../reports/text.js';

/** A column of checkboxes or buttons has nothing to group by, and neither has one that a pivot generates. */
export function isGroupable(grid: GridApi, { id, field, live, textOnly }: GridColumn): boolean {
  if (!field || live || !grid.allColumns.some((column) => column.id === id)) return false;
  return !textOnly || !grid.source.sample.length || sampleHasValues(grid, field);
}

function problemWith(grid: GridApi, level: string): string | undefined {
  const { table, allColumns } = grid;
  const { columnId, unit } = parseLevel(level);
  const column = grid.column(columnId);
  if (!column || !isGroupable(grid, column)) {
    // A known column with an unknown unit, such as `date:decade`, is answered with the units.
    const stem = grid.column(level.replace(/:[^:]*$/, ''));
    const ids =
      stem?.field?.type === 'date'
        ? DATE_UNITS.map((each) => `${stem.id}:${each}`)
        : allColumns.filter((each) => isGroupable(grid, each)).map(({ id }) => id);
    return text(table, 'report.unknown-column', level.slice(0, 60), ids.slice(0, 30).join(', '));
  }
  return unit && lacksType(grid, column.field!, 'date')
    ? text(table, 'report.not-dates', column.label || columnId)
    : undefined;
}

/** Returns the entries of a list that can be applied, and a sentence for each that cannot. */
export function usableLevels(grid: GridApi, written: readonly string[]): { levels: string[]; problems: string[] } {
  const { table, allColumns, source } = grid;
  const names = allColumns
    .filter(({ id }) => id.includes(' '))
    .flatMap(({ id }) => [{ id }, ...DATE_UNITS.map((unit) => ({ id: `${id}:${unit}` }))]);
  const wanted = [...new Set(columnIdsIn(written, names))];
  // Columns that are inferred are not known until the first rows have arrived.
  const isKnown = source.sample.length > 0 || allColumns.some(({ field }) => field);
  const problems = wanted.map((level) => (isKnown ? problemWith(grid, level) : undefined));
  const levels = wanted.filter((_, at) => !problems[at]);
  if (levels.length > MAX_LEVELS) problems.push(text(table, 'report.too-many-levels', MAX_LEVELS));
  return { levels: levels.slice(0, MAX_LEVELS), problems: problems.filter((problem) => problem !== undefined) };
}
