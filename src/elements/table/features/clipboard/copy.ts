import { MAX_CELLS, type Clip } from '../../../../data/clipboard/clip.js';
import { areaOf, bandsOf, heightOf } from '../../../../data/clipboard/rectangles.js';
import { writeClip } from '../../../../data/clipboard/write-clip.js';
import { isDataRow, readWhole, type RowEntry } from '../../../../data/rows/row-model.js';
import type { CellRectangle } from '../../api/cell-ranges.js';
import type { GridApi } from '../../api/grid-api.js';
import { onClipboard, putOnClipboard } from './clipboard-events.js';
import { copyLater } from './copy-later.js';
import { sayDone, sayRefused } from './outcome.js';
import { cellReaderOf, isInDoubt, rangeColumnIds, targetRectangles } from './target-cells.js';
import { text } from './text.js';

/** The rows of each band of the copied cells, from its top down. */
export type BandRows = (readonly RowEntry[])[];

/** Whether a band's rows are all there. A server's rows may be missing, or have a stand-in while they load. */
export const areLoaded = (entries: readonly RowEntry[], size: number): boolean =>
  entries.length >= size && entries.every(({ kind }) => kind !== 'loading');

function clipOf(grid: GridApi, bands: readonly CellRectangle[], rows: BandRows): Clip {
  const readers = bands[0]!.columnIds.map((id) => cellReaderOf(grid, id));
  return bands.flatMap(({ top }, band) =>
    rows[band]!.flatMap((entry, at) => (isDataRow(entry) ? [readers.map((read) => read(entry, top + at))] : [])),
  );
}

/**
 * Puts the selected cells on the clipboard, without the rows of groups and totals.
 *
 * @param copied - Is called once the cells are there.
 */
export function copyCells(
  grid: GridApi,
  event: ClipboardEvent,
  copied?: (bands: readonly CellRectangle[], rows: BandRows) => void,
): void {
  const { table, source, paging } = grid;
  const { model } = source;
  const bands = bandsOf(targetRectangles(grid), rangeColumnIds(grid));
  if (!model || !bands.length) return;
  event.preventDefault();
  if (areaOf(bands) > MAX_CELLS) return sayRefused(grid, text(table, 'cells.too-many-to-copy', MAX_CELLS));
  if (new Set(bands.map(({ columnIds }) => JSON.stringify(columnIds))).size > 1)
    return sayRefused(grid, text(table, 'cells.uneven'));
  if (bands.some(({ top }) => isInDoubt(grid, top))) return sayRefused(grid, text(table, 'cells.rows-moved'));
  const finish = (rows: BandRows): void => {
    sayDone(text(table, 'cells.copied', rows.flat().filter(isDataRow).length * bands[0]!.columnIds.length));
    copied?.(bands, rows);
  };

  const loaded = bands.map((band) => model.readNow(paging.query, band.top, heightOf(band)).entries);
  if (bands.every((band, at) => areLoaded(loaded[at]!, heightOf(band)))) {
    const clip = clipOf(grid, bands, loaded);
    if (!clip.length) return;
    putOnClipboard(event, writeClip(clip));
    return finish(loaded);
  }

  const fetchBand = async (band: CellRectangle, signal: AbortSignal): Promise<RowEntry[]> =>
    (await readWhole(model, paging.query, { signal }, band.top, heightOf(band))).entries;
  void copyLater(grid, async (signal) => {
    const rows = await Promise.all(bands.map((band) => fetchBand(band, signal)));
    return { written: writeClip(clipOf(grid, bands, rows)), done: () => finish(rows) };
  });
}

/** Lets the user copy cells, until the returned function is called. If two tags ask for that, the first one copies. */
export const allowCopying = (grid: GridApi): (() => void) =>
  onClipboard(grid, 'copy', (event) => copyCells(grid, event));
