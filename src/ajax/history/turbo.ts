// Turbo restores every entry that has its state by replacing the whole body. It is left the entries of other pages only.
import { listen } from '../../core/dom/dom.js';

interface Turbo {
  cache?: { clear(): void };
  session?: { history?: { started?: boolean; onPopState?: EventListener } };
}

const turbo = (): Turbo | undefined => (window as { Turbo?: Turbo }).Turbo;

export const hasTurbo = (): boolean => !!turbo();

let isCacheWrong = false;

/** Turbo files its copy of the page under the address that it last rendered itself. Call this when that has changed. */
export function distrustTurboCache(): void {
  isCacheWrong = true;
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
  listen(window, 'turbo:load', () => {
    if (isCacheWrong) turbo()?.cache?.clear();
    isCacheWrong = false;
  });
}
