import { focusedElement, listen } from '../../../../core/dom/dom.js';
import { native } from '../../../../core/dom/native.js';
import type { ClipboardText } from '../../../../data/clipboard/read-clip.js';
import { areaOf } from '../../../../data/clipboard/rectangles.js';
import { SELECTED_CELLS } from '../../api/cell-ranges.js';
import type { GridApi } from '../../api/grid-api.js';

/**
 * Whether the focus is on a cell of the body itself, and not in an editor or another control. While the cursor's row is
 * scrolled out of view, the box around the table has the focus in its place.
 */
export function hasCellFocus({ view }: GridApi): boolean {
  const focused = focusedElement();
  return focused === view.scroller || !!view.rowOf(native(focused)?.parentNode);
}

/** Whether the user has selected some of the focused cell's text, which the browser then copies as usual. */
function selectsText(grid: GridApi): boolean {
  const selection = getSelection();
  if (areaOf(grid.get(SELECTED_CELLS)?.rectangles ?? []) > 1) return false;
  return (
    !!selection &&
    !selection.isCollapsed &&
    [selection.anchorNode, selection.focusNode].some((node) => focusedElement()?.contains(node))
  );
}

/**
 * Calls `handle` for a clipboard event that is meant for the table's cells, until the returned function is called.
 * Browsers fire these events at the text selection or at the body, and not at the focused cell.
 */
export function onClipboard(
  grid: GridApi,
  type: 'copy' | 'cut' | 'paste',
  handle: (event: ClipboardEvent, data: DataTransfer) => void,
): () => void {
  const isForCells = (event: Event): boolean =>
    !event.defaultPrevented && hasCellFocus(grid) && !(type === 'copy' && selectsText(grid));
  const page = grid.table.ownerDocument;
  const stops = [
    listen<ClipboardEvent>(page, type, (event) => {
      if (isForCells(event) && event.clipboardData) handle(event, event.clipboardData);
    }),
    // WebKit enables the command outside a text field only if this event is cancelled.
    listen(page, `before${type}`, (event) => isForCells(event) && event.preventDefault()),
  ];
  return () => stops.forEach((stop) => stop());
}

export function putOnClipboard(event: ClipboardEvent, { text, html }: ClipboardText): void {
  event.preventDefault();
  event.clipboardData?.setData('text/plain', text);
  event.clipboardData?.setData('text/html', html);
}
