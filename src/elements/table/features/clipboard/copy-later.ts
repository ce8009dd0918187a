// Copies cells whose rows a server has yet to send. `navigator.clipboard` is not used, because it needs HTTPS and
// parses the HTML under the page's content security policy.
import { focusedElement, listen } from '../../../../core/dom/dom.js';
import { native } from '../../../../core/dom/native.js';
import type { ClipboardText } from '../../../../data/clipboard/read-clip.js';
import type { GridApi } from '../../api/grid-api.js';
import { putOnClipboard } from './clipboard-events.js';
import { sayNote, sayNothing, sayRefused } from './outcome.js';
import { text } from './text.js';

/** Returns false if the browser refuses, as it does some seconds after the user's last key or click. */
function copyNow(page: Document, written: ClipboardText): boolean {
  let hasCopied = false;
  const write = (event: ClipboardEvent): void => {
    putOnClipboard(event, written);
    hasCopied = true;
  };
  const stops = [
    listen(page, 'copy', write, true),
    listen(page, 'beforecopy', (event) => event.preventDefault(), true),
  ];
  native(page).execCommand('copy');
  for (const stop of stops) stop();
  return hasCopied;
}

/** Copies what `load` resolves to, unless the user copies something else first. If that is too late, it offers a button. */
export async function copyLater(
  grid: GridApi,
  load: (signal: AbortSignal) => Promise<{ written: ClipboardText; done(): void }>,
): Promise<void> {
  const { table } = grid;
  const page = table.ownerDocument;
  const focused = focusedElement();
  const abort = new AbortController();
  const giveUp = (): void => {
    abort.abort();
    sayNothing();
  };
  const stops = ['copy', 'cut'].map((type) => listen(page, type, giveUp, true));
  sayNote(grid, text(table, 'cells.loading'));
  const loaded = await load(abort.signal).catch(() => undefined);
  for (const stop of stops) stop();
  if (abort.signal.aborted) return;
  if (!loaded) return sayRefused(grid, text(table, 'cells.not-copied'));
  if (copyNow(page, loaded.written)) return loaded.done();
  const run = (): void => {
    if (copyNow(page, loaded.written)) loaded.done();
    focused?.focus({ preventScroll: true });
  };
  sayNote(grid, text(table, 'cells.ready'), { label: text(table, 'cells.copy'), run });
}
