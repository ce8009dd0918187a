import { focusedElement } from '../../core/dom/dom.js';

/** Keeps a tree that scrolls from being a Tab stop itself, which Firefox makes it. There its keys would do nothing. */
export function passTabThrough(tree: HTMLElement): void {
  tree.addEventListener('focus', () => focusedElement() === tree && tree.matches(':focus-visible') && tree.focus());
  tree.addEventListener('keydown', ({ key, shiftKey }) => {
    if (key !== 'Tab' || !shiftKey || tree.hasAttribute('tabindex')) return;
    // Only for this key: with it, Tab would pass over all the nodes.
    tree.tabIndex = -1;
    const restore = (): void => (tree.removeAttribute('tabindex'), tree.removeEventListener('focusout', restore));
    tree.addEventListener('focusout', restore);
    setTimeout(restore);
  });
}
