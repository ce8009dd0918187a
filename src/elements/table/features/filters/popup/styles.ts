import { css } from 'lit';
import { appear, appearStyles } from '../../../../../core/overlay/motion.js';
import { surface } from '../../../../../core/overlay/popup.js';
import { selectArrow } from '../../../../../core/styles/native-select.js';
import { baseStyles, button, control } from '../../../../../core/styles/styles.js';
import { unreadableField } from '../../../api/hint-styles.js';

/** These styles serve both the light DOM of a table and the shadow root of a filter outside the columns. */
export const buttonStyles = css`
  div:where(.x-skinned) button:where(.x-filter),
  :host > button:where([part~='control']) {
    ${control}
    display: flex;
    align-items: center;
    gap: calc(0.35 * var(--x-spacing));
    width: 100%;
    text-align: start;
    white-space: nowrap;
    cursor: pointer;
    ${selectArrow}
    &:where(:has(> .x-filter-caption:not(.x-filter-idle))) {
      border-color: var(--x-accent-color);
    }
    ${unreadableField}
    & > :where(.x-filter-caption) {
      overflow: hidden;
      text-overflow: ellipsis;
    }
    & > :where(.x-filter-idle:first-child, .x-filter-name, .x-filter-more) {
      color: var(--x-muted-text-color);
    }
  }
  /* What is chosen must not widen the column. */
  div:where(.x-skinned) button:where(.x-filter) {
    min-width: 5em;
    contain: inline-size;
  }
`;

/** The styles of a popup's shadow root. The panel draws the box, because the page's own CSS can reach the host. */
export const popupStyles = css`
  ${baseStyles}
  ${appearStyles}
  :host(:popover-open) {
    display: flex;
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    ${appear}
  }
  .panel {
    ${surface}
    display: flex;
    flex-direction: column;
    gap: calc(0.5 * var(--x-spacing));
    width: 20em;
    max-width: calc(100vw - 1rem);
    padding: calc(0.625 * var(--x-spacing));
    overflow: auto;
    overscroll-behavior: contain;
    outline: none;
  }
  .field {
    ${control}
    flex: none;
    width: 100%;
    ${unreadableField}
  }
  button {
    ${button}
    flex: none;
  }
  .link {
    height: auto;
    min-height: 24px;
    padding-inline: calc(0.4 * var(--x-spacing));
    border-color: transparent;
    background: none;
    color: var(--x-general-link-color);
    @media (pointer: coarse) {
      min-height: var(--x-control-height);
    }
  }
  p {
    margin: 0;
    overflow-wrap: anywhere;
  }
  [role='alert'] {
    color: var(--x-error-color);
  }
`;
