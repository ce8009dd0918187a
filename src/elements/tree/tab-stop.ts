import { focusedElement } from '../../core/dom/dom.js';

/**
 * Keeps a scrolling tree from being a tab stop itself, as Firefox would make it. The tree's keys would do nothing
 * there.
 */
export function passTabThrough(tree: HTMLElement): void {
  tree.addEventListener('focus', () => focusedElement() === tree && tree.matches(':focus-visible') && tree.focus());
  tree.addEventListener('keydown', ({ key, shiftKey }) => {
    if (key !== 'Tab' || !shiftKey || tree.hasAttribute('tabindex')) return;
    // The negative tab index is temporary, because it would make Tab skip all the nodes.
    tree.tabIndex = -1;
    const restore = (): void => {
      tree.removeAttribute('tabindex');
      tree.removeEventListener('focusout', restore);
    };
    tree.addEventListener('focusout', restore);
    setTimeout(restore);
  });
}
