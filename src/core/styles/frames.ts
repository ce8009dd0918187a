// A constructed style sheet belongs to one document. When an element moves into a frame or a new window, the browser
// empties the list of its shadow root's sheets, and accepts only sheets that were made for the new document.
import type { ReactiveElement } from 'lit';
import { native } from '../dom/native.js';
import { adopt, adoptedSheets, frames } from './styles.js';

const copies = new WeakMap<Document, WeakMap<CSSStyleSheet, { sheet: CSSStyleSheet; text?: string }>>();

/** Returns a sheet as it is for the page's own document, and an up-to-date copy of it for any other. */
function sheetFor(root: Document | ShadowRoot, sheet: CSSStyleSheet): CSSStyleSheet {
  const owner = native(root).ownerDocument ?? (root as Document);
  const view = native(owner).defaultView;
  if (owner === document || !view) return sheet;
  const made = copies.get(owner) ?? new WeakMap();
  const copy = made.get(sheet) ?? { sheet: new view.CSSStyleSheet() };
  copies.set(owner, made.set(sheet, copy));
  const text = [...sheet.cssRules].map(({ cssText }) => cssText).join('');
  if (text !== copy.text) copy.sheet.replaceSync(text);
  copy.text = text;
  return copy.sheet;
}

/** Gives an element its styles again after it has moved to another document, and gives that document the page's. */
export function adoptAgain(host: ReactiveElement): void {
  const { ownerDocument } = host;
  const { elementStyles, shadowRootOptions } = host.constructor as typeof ReactiveElement;
  const isStyled = host.shadowRoot ? host.shadowRoot.adoptedStyleSheets.length : ownerDocument === document;
  if (isStyled || !native(ownerDocument).defaultView) return;
  frames.sheetFor = sheetFor;
  // Lit would give a new shadow root the sheets of the page's own document, which the browser refuses.
  const shadowRoot = host.shadowRoot ?? host.attachShadow(shadowRootOptions);
  Object.assign(host, { renderRoot: shadowRoot });
  for (const styles of elementStyles) {
    adopt(shadowRoot, styles instanceof CSSStyleSheet ? { styleSheet: styles } : styles);
  }
  for (const styleSheet of adoptedSheets.get(shadowRoot) ?? []) adopt(shadowRoot, { styleSheet });
  for (const styleSheet of adoptedSheets.get(document) ?? []) adopt(ownerDocument, { styleSheet });
}
