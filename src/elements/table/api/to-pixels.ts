/** Converts a CSS length to pixels, as it would be inside `parent`. */
export function toPixels(length: string, parent: Element): number {
  const probe = parent.appendChild(document.createElement('div'));
  probe.style.cssText = `position:absolute;width:${length}`;
  const { width } = probe.getBoundingClientRect();
  probe.remove();
  return width;
}
