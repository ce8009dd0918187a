import { splitList } from '../dom/names.js';
import { native } from '../dom/native.js';
import { findById } from '../template/scope.js';

/** Returns the elements whose ids are listed in an attribute such as `aria-describedby`. */
export const referredTo = (element: Element, attribute: string): Element[] =>
  splitList(element.getAttribute(attribute) ?? '').flatMap((id) => findById(element, id) ?? []);

const UNREAD = '[aria-hidden=true],script,style,select,textarea,x-message,x-messages';

/** Returns the text of a field's labels. If a label contains the field, the field's own text is left out. */
export function labelText(labels: readonly Node[], field: Element): string {
  const read = (node: Node): string =>
    node === field || node instanceof Comment || native(node as Element).matches?.(UNREAD)
      ? ''
      : (native(node).nodeValue ??
        native(node as HTMLImageElement).alt ??
        [...native(node).childNodes].map(read).join(''));
  return labels.map(read).join(' ').replace(/\s+/g, ' ').trim();
}
