import { css, html, type TemplateResult } from 'lit';

/** Renders a spinning ring in the size and colour of the text. The style sheet must include `spinnerStyles`. */
export const spinner = (): TemplateResult => html`<span class="x-ring" aria-hidden="true"></span>`;

export const spinnerStyles = css`
  span:where(.x-ring) {
    display: inline-block;
    flex: none;
    box-sizing: border-box;
    width: 1em;
    height: 1em;
    border: 2px solid color-mix(in srgb, currentColor 25%, transparent);
    border-top-color: currentColor;
    border-radius: 50%;
    @media (prefers-reduced-motion: no-preference) {
      animation: x-ring 0.8s linear infinite;
    }
  }
  @keyframes x-ring {
    to {
      rotate: 1turn;
    }
  }
`;
