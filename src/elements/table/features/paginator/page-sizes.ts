import { css, html } from 'lit';
import { live } from 'lit/directives/live.js';
import { emit } from '../../../../core/element/events.js';
import { translator } from '../../../../core/i18n/messages.js';
import { selectArrow } from '../../../../core/styles/native-select.js';
import { adopt, control } from '../../../../core/styles/styles.js';
import { takeValue } from '../../api/cells.js';
import type { GridApi } from '../../api/grid-api.js';

const text = translator({ 'pager.page-size': 'Rows per page' });

const styles = css`
  select {
    ${control}
    ${selectArrow}
  }
  @media (width < 26em) {
    nav > label {
      margin: 0;
    }
  }
`;

/** Draws a paginator's list of page sizes. */
export function pageSizeList({ table }: GridApi, paginator: Element & { pageSizes: readonly number[] }): unknown {
  adopt(paginator.shadowRoot!, styles);
  const sizes = [...new Set([...paginator.pageSizes, table.pageSize])].filter(Boolean).sort((a, b) => a - b);
  const chosen = (event: Event): void => {
    const pageSize = Number(takeValue(event));
    // The row at the top stays on screen.
    const pageIndex = Math.floor((table.pageIndex * table.pageSize) / pageSize);
    Object.assign(table, { pageSize, pageIndex });
    emit(table, 'page', { detail: { pageIndex, pageSize } });
  };
  return html`<label>
    ${text(paginator, 'pager.page-size')}
    <select @input=${takeValue} @change=${chosen}>
      ${sizes.map((size) => html`<option .selected=${live(size === table.pageSize)}>${size}</option>`)}
    </select>
  </label>`;
}
