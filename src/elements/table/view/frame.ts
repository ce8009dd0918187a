// A table's shadow root: the frame around the generated `<table>`, and the slots for the author's content.
import { css, html, nothing } from 'lit';
import { native } from '../../../core/dom/native.js';
import { slotted } from '../../../core/element/children.js';
import { part } from '../../../core/styles/parts.js';
import { slot } from '../../../core/styles/view.js';
import { visuallyHidden } from '../../../core/styles/visually-hidden.js';
import type { GridApi } from '../api/grid-api.js';
import { text } from '../api/text.js';
import { filterNoteOf, messageSlot, showsOwnMessage, statusOf } from './message.js';

/** Custom properties that start with `--_` carry the table's attributes, and are not for pages to set. */
export const frameStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    gap: calc(0.75 * var(--x-spacing));
    min-width: 0;
    font-family: var(--x-general-family-font);
    font-size: var(--x-general-size-font);
  }
  .frame {
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
    overflow: clip;
  }
  [part~='frame'] {
    border: 1px solid var(--x-panel-border-color);
    border-radius: var(--x-panel-border-radius);
    background: var(--x-general-background-color);
    color: var(--x-general-text-color);
  }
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
  [name='caption'] {
    font-size: 1.15em;
    font-weight: 600;
  }
  .note {
    color: var(--x-muted-text-color);
  }
  [role='status'] {
    ${visuallyHidden}
  }
`;

/** Returns the bar across the top or the bottom of the frame, if its slot has content other than free rows. */
function bar({ table }: GridApi, name: 'header' | 'footer'): unknown {
  if (slotted(table, name).every((child) => native(child).matches('x-column-group'))) return nothing;
  return html`<div class=${name} ${part(table, `common-${name}-row`)}><slot name=${name}></slot></div>`;
}

function authoredMessage(grid: GridApi): unknown {
  const name = messageSlot(grid);
  return name ? html`<div class="message" ${part(grid.table, 'no-data-row')}>${slot(name)}</div>` : nothing;
}

/** The table's own message includes this note, so it is drawn here only where there is none. */
function filterNote(grid: GridApi): unknown {
  const note = filterNoteOf(grid);
  return note && !showsOwnMessage(grid) ? html`<div class="note">${note}</div>` : nothing;
}

/** Returns what a screen reader is told while rows load, and after they have been filtered. */
function liveStatus(grid: GridApi): string {
  const { table, paging } = grid;
  if (statusOf(grid) === 'loading' || paging.busy) return text(table, 'table.loading');
  if (!paging.query.filter.criteria.length) return '';
  return [text(table, 'table.row-count', paging.dataCount), filterNoteOf(grid) ?? []].flat().join('. ');
}

export const frame = (grid: GridApi): unknown =>
  html`<slot name="above"></slot><slot name="caption"></slot>
    <div class="frame" part=${grid.table.applyDefaultStyle ? 'frame' : nothing}>
      ${bar(grid, 'header')}<slot name="x-view"></slot>${authoredMessage(grid)}${bar(grid, 'footer')}
    </div>
    ${filterNote(grid)}${grid.featuresWith('belowFrame').flatMap((feature) => feature.belowFrame?.() ?? [])}
    <slot name="below"></slot><slot name="column-menu"></slot><slot name="columnMenu"></slot><slot></slot>
    <div role="status">${liveStatus(grid)}</div>`;
