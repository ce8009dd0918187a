/** Writes an attribute only if it differs, since most rows stay as they are while the table scrolls. */
export function writeAttribute(element: Element, name: string, value: string | number | boolean | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}
