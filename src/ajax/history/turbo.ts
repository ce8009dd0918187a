// Turbo restores every entry that has its state by replacing the whole body. It is left the entries of other pages only.
import { listen } from '../../core/dom/dom.js';

interface Turbo {
  session?: { history?: { started?: boolean; onPopState?: EventListener }; view?: { lastRenderedLocation?: URL } };
}

const turbo = (): Turbo | undefined => (window as { Turbo?: Turbo }).Turbo;

export const hasTurbo = (): boolean => !!turbo();

/** Turbo files its copy of the page under the address that it last rendered, so it must learn of each new one. */
export function tellTurbo(): void {
  const view = turbo()?.session?.view;
  if (view) view.lastRenderedLocation = new URL(location.href);
}

/**
 * Call this once the listener for `popstate` is in place.
 *
 * @param onRender - Is called when Turbo has put another page in place.
 */
export function watchTurbo(onRender: () => void): void {
  // Chromium calls the window's listeners in the order of their adding, even those that capture.
  const { started, onPopState } = turbo()?.session?.history ?? {};
  if (started && onPopState) {
    removeEventListener('popstate', onPopState);
    addEventListener('popstate', onPopState);
  }
  listen(window, 'turbo:render', onRender);
}
