import type { ReactiveControllerHost } from 'lit';
import { sameName } from '../dom/names.js';
import { native } from '../dom/native.js';
import { whileConnected } from './lifetime.js';

const EVERYTHING = { childList: true, subtree: true, characterData: true, attributes: true };

/**
 * Calls `changed` when children are added or removed, and when anything changes inside a child that matches `deep`,
 * including a template's content. Elements need this because frameworks and the parser add children after connecting
 * the parent.
 */
export function observeChildren(host: ReactiveControllerHost & Element, deep: string, changed: () => void): void {
  whileConnected(host, () => {
    const observe = (): void => {
      observer.disconnect();
      observer.observe(host, { childList: true });
      for (const child of host.children) {
        if (!native(child).matches(deep)) continue;
        observer.observe(child, EVERYTHING);
        if (child instanceof HTMLTemplateElement) observer.observe(child.content, EVERYTHING);
      }
      changed();
    };
    const observer = new MutationObserver(observe);
    observe();
    return () => observer.disconnect();
  });
}

/** Returns the children that are assigned to a slot, whether they spell its name in kebab case or in camel case. */
export function slotted(parent: Element, name: string): Element[] {
  const found: Element[] = [];
  // This loop is several times as fast as one over `children`, of which a table may have a thousand.
  for (let child = native(parent).firstElementChild; child; child = native(child).nextElementSibling) {
    const { slot } = native(child);
    if (slot ? sameName(slot, name) : !name) found.push(child);
  }
  return found;
}
