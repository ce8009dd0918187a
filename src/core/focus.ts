/** What the Tab key reaches. */
export const FOCUSABLE =
  ':is(a[href],button,input:not([type=hidden]),select,textarea,summary,[contenteditable],[tabindex]):not(:disabled,[tabindex="-1"])';

/** Focuses an element, also one that takes no focus of itself, such as a heading. That one shows no ring. */
export function focusQuietly(element: HTMLElement): void {
  if (!element.matches(`${FOCUSABLE},[tabindex]`) && !element.localName.includes('-')) {
    const { outline } = element.style;
    element.tabIndex = -1;
    element.style.outline = 'none';
    const restore = (): void => {
      element.removeAttribute('tabindex');
      element.style.outline = outline;
    };
    element.addEventListener('blur', restore, { once: true });
  }
  element.focus();
}
