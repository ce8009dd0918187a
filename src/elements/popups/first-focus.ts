import type { ReactiveElement } from 'lit';
import { ancestry, focusedElement } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { tabbablesIn } from '../../core/input/focus.js';

/**
 * Focuses the `autofocus` element of a window that opens, or else its first control. Elements from a reply may not have
 * loaded or rendered yet, so it chooses again when they have, unless the focus has moved. Returns a function that
 * cancels this.
 */
export function focusFirst(host: Element, dialog: HTMLDialogElement): () => void {
  let chosen: Element | null | undefined;
  const choose = (): void => {
    const marked = host.querySelector<HTMLElement>('[autofocus]');
    const [first] = [...dialog.querySelectorAll('.body,.footer')].flatMap(tabbablesIn);
    // An editor's first tab stop is its toolbar, but the user starts in its text.
    const editor = first && ancestry(first).find((node) => native(node).nodeName === 'X-EDITOR');
    native(marked ?? (editor as HTMLElement | undefined) ?? first ?? dialog).focus();
    chosen = focusedElement();
  };
  choose();
  const drawn = async (element: Element): Promise<unknown> => {
    if (!native(element).matches(':defined')) await customElements.whenDefined(native(element).localName);
    return native(element as Partial<ReactiveElement>).updateComplete;
  };
  const isLate = (element: Element): boolean =>
    native(element).localName.startsWith('x-') && !native(element as Partial<ReactiveElement>).hasUpdated;
  const late = [...host.querySelectorAll('*')].filter(isLate);
  // Only the `autofocus` element is awaited if there is one. A table beside it may take long, as it waits for its rows.
  const marked = late.filter((element) => native(element).hasAttribute('autofocus'));
  const awaited = marked.length ? marked : late;
  if (awaited.length)
    void Promise.all(awaited.map(drawn)).then(() => chosen && chosen === focusedElement() && choose());
  return () => (chosen = undefined);
}
