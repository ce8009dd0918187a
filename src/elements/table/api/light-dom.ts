import { css, type CSSResult, type ReactiveElement } from 'lit';
import { rootOf } from '../../../core/dom/dom.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import { spinnerStyles } from '../../../core/styles/spinner.js';
import { adopt, button, control } from '../../../core/styles/styles.js';
import { visuallyHidden } from '../../../core/styles/visually-hidden.js';
import { hint, unreadableField } from './hint-styles.js';

export const hiddenColumns = css`
  x-column {
    display: none !important;
  }
`;

/** Each selector has the specificity of two element names, so it overrides a CSS reset and yields to any class. */
const tableStyles = css`
  div:where(.x-table-view:not([hidden])) {
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
    div:where(.x-scroller) {
      position: relative;
      overflow: auto;
      overflow-anchor: none;
      outline-offset: -2px;
    }
    table:where(.x-table) {
      width: 100%;
      margin: 0;
      border-collapse: separate;
      border-spacing: 0;
      color: inherit;
      font: inherit;
    }
    span:where(.x-unseen) {
      ${visuallyHidden}
    }
    button:where(.x-sort) {
      all: unset;
      display: inline-flex;
      align-items: center;
      gap: calc(0.3 * var(--x-spacing));
      max-width: 100%;
      vertical-align: middle;
      cursor: pointer;
      &:focus-visible {
        border-radius: calc(var(--x-control-border-radius) / 3);
        outline: var(--x-focus-ring);
        outline-color: var(--x-header-accent-color, var(--x-accent-color));
        outline-offset: 2px;
      }
    }
    button:where(.x-sort:first-child)::before {
      content: '';
      position: absolute;
      inset: 0;
    }
    span:where(.x-sort-icon) {
      display: inline-flex;
      align-items: center;
      opacity: 0.45;
      &::after {
        content: attr(data-rank);
        font-size: 0.75em;
      }
    }
    th:where(.x-header) {
      position: relative;
    }
    :is(th, td):where(.x-cell, .x-header, .x-footer, .x-filter-cell) {
      text-align: start;
      &:where(.x-type-number:not([class*='x-align']), .x-align-end) {
        text-align: end;
      }
      &:where(:is(.x-ticks, .x-group):not([class*='x-align']), .x-align-center) {
        text-align: center;
      }
      &:where(.x-align-left) {
        text-align: left;
      }
      &:where(.x-align-right) {
        text-align: right;
      }
    }
  }

  div:where(.x-skinned) {
    :is(th, td):where(.x-cell, .x-header, .x-footer, .x-filter-cell) {
      padding: var(--x-table-cell-padding);
      border: 0;
      overflow-wrap: break-word;
      line-height: 1.45;
      &:where(:focus-visible) {
        outline: var(--x-focus-ring);
        outline-offset: -2px;
      }
      &:where(.x-type-number, .x-type-date, .x-align-right) {
        font-variant-numeric: tabular-nums;
        white-space: nowrap;
      }
    }
    thead:where(.x-header-section) {
      background: var(--x-table-header-background-color, var(--x-header-background-color));
      color: var(--x-table-header-text-color, var(--x-header-text-color));
    }
    :is(th, td):where(.x-header, .x-footer) {
      font-weight: var(--x-header-weight-font, 600);
      white-space: nowrap;
    }
    :is(th, td):where(.x-header, .x-filter-cell) {
      vertical-align: bottom;
    }
    :where(.x-header-section > :last-child) > :is(th, td) {
      border-bottom: var(--_headerHorizSeparator0, 1px solid var(--x-panel-border-color));
    }
    td:where(.x-filter-cell) {
      padding: 0 calc(0.4 * var(--x-spacing)) calc(0.6 * var(--x-spacing));
    }
    :where(.x-type-number:not([class*='x-align']), .x-align-right, .x-align-end) > button:where(.x-sort) {
      flex-direction: row-reverse;
    }
    :where(.x-sorted-column, .x-sortable-header:hover) span:where(.x-sort-icon) {
      color: var(--x-header-accent-color, var(--x-accent-color));
      opacity: 1;
    }
    tr:where(.x-body-row) {
      background: var(--x-table-background-color, var(--x-general-background-color));
      &:where(:hover) {
        background: var(--x-hover-background-color);
      }
      &:where(.x-selectable) {
        cursor: default;
      }
      &:where([aria-selected='true']) {
        background: var(--x-select-background-color);
        @media (forced-colors: active) {
          outline: 1px solid;
          outline-offset: -1px;
        }
      }
    }
    :where(.x-body-section > tr + tr) > :is(th, td):where(.x-cell) {
      border-top: var(--_horizontalGridLines0, 1px solid var(--x-table-border-color));
    }
    :where(.x-cell) a:where(:any-link) {
      color: var(--x-general-link-color);
      text-underline-offset: 0.2em;
    }
    :where([aria-busy]) > tbody:where(.x-body-section) {
      opacity: 0.55;
      transition: opacity 0.15s 0.2s;
    }
    :is(input, select):where(.x-filter) {
      ${control}
      width: 100%;
      min-width: 5em;
      ${unreadableField}
    }
    small:where(.x-filter-hint) {
      ${hint}
    }
    :where(.x-sub-header-row:has(.x-filter-hint)) > td {
      vertical-align: top;
    }
    button:where(.x-button:not([data-variant])) {
      ${button}
    }
    div:where(.x-message) {
      position: sticky;
      inset-inline: 0;
      display: grid;
      justify-items: center;
      gap: calc(0.9 * var(--x-spacing));
      width: fit-content;
      max-width: 80vw;
      margin: auto;
      padding: calc(3 * var(--x-spacing)) var(--x-spacing);
      color: var(--x-muted-text-color);
      text-align: center;
      overflow-wrap: anywhere;
    }
    :where(.x-message) strong {
      display: block;
      margin-bottom: 0.3em;
      color: var(--x-error-color);
      font-weight: 600;
    }
    :where(.x-message) span:where(.x-ring) {
      color: var(--x-accent-color);
      font-size: 1.5em;
    }
  }

  ${spinnerStyles}
  ${hiddenColumns}
`;

/** Adds the table's styles, and then `sheets`, to the document or shadow root that `host` is in at each connection. */
export function styleLightDom(host: ReactiveElement, ...sheets: CSSResult[]): void {
  whileConnected(host, () => {
    for (const sheet of [tableStyles, ...sheets]) adopt(rootOf(host), sheet);
    return () => {};
  });
}
