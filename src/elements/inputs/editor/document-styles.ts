import { css } from 'lit';

/** The look of the text that is being edited, with the rules that the engine needs. */
export const documentStyles = css`
  .control {
    position: relative;
    flex: auto;
    min-height: 3em;
    padding: calc(0.65 * var(--x-spacing)) calc(0.85 * var(--x-spacing));
    overflow: auto;
    /* The text never makes the field wider. */
    contain: inline-size;
    contain-intrinsic-inline-size: 26em;
    outline: none;
    font-variant-ligatures: none;
    line-height: 1.5;
    overflow-wrap: break-word;
    white-space: break-spaces;
    -webkit-user-select: text;
    user-select: text;
    &[aria-placeholder]::before {
      content: attr(aria-placeholder) / '';
      position: absolute;
      color: var(--x-muted-text-color);
      pointer-events: none;
    }
  }
  :where(.control) {
    & :is(p, ul, ol, blockquote, table) {
      margin: 0 0 0.6em;
    }
    & :is(h1, h2, h3, h4, h5, h6) {
      margin: 0.9em 0 0.4em;
      font-size: 1em;
      font-weight: 650;
      line-height: 1.25;
    }
    & h1 {
      font-size: 1.65em;
    }
    & h2 {
      font-size: 1.35em;
    }
    & h3 {
      font-size: 1.15em;
    }
    & :is(ul, ol) {
      padding-inline-start: calc(1.6 * var(--x-spacing));
    }
    & li > :is(p, ul, ol) {
      margin-bottom: 0.15em;
    }
    & blockquote {
      padding-inline-start: calc(0.85 * var(--x-spacing));
      border-inline-start: 3px solid var(--x-control-border-color);
      color: var(--x-muted-text-color);
    }
    & a {
      color: var(--x-general-link-color);
      text-decoration: underline;
    }
    & code {
      padding: 1px calc(0.25 * var(--x-spacing));
      border-radius: calc(var(--x-control-border-radius) / 2);
      background-color: color-mix(in srgb, currentColor 9%, transparent);
      font-family: ui-monospace, monospace;
      font-size: 0.92em;
    }
    & table {
      width: 100%;
      border-collapse: collapse;
    }
    & :is(td, th) {
      /* Equal widths keep the columns still while the user types. */
      width: 4em;
      min-width: 4em;
      padding: calc(0.35 * var(--x-spacing)) calc(0.6 * var(--x-spacing));
      border: 1px solid color-mix(in srgb, var(--x-control-border-color) 55%, transparent);
      text-align: start;
      vertical-align: top;
    }
    & th {
      background-color: color-mix(in srgb, currentColor 5%, transparent);
      font-weight: 600;
    }
    & :is(.selectedCell, .ProseMirror-selectednode) {
      background-color: var(--x-select-background-color);
      @media (forced-colors: active) {
        outline: 2px solid Highlight;
      }
    }
  }
  :is(.control, td, th, blockquote) > :first-child {
    margin-top: 0;
  }
  :is(.control, td, th, blockquote) > :last-child {
    margin-bottom: 0;
  }
  .ProseMirror-hideselection {
    caret-color: transparent;
    & ::selection {
      background: transparent;
    }
  }
`;
