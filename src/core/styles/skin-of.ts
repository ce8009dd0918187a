import type { CSSResult } from 'lit';

/** Copies the tokens that `sheets` use from `source` to `element`, which is shown outside the skinned subtree. */
export function takeSkin(element: HTMLElement, source: Element, ...sheets: CSSResult[]): void {
  const there = getComputedStyle(source);
  const tokens = new Set(sheets.flatMap(({ cssText }) => cssText.match(/--x-[\w-]+/g) ?? []));
  for (const name of [...tokens, 'color-scheme']) element.style.setProperty(name, there.getPropertyValue(name));
}
