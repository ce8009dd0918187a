import { css, html } from 'lit';
import { native } from '../../core/dom/native.js';
import { slotted } from '../../core/element/children.js';
import { part } from '../../core/styles/parts.js';
import { adopt } from '../../core/styles/styles.js';
import { slot } from '../../core/styles/view.js';
import { facetOf } from './facets.js';
import type { Grid } from './grid.js';

const styles = css`
  [part='frame'] {
    & > div {
      padding: var(--x-table-cell-padding);
    }
    & > .header {
      border-bottom: var(--_commonHeaderSeparator0, 1px solid var(--x-panel-border-color));
    }
    & > .footer {
      border-top: var(--_commonFooterSeparator0, 1px solid var(--x-panel-border-color));
    }
    & > .message {
      padding-block: calc(3 * var(--x-spacing));
      text-align: center;
    }
  }
`;

/** The bar across the top or the bottom of the frame, if there is anything for it. */
export function bar({ table }: Grid, name: 'header' | 'footer'): unknown {
  adopt(table.shadowRoot!, styles);
  const used = slotted(table, name).some((child) => !native(child).matches('x-column-group'));
  return used
    ? html`<div class=${name} ${part(table, `common-${name}-row`)}><slot name=${name}></slot></div>`
    : undefined;
}

/** The author's way to say that there are no rows, if there is one and that is to be said. */
export function slottedMessage({ table, view }: Grid): unknown {
  const names = [...(view.filteredOut ? ['no-filter-data-message'] : []), 'no-data-message', 'no-data'];
  const name =
    view.state === 'empty' && table.noDataMessageAllowed && names.find((each) => slotted(table, each).length);
  return name ? html`<div class="message" ${part(table, 'no-data-row')}>${slot(name)}</div>` : undefined;
}

/** The author's mark for a column that is sorted in that direction, if there is one. */
export function sortIcon({ table }: Grid, columnId: string, ascending?: boolean): HTMLElement | undefined {
  if (ascending === undefined) return undefined;
  return facetOf(table, `icon ${columnId}`, slotted(table, `sorted-${ascending ? 'ascending' : 'descending'}-icon`));
}
