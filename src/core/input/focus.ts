import { html, type TemplateResult } from 'lit';
import { flatAncestry } from '../dom/dom.js';
import { native } from '../dom/native.js';

/** Matches the elements that the Tab key reaches. */
export const FOCUSABLE =
  ':is(a[href],button,input:not([type=hidden]),select,textarea,summary,[contenteditable],[tabindex]):not(:disabled,[tabindex="-1"])';

/** Focuses an element. One that is not normally focusable, such as a heading, is focused without a focus ring. */
export function focusQuietly(element: HTMLElement): void {
  if (!native(element).matches(`${FOCUSABLE},[tabindex]`) && !native(element).localName.includes('-')) {
    const { outline } = native(element).style;
    native(element).tabIndex = -1;
    native(element).style.outline = 'none';
    const restore = (): void => {
      native(element).removeAttribute('tabindex');
      native(element).style.outline = outline;
    };
    native(element).addEventListener('blur', restore, { once: true });
  }
  native(element).focus();
}

const childrenOf = (element: Element): Element[] =>
  element instanceof HTMLSlotElement
    ? element.assignedElements({ flatten: true })
    : [...native(native(element).shadowRoot ?? element).children];

/**
 * Returns the elements inside `root` that Tab reaches, in flat tree order. Other popups and focus guards are left out.
 */
export function tabbablesIn(root: Element): HTMLElement[] {
  return childrenOf(root).flatMap((child) => {
    if (native(child).matches('[inert],[popover],dialog,.x-guard')) return [];
    const own = native(child).matches(FOCUSABLE) && native(child).checkVisibility({ visibilityProperty: true });
    return [...(own ? [child as HTMLElement] : []), ...tabbablesIn(child)];
  });
}

/** Renders an invisible tab stop, whose listener redirects the focus. */
export const guard = (entered: (event: FocusEvent) => void): TemplateResult =>
  html`<span class="x-guard" tabindex="0" @focus=${entered}></span>`;

/** Wraps a dialog's content in two focus guards, which keep Tab within the dialog. */
export function trapFocus(content: unknown): TemplateResult {
  const wrap = (end: 0 | -1) => (event: FocusEvent) => {
    const dialog = (event.target as Element).parentElement!;
    // The browser focuses the first guard when it opens the dialog. The dialog then chooses what to focus.
    const within = flatAncestry(event.relatedTarget as Node | null).includes(dialog);
    // When the dialog itself has the focus, Tab reaches the first guard on its way in, so the two ends are swapped.
    const at = event.relatedTarget === dialog ? -1 - end : end;
    ((within && tabbablesIn(dialog).at(at)) || dialog).focus();
  };
  return html`${guard(wrap(-1))}${content}${guard(wrap(0))}`;
}
