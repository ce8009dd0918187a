import { css, html } from 'lit';
import { slotted } from '../../core/children.js';
import { translator } from '../../core/messages.js';
import { report } from '../../core/report.js';
import { icon } from '../../core/view.js';
import { facetOf } from './facets.js';
import type { Grid } from './grid.js';
import { styleLightDom } from './styles.js';
import type { GridColumn, Plugin } from './types.js';

const text = translator({ 'table.column-menu': 'Menu for {0}' });

const styles = css`
  div:where(.x-table-view) button:where(.x-menu-button) {
    all: unset;
    position: relative;
    display: inline-flex;
    padding: 0.3em;
    margin: -0.3em 0;
    border-radius: var(--x-control-border-radius);
    vertical-align: middle;
    cursor: pointer;
    &:hover {
      background: var(--x-panel-border-color);
    }
    &:focus-visible {
      outline: var(--x-focus-ring);
    }
    @media (hover: hover) {
      :where(th:not(:hover, :focus-within)) > & {
        opacity: 0;
      }
    }
  }
`;

/** Gives each header a button that opens what is in the table's `column-menu` slot. */
export class MenuButtons implements Plugin {
  constructor(private readonly grid: Grid) {
    styleLightDom(grid.table, styles);
  }

  headerExtra({ id, label, live }: GridColumn): unknown {
    const { table } = this.grid;
    const [menu] = slotted(table, 'column-menu') as HTMLElement[];
    if (!menu || live) return undefined;
    if (!menu.popover) report(table, 'what is in its column-menu slot must have the popover attribute.');
    const content = facetOf(table, `menu ${id}`, slotted(table, 'column-menu-button'));
    // As the popover's invoker, the button is its anchor, and gets the focus back.
    return html`<button
      type="button"
      class="x-menu-button"
      aria-label=${text(table, 'table.column-menu', label || id)}
      .popoverTargetElement=${menu}
      @click=${() => (this.grid.currentColumn = { index: this.grid.columns.findIndex((each) => each.id === id), id })}
    >
      ${content ?? icon('M7.5 3.5h1M7.5 8h1M7.5 12.5h1')}
    </button>`;
  }
}
