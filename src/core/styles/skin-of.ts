import type { CSSResult } from 'lit';

/** Gives an element that is shown outside a skinned subtree the tokens that its style sheets use, as they are at `source`. */
export function takeSkin(element: HTMLElement, source: Element, ...sheets: CSSResult[]): void {
  const there = getComputedStyle(source);
  const tokens = new Set(sheets.flatMap(({ cssText }) => cssText.match(/--x-[\w-]+/g) ?? []));
  for (const name of [...tokens, 'color-scheme']) element.style.setProperty(name, there.getPropertyValue(name));
}
