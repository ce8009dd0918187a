// The commands that change many cells. Each notes its rows at once, and plans its changes when its turn has come.
import { BLANK, checkSize, type Clip, type ClipCell } from '../../../../data/clipboard/clip.js';
import { readClip, type ClipboardText } from '../../../../data/clipboard/read-clip.js';
import { areaOf, bandsOf, heightOf } from '../../../../data/clipboard/rectangles.js';
import { isDataRow, type RowEntry } from '../../../../data/rows/row-model.js';
import { runSliced, type PausableWork } from '../../../../data/slices.js';
import type { CellRectangle } from '../../api/cell-ranges.js';
import type { GridApi } from '../../api/grid-api.js';
import type { Editing } from '../editing/editing.js';
import { Bookmark } from './bookmark.js';
import { rangeColumnIds } from './target-cells.js';
import type { WritePlan } from './write-plan.js';

export type Command = (plan: WritePlan, signal: AbortSignal) => Promise<void>;

/** Calls `visit` for each item, in slices of time. */
export function inSlices<Item>(
  items: readonly Item[],
  signal: AbortSignal,
  visit: (item: Item, at: number) => void,
): void | Promise<void> {
  function* work(): PausableWork {
    for (const [at, item] of items.entries()) {
      visit(item, at);
      if (at % 16 === 15) yield;
    }
  }
  return runSliced(work(), signal);
}

/** Writes one cell into all cells of some rectangles. */
export function spread(grid: GridApi, rectangles: readonly CellRectangle[]): (cell: ClipCell) => Command {
  const bands = bandsOf(rectangles, rangeColumnIds(grid));
  const marks = bands.map(({ top }) => new Bookmark(grid, top));
  return (cell) => async (plan, signal) => {
    checkSize(areaOf(bands));
    for (const [at, band] of bands.entries()) {
      const entries = await marks[at]!.rows(heightOf(band), signal);
      await inSlices(entries, signal, (entry) => plan.setRow(entry, band.columnIds, () => cell));
    }
  };
}

/** Clears the very rows that have been put on the clipboard. */
export const clearRows =
  (entries: readonly RowEntry[], columnIds: readonly string[]): Command =>
  async (plan, signal) =>
    inSlices(entries, signal, (entry) => plan.setRow(entry, columnIds, () => BLANK));

/** A clip is repeated over a selection whose size is a multiple of its own. */
const tiled = (selected: number, copied: number): number => (selected % copied ? copied : selected);

export function paste(editing: Editing, rectangles: readonly CellRectangle[], pasted: ClipboardText): Command {
  const { grid } = editing;
  const target = rectangles.at(-1)!;
  const order = rangeColumnIds(grid);
  const mark = new Bookmark(grid, target.top);
  const spreading = spread(grid, rectangles);

  async function planClip(clip: Clip, plan: WritePlan, signal: AbortSignal): Promise<void> {
    const clipWidth = clip[0]!.length;
    const width = tiled(target.columnIds.length, clipWidth);
    const first = order.indexOf(target.columnIds[0]!);
    const columnIds = width === target.columnIds.length ? target.columnIds : order.slice(first, first + width);
    checkSize(heightOf(target) % clip.length ? 0 : heightOf(target) * width);
    const selected = heightOf(target) > clip.length ? await mark.rows(heightOf(target), signal) : [];
    const height = tiled(selected.filter(isDataRow).length || clip.length, clip.length);
    checkSize(height * width);
    const { entries, bottom } = await mark.dataRows(height, signal);
    const rowAt = (row: number) => (at: number) => clip[row % clip.length]![at % clipWidth]!;

    const missing = height - entries.length;
    const further = editing.canAdd ? clip.slice(entries.length, height) : [];
    await inSlices(entries, signal, (entry, at) => plan.setRow(entry, columnIds, rowAt(at)));
    await inSlices(further, signal, (_, at) => plan.addRow(columnIds, rowAt(entries.length + at)));
    plan.lastRow = entries.at(-1);
    plan.rowsLeftOut = missing - further.length;
    plan.columnsLeftOut = width - columnIds.length;
    if (mark.isCurrent) plan.area = { top: mark.position, bottom: bottom + plan.newRows.length, columnIds };
  }

  return async (plan, signal) => {
    const clip = await runSliced(readClip(pasted), signal);
    const isOneCell = clip.length === 1 && clip[0]!.length === 1;
    if (isOneCell && grid.paging.count) await spreading(clip[0]![0]!)(plan, signal);
    else if (clip.length) await planClip(clip, plan, signal);
  };
}
