import { checkSize, type Clip, type ClipCell } from '../../../../data/clipboard/clip.js';
import { areaOf, heightOf } from '../../../../data/clipboard/rectangles.js';
import { repeating, seriesOf } from '../../../../data/clipboard/series.js';
import { isDataRow } from '../../../../data/rows/row-model.js';
import type { CellRectangle } from '../../api/cell-ranges.js';
import type { GridApi } from '../../api/grid-api.js';
import { Bookmark } from './bookmark.js';
import { inSlices, type Command } from './commands.js';
import { cellReaderOf } from './target-cells.js';

/** Says which rows or columns of a rectangle are the source. The others are filled. */
interface FillLines {
  /** The number of lines at the start or, if it is negative, at the end. Without it, that depends on the cells. */
  sourceCount?: number;
  direction: 'down' | 'forward';
}

/** By keyboard, the lines with values are continued into the empty ones after them. Otherwise the first is repeated. */
function filledLines(count: number, isEmpty: (line: number) => boolean): number {
  let filled = count;
  while (filled > 1 && isEmpty(filled - 1)) filled--;
  return filled < count ? filled : 1;
}

/** Fills a rectangle from some of its own rows or columns. */
export function fill(grid: GridApi, area: CellRectangle, { sourceCount, direction }: FillLines): Command {
  const mark = new Bookmark(grid, area.top);
  const { columnIds } = area;
  const readers = columnIds.map((id) => cellReaderOf(grid, id));
  const isDown = direction === 'down';

  return async (plan, signal) => {
    checkSize(areaOf([area]));
    const all = await mark.rows(heightOf(area), signal);
    const entries = all.filter(isDataRow);
    const cells: Clip = [];
    await inSlices(all, signal, (entry, at) => {
      if (isDataRow(entry)) cells.push(readers.map((read) => read(entry, mark.position + at)));
    });
    const length = isDown ? entries.length : columnIds.length;
    // A computed cell is never empty, and a cleared checkbox is false, so neither tells where the values end.
    const isBlankAt = (row: number, at: number): boolean =>
      !cells[row]![at]!.text || cells[row]![at]!.boolean === false || !plan.isEditable(columnIds[at]!);
    const isEmpty = (line: number): boolean =>
      isDown ? columnIds.every((_, at) => isBlankAt(line, at)) : cells.every((_, row) => isBlankAt(row, line));
    const isFromEnd = !!sourceCount && sourceCount < 0;
    const given = isFromEnd ? all.slice(sourceCount) : all.slice(0, sourceCount);
    let count = Math.abs(sourceCount ?? filledLines(length, isEmpty));
    if (sourceCount && isDown) count = given.filter(isDataRow).length;
    if (!count) return;

    const start = isFromEnd ? length - count : 0;
    const sourceOf = <Item>(line: readonly Item[]): Item[] => line.slice(start, start + count);
    const targetOf = <Item>(line: readonly Item[]): Item[] => (isFromEnd ? line.slice(0, start) : line.slice(count));
    const distanceOf = (at: number): number => (isFromEnd ? at - start : count + at);
    const continued = (source: ClipCell[]) =>
      sourceCount || count > 1 ? seriesOf(source, grid.locale) : repeating(source);

    if (isDown) {
      const series = columnIds.map((_, at) => continued(sourceOf(cells).map((row) => row[at]!)));
      await inSlices(targetOf(entries), signal, (entry, row) =>
        plan.setRow(entry, columnIds, (at) => series[at]!(distanceOf(row))),
      );
    } else {
      await inSlices(entries, signal, (entry, row) => {
        const series = continued(sourceOf(cells[row]!));
        plan.setRow(entry, targetOf(columnIds), (at) => series(distanceOf(at)));
      });
    }
  };
}
