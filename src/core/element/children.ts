import type { ReactiveControllerHost } from 'lit';
import { sameName } from '../dom/names.js';
import { native } from '../dom/native.js';
import { whileConnected } from './lifetime.js';

const EVERYTHING = { childList: true, subtree: true, characterData: true, attributes: true };

/**
 * Calls `changed` when children come or go, and when anything changes inside those that match `deep`
 * (the content of a template included). Frameworks and the parser fill an element after connecting it.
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

/** The children that name a slot, in either spelling. */
export const slotted = (parent: Element, name: string): Element[] =>
  [...native(parent).children].filter((child) => sameName(native(child).slot, name));
