import { html, type TemplateResult } from 'lit';
import { camel } from '../dom/names.js';

/** Renders a line icon from an SVG path on a 16 × 16 grid, in the size and colour of the text. */
export const icon = (path: string): TemplateResult =>
  html`<svg viewBox="0 0 16 16" width="1.15em" height="1.15em" aria-hidden="true">
    <path
      d=${path}
      fill="none"
      stroke="currentColor"
      stroke-width="1.5"
      stroke-linecap="round"
      stroke-linejoin="round"
    />
  </svg>`;

/** Renders a slot that accepts its name in kebab case and in camel case. */
export const slot = (name: string, fallback?: unknown): TemplateResult =>
  name.includes('-')
    ? html`<slot name=${name}><slot name=${camel(name)}>${fallback}</slot></slot>`
    : html`<slot name=${name}>${fallback}</slot>`;
