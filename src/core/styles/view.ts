import { html, type TemplateResult } from 'lit';
import { camel } from '../dom/names.js';

/** A line icon, from a path on a grid of 16. It is as large as the text, and of its colour. */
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

/** A slot that answers to both spellings of its name. */
export const slot = (name: string, fallback?: unknown): TemplateResult =>
  name.includes('-')
    ? html`<slot name=${name}><slot name=${camel(name)}>${fallback}</slot></slot>`
    : html`<slot name=${name}>${fallback}</slot>`;
