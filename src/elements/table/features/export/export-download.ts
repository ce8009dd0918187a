// Saves an export as a file, and tells the user how it is going.
import { create } from '../../../../core/dom/dom.js';
import { download } from '../../../../core/dom/download.js';
import { setState } from '../../../../core/element/element.js';
import { messageOf } from '../../../../core/element/report.js';
import { translator } from '../../../../core/i18n/messages.js';
import { hideNotice, showNotice } from '../../../../core/overlay/notice.js';
import type { ReadWatcher } from '../../../../data/rows/row-model.js';
import type { GridApi } from '../../api/grid-api.js';
import { text } from '../../api/text.js';

const exportText = translator({ 'table.export-cancel': 'Cancel', 'table.exporting': 'Preparing {0}…' });

/** An export that ends within this time shows no progress, which would only flash. */
const QUIET_MS = 300;

/** The tables with a download under way. A second click does not start another. */
const exporting = new WeakSet<GridApi>();

/** Each table has its own notice, so that two exports can run side by side. */
const noticeKeys = new WeakMap<GridApi, string>();
let keyCount = 0;

interface ProgressNotice {
  update(share: number): void;
  close(): void;
}

/** Shows a bar and a button to cancel, once the export has taken a while. */
function progressNotice(table: Element, key: string, fileName: string, cancel: () => void): ProgressNotice {
  const words = exportText(table, 'table.exporting', fileName);
  const bar = create('progress', { ariaLabel: words });
  bar.style.cssText = 'display:block;width:100%;accent-color:var(--x-accent-color)';
  const label = create('span', { textContent: words });
  label.style.cssText = 'grid-column:1/3;margin:0';
  label.append(bar);
  const button = create('button', { textContent: exportText(table, 'table.export-cancel'), onclick: cancel });
  let due = performance.now() + QUIET_MS;
  const show = (): void => {
    clearTimeout(timer);
    due = Infinity;
    showNotice(table, words, { key, line: [label, new Text(' '), button] });
  };
  const timer = setTimeout(show, QUIET_MS);
  let percent = -1;
  return {
    update(share) {
      if (percent === Math.floor(share * 100)) return;
      percent = Math.floor(share * 100);
      bar.value = percent / 100;
      // Slices of work take precedence over timers, and so may hold this one up.
      if (performance.now() > due) show();
    },
    close() {
      clearTimeout(timer);
      due = Infinity;
      hideNotice(key);
    },
  };
}

/** Makes a file and saves it. It does nothing while the table has another under way, and ends quietly if the user cancels. */
export async function downloadExport(
  grid: GridApi,
  fileName: string,
  makeFile: (watcher: ReadWatcher) => Promise<Blob>,
): Promise<void> {
  const { table } = grid;
  if (exporting.has(grid)) return;
  exporting.add(grid);
  setState(table, 'exporting', true);
  if (!noticeKeys.has(grid)) noticeKeys.set(grid, `export ${++keyCount}`);
  const key = noticeKeys.get(grid)!;
  hideNotice(key);
  const abort = new AbortController();
  const { signal } = abort;
  // A `dataProvider` may ignore the signal, and the user must not have to wait for it.
  const cancelled = new Promise<void>((resolve) => signal.addEventListener('abort', () => resolve()));
  const notice = progressNotice(table, key, fileName, () => abort.abort());
  try {
    const file = await Promise.race([cancelled, makeFile({ signal, progress: notice.update })]).finally(notice.close);
    if (file) download(file, fileName);
  } catch (error) {
    showNotice(table, `${text(table, 'table.load-failed')}: ${messageOf(error)}`, { key });
    throw error;
  } finally {
    exporting.delete(grid);
    setState(table, 'exporting', false);
  }
}
