import { listen } from '../../../core/dom/dom.js';
import { hasFocusWithin } from '../../../core/dom/focus-within.js';
import { setState, type FacetryElement } from '../../../core/element/element.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import type { IncomingFile } from './checks.js';

const hasFiles = (data: DataTransfer | null): data is DataTransfer => !!data?.types.includes('Files');

const filesIn = ({ items }: DataTransfer): IncomingFile[] =>
  [...items].flatMap((item) => {
    const file = item.getAsFile();
    return file ? { file, isFolder: item.webkitGetAsEntry()?.isDirectory } : [];
  });

/**
 * Passes on the files that are dropped on an element, or pasted while it has the focus. While files are dragged over
 * the element, it has the state `dragover`.
 */
export function watchDropAndPaste(
  host: FacetryElement,
  isEnabled: () => boolean,
  take: (incomingFiles: IncomingFile[]) => void,
): void {
  const hover = (event: DragEvent): void => {
    if (!hasFiles(event.dataTransfer)) return;
    // The event is cancelled even if the field is locked, or the browser would open the file in place of the page.
    event.preventDefault();
    event.dataTransfer.dropEffect = isEnabled() ? 'copy' : 'none';
    setState(host, 'dragover', isEnabled());
  };
  const receive = (event: Event, data: DataTransfer | null): void => {
    setState(host, 'dragover', false);
    if (!hasFiles(data)) return;
    event.preventDefault();
    if (isEnabled()) take(filesIn(data));
  };
  host.addEventListener('dragenter', hover);
  host.addEventListener('dragover', hover);
  host.addEventListener('dragleave', () => setState(host, 'dragover', false));
  host.addEventListener('drop', (event) => receive(event, event.dataTransfer));
  // A browser may fire a paste at the selection or the body, and not at the button that has the focus.
  whileConnected(host, () =>
    listen<ClipboardEvent>(document, 'paste', (event) => {
      if (hasFocusWithin(host)) receive(event, event.clipboardData);
    }),
  );
}
