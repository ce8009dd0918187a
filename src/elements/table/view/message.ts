// What a table shows in place of its rows.
import { html, nothing } from 'lit';
import { slotted } from '../../../core/element/children.js';
import { parts } from '../../../core/styles/parts.js';
import { spinner } from '../../../core/styles/spinner.js';
import type { GridApi } from '../api/grid-api.js';
import { text } from '../api/text.js';
import { VIEWPORT } from '../api/viewport.js';

/** Returns the reason why the table shows no rows, or nothing if it shows some. */
export function statusOf({ source, paging }: GridApi): 'error' | 'loading' | 'empty' | undefined {
  if (source.error) return 'error';
  if (paging.length) return undefined;
  return source.loading || paging.busy ? 'loading' : 'empty';
}

/** Whether an empty table may have rows without the filters that the user can clear. */
const isFilteredOut = ({ table, source }: GridApi): boolean =>
  table.filterCriteria.criteria.length > 0 && (source.remote || source.sample.length > 0);

/** Returns the name of the slot that holds the author's message for an empty table, if that is to be shown now. */
export function messageSlot(grid: GridApi): string | undefined {
  const { table } = grid;
  if (statusOf(grid) !== 'empty' || !table.noDataMessageAllowed) return undefined;
  const names = [...(isFilteredOut(grid) ? ['no-filter-data-message'] : []), 'no-data-message', 'no-data'];
  return names.find((name) => slotted(table, name).length);
}

export const filterNoteOf = ({ features }: GridApi): string | undefined =>
  features.find((feature) => feature.filterNote)?.filterNote?.();

function messageContent(grid: GridApi): unknown {
  const { table, source } = grid;
  const button = (key: 'table.retry' | 'table.clear-filters', action: () => void): unknown =>
    html`<button type="button" class="x-button" @click=${action}>${text(table, key)}</button>`;
  const status = statusOf(grid);
  if (status === 'error') {
    return html`<div role="alert"><strong>${text(table, 'table.load-failed')}</strong> ${source.error}</div>
      ${button('table.retry', () => table.refresh())}`;
  }
  if (status === 'loading') return html`${spinner()} ${text(table, 'table.loading')}`;
  if (!isFilteredOut(grid)) return table.noDataLabel ?? text(table, 'table.no-data');
  const note = filterNoteOf(grid);
  return html`<div>${table.noDataLabel ?? text(table, 'table.no-match')}</div>
    ${note ? html`<div>${note}</div>` : nothing} ${button('table.clear-filters', () => table.clearFiltering())}`;
}

/** Whether the table draws a message of its own in place of its rows. */
export function showsOwnMessage(grid: GridApi): boolean {
  const status = statusOf(grid);
  return status === 'empty' ? grid.table.noDataMessageAllowed && !messageSlot(grid) : !!status;
}

/** Returns a `<tbody>` with the table's own message, if the table has no rows and the author has no message for that. */
export function messageSection(grid: GridApi): unknown {
  const { table, view, paging } = grid;
  const status = statusOf(grid);
  if (!showsOwnMessage(grid)) return nothing;
  // The top of a page that is too long to draw may be far from the view.
  const floats = status === 'error' && !!grid.get(VIEWPORT) && paging.window.entries.length < paging.length;
  return html`<tbody class=${floats ? 'x-floating' : nothing}>
    <tr ${parts([status === 'empty' ? [table, 'no-data-row'] : `${status}-row`])}>
      <td colspan=${view.columns.length || 1}>
        <div><div class="x-message">${messageContent(grid)}</div></div>
      </td>
    </tr>
  </tbody>`;
}
