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
