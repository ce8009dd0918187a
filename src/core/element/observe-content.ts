import type { ReactiveElement } from 'lit';
import { whileConnected } from './lifetime.js';

/**
 * Updates `host` when its content changes, or one of `attributes` in that content. Text is observed too, because a
 * framework may insert an empty text node and fill it later.
 */
export function observeContent(host: ReactiveElement, attributes = ['slot']): void {
  whileConnected(host, () => {
    const observer = new MutationObserver(() => host.requestUpdate());
    observer.observe(host, { childList: true, subtree: true, characterData: true, attributeFilter: attributes });
    return () => observer.disconnect();
  });
}

/**
 * Calls `changed` when children are added or removed, and when a child text node changes, since a framework may insert
 * an empty one and fill it later. Deeper descendants are not observed, because they may be the whole page.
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
