import type { ReactiveElement } from 'lit';
import { whileConnected } from './lifetime.js';

/**
 * Updates an element whose view depends on what its content says, when that or one of `attributes` in it changes.
 * A framework may put in an empty text node, and write to it later.
 */
export function observeContent(host: ReactiveElement, attributes = ['slot']): void {
  whileConnected(host, () => {
    const observer = new MutationObserver(() => host.requestUpdate());
    observer.observe(host, { childList: true, subtree: true, characterData: true, attributeFilter: attributes });
    return () => observer.disconnect();
  });
}

/**
 * Calls `changed` when children come or go, and when the text among them changes. A framework may put in an empty text
 * node, and write to it later. What is deeper down is not observed, since that may be the whole page.
 */
export function observeOwnText(host: ReactiveElement, changed: () => void): void {
  whileConnected(host, () => {
    const observe = (): void => {
      observer.disconnect();
      observer.observe(host, { childList: true });
      for (const node of host.childNodes) if (node instanceof Text) observer.observe(node, { characterData: true });
      changed();
    };
    const observer = new MutationObserver(observe);
    observe();
    return () => observer.disconnect();
  });
}
