import { css, type CSSResult } from 'lit';
import { native } from '../dom/native.js';

/** The sheets that each root has been given, as they were made for the page's own document. */
export const adoptedSheets = new WeakMap<Node, Set<CSSStyleSheet>>();

/** `frames.ts` sets this hook once an element has moved into a frame, whose document needs sheets of its own. */
export const frames: { sheetFor?(root: Document | ShadowRoot, sheet: CSSStyleSheet): CSSStyleSheet } = {};

/**
 * Adds a style sheet to a document or shadow root, once. Adopted sheets pass a strict content security policy. Call it
 * again after changing the sheet, because a root in a frame holds a copy.
 */
export function adopt(root: Document | ShadowRoot, { styleSheet }: Pick<CSSResult, 'styleSheet'>): void {
  if (!styleSheet) return;
  adoptedSheets.set(root, (adoptedSheets.get(root) ?? new Set<CSSStyleSheet>()).add(styleSheet));
  const sheet = frames.sheetFor?.(root, styleSheet) ?? styleSheet;
  const sheets = native(root).adoptedStyleSheets;
  if (!sheets.includes(sheet)) sheets.push(sheet);
}

/** The styles that every shadow root starts with. */
export const baseStyles = css`
  :host([hidden]) {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
`;

/** Declarations for the box of a field or a button, in a shadow root or in generated light DOM. */
export const control = css`
  box-sizing: border-box;
  height: var(--x-control-height);
  margin: 0;
  padding: 0 calc(0.625 * var(--x-spacing));
  border: 1px solid var(--x-control-border-color);
  border-radius: var(--x-control-border-radius);
  background-color: var(--x-control-background-color);
  color: var(--x-control-text-color);
  font: inherit;
  font-weight: 400;
  &::placeholder {
    color: var(--x-muted-text-color);
    opacity: 1;
  }
  &:focus-visible {
    outline: var(--x-focus-ring);
    outline-offset: -1px;
  }
`;

/** Declarations for a button. Disable it with `aria-disabled`, which, unlike `disabled`, lets it keep the focus. */
export const button = css`
  ${control}
  display: inline-flex;
  align-items: center;
  justify-content: center;
  border-color: var(--x-panel-border-color);
  font-weight: 500;
  cursor: pointer;
  &:hover {
    background-color: var(--x-hover-background-color);
  }
  &[aria-disabled='true'] {
    opacity: 0.5;
    pointer-events: none;
  }
`;

/** Declarations for a surface that lies over the page. */
export const floating = css`
  border: 1px solid var(--x-panel-border-color);
  border-radius: var(--x-panel-border-radius);
  background: var(--x-general-background-color);
  box-shadow: var(--x-popup-shadow);
  color: var(--x-general-text-color);
  font-family: var(--x-general-family-font);
  font-size: var(--x-general-size-font);
`;
