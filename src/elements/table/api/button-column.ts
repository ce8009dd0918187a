// A narrow column with one icon button in each row, such as the handle that moves a row.
import { css, html } from 'lit';
import { iconButton } from '../../../core/styles/buttons.js';
import { icon } from '../../../core/styles/view.js';
import type { DrawnRow, GridColumn } from './columns.js';

export const buttonColumnStyles = css`
  div:where(.x-table-view) {
    :is(td, th):where(.x-row-button-cell):is(td, th) {
      padding: 0;
      text-align: center;
    }
    button:where(.x-row-button) {
      ${iconButton}
      vertical-align: middle;
      @media print {
        visibility: hidden;
      }
    }
  }
  /* In a card, the icon is on its label's line, and starts where the values do. */
  div:where(.x-cards) > div > table > tbody > tr > td.x-row-button-cell {
    padding-block: calc(0.5 * var(--x-spacing));
    & > button {
      margin-block: calc((1lh - var(--x-control-height) + 0.2em) / 2);
      margin-inline-start: calc((1.2em - var(--x-control-height)) / 2);
      vertical-align: top;
    }
  }
`;

export interface RowButton {
  id: string;
  /** The column's name for screen readers. */
  label: string;
  /** The SVG path of the icon. */
  path: string;
  /** The key that does the same, as `aria-keyshortcuts` writes it. */
  shortcut: string;
  labelOf(row: DrawnRow): string;
  isEnabled(): boolean;
}

/** The table's events tell of a press on the button. Tab stops at its cell, as it does elsewhere in an ARIA grid. */
export const buttonColumn = ({ id, label, path, shortcut, labelOf, isEnabled }: RowButton): GridColumn => ({
  id,
  label,
  header: html`<span class="x-unseen">${label}</span>`,
  groups: [],
  parts: ['row-button-cell'],
  live: true,
  width: '2.75em',
  resizable: false,
  groupable: false,
  content: (row) =>
    html`<button
      type="button"
      class="x-row-button x-${id}"
      tabindex="-1"
      aria-label=${labelOf(row)}
      aria-keyshortcuts=${shortcut}
      aria-disabled=${!isEnabled()}
      title="${labelOf(row)} (${shortcut.replaceAll(' ', ', ').replaceAll('Arrow', '').replace('Control', 'Ctrl')})"
    >
      ${icon(path)}
    </button>`,
});
