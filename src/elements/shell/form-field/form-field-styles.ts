import { css, unsafeCSS } from 'lit';
import {
  formChoiceBox,
  formControlBox,
  formFieldColumn,
  formLabelBox,
  formNoteBox,
  KEEPS_WIDTH,
  LOW_CONTROLS,
  MAX_COLUMNS,
} from '../../../skins/shell.js';

export const SPANS = Array.from({ length: MAX_COLUMNS }, (_, at) => at + 1);

export const formFieldStyles = css`
  /* In a layout, the labels of a row share one track, so the controls line up even if a label wraps or is missing. */
  :host {
    display: grid;
    grid-column: ${unsafeCSS(formFieldColumn)};
    grid-row: var(--_field-rows);
    grid-template: var(--_field-tracks, none) / minmax(0, 1fr);
    align-content: start;
    row-gap: 0;
    min-width: 0;
    color: var(--x-general-text-color);
    font-family: var(--x-general-family-font);
    font-size: var(--x-general-size-font);
  }
  ${unsafeCSS(SPANS.map((span) => `:host(:state(span-${span})) { --_span: ${span}; }`).join('\n'))}
  [hidden] {
    display: none !important;
  }
  .label {
    ${unsafeCSS(formLabelBox)}
    place-self: end start;
    cursor: default;
  }
  .mark {
    margin-inline-start: 0.25em;
    color: var(--x-error-color);
  }
  .body {
    display: flex;
    flex-wrap: wrap;
    grid-row: 2;
    align-content: start;
    align-items: center;
    column-gap: calc(0.5 * var(--x-spacing));
  }
  ::slotted(:not(${unsafeCSS(KEEPS_WIDTH)})) {
    ${unsafeCSS(formControlBox)}
  }
  ::slotted(:is(${unsafeCSS(LOW_CONTROLS)})) {
    min-height: var(--x-control-height);
  }
  ::slotted(label:not([slot], [hidden])) {
    ${unsafeCSS(formChoiceBox)}
  }
  ::slotted(input:is([type='checkbox'], [type='radio'])) {
    font-size: inherit;
    margin: 0;
  }
  ::slotted([slot]) {
    margin: 0;
  }
  .hint,
  .lines,
  ::slotted(:is(x-message, x-messages)) {
    ${unsafeCSS(formNoteBox)}
    order: 2;
  }
  .hint {
    order: 1;
    color: var(--x-muted-text-color);
  }
  .lines {
    display: grid;
    gap: calc(0.25 * var(--x-spacing));
  }
`;
