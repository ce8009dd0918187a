import { splitList } from '../dom/names.js';
import { native } from '../dom/native.js';
import { findById } from '../template/scope.js';

/** The elements whose ids an attribute such as `aria-describedby` lists. */
export const referredTo = (element: Element, attribute: string): Element[] =>
  splitList(element.getAttribute(attribute) ?? '').flatMap((id) => findById(element, id) ?? []);

const UNREAD = '[aria-hidden=true],script,style,select,textarea,x-message,x-messages';

/** The words of a field's labels. A label may hold the field, whose own text is no part of them. */
export function labelText(labels: readonly Node[], field: Element): string {
  const read = (node: Node): string =>
    node === field || node instanceof Comment || native(node as Element).matches?.(UNREAD)
      ? ''
      : (native(node).nodeValue ??
        native(node as HTMLImageElement).alt ??
        [...native(node).childNodes].map(read).join(''));
  return labels.map(read).join(' ').replace(/\s+/g, ' ').trim();
}
