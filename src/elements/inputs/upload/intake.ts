import { listen } from '../../../core/dom/dom.js';
import { setState, type FacetryElement } from '../../../core/element/element.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import type { Offer } from './checks.js';

const hasFiles = (data: DataTransfer | null): data is DataTransfer => !!data?.types.includes('Files');

const offersIn = ({ items }: DataTransfer): Offer[] =>
  [...items].flatMap((item) => {
    const file = item.getAsFile();
    return file ? { file, isFolder: item.webkitGetAsEntry()?.isDirectory } : [];
  });

/**
 * Hands over the files that are dropped on an element, or pasted while it has the focus. While files hover over it, it
 * has the state `dragover`.
 */
export function takeFiles(host: FacetryElement, isOpen: () => boolean, take: (offers: Offer[]) => void): void {
  const hover = (event: DragEvent): void => {
    if (!hasFiles(event.dataTransfer)) return;
    // Also while it is shut: left to itself, the browser would open the file in place of the page.
    event.preventDefault();
    event.dataTransfer.dropEffect = isOpen() ? 'copy' : 'none';
    setState(host, 'dragover', isOpen());
  };
  const receive = (event: Event, data: DataTransfer | null): void => {
    setState(host, 'dragover', false);
    if (!hasFiles(data)) return;
    event.preventDefault();
    if (isOpen()) take(offersIn(data));
  };
  host.addEventListener('dragenter', hover);
  host.addEventListener('dragover', hover);
  host.addEventListener('dragleave', () => setState(host, 'dragover', false));
  host.addEventListener('drop', (event) => receive(event, event.dataTransfer));
  // A browser may aim a paste at the selection or the body, and not at the button that has the focus.
  whileConnected(host, () =>
    listen<ClipboardEvent>(document, 'paste', (event) => {
      if (host.matches(':focus-within')) receive(event, event.clipboardData);
    }),
  );
}
