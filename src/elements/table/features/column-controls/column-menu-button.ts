import { css, html, nothing } from 'lit';
import { slotted } from '../../../../core/element/children.js';
import { report } from '../../../../core/element/report.js';
import { translator } from '../../../../core/i18n/messages.js';
import type { Showing } from '../../../../core/overlay/popup.js';
import { parts } from '../../../../core/styles/parts.js';
import { icon } from '../../../../core/styles/view.js';
import { facetOf } from '../../api/facets.js';
import type { GridApi } from '../../api/grid-api.js';
import { rootOf } from '../../../../core/dom/dom.js';
import { adopt } from '../../../../core/styles/styles.js';
import { Service } from '../../api/service.js';
import type { GridFeature } from '../../api/grid-feature.js';
import type { GridColumn } from '../../api/columns.js';

const text = translator({ 'table.column-menu': 'Menu for {0}' });

const styles = css`
  div:where(.x-table-view) button:where(.x-menu-button) {
    all: unset;
    position: relative;
    display: inline-flex;
    padding: calc(0.3 * var(--x-spacing));
    margin: -0.3em 0;
    border-radius: var(--x-control-border-radius);
    vertical-align: middle;
    cursor: pointer;
    &::before {
      content: '';
      position: absolute;
      inset: calc(50% - max(12px, var(--x-control-height) / 2));
      inset-inline-start: 0;
      min-width: 24px;
    }
    /* Wide enough for a finger, without taking a press from the label that sorts. */
    @media (pointer: coarse) {
      padding-inline: calc(0.6 * var(--x-spacing));
    }
    & img {
      height: 1.15em;
    }
    &:is(:hover, [aria-expanded='true']) {
      background: color-mix(in srgb, currentColor 12%, transparent);
    }
    &:focus-visible {
      outline: var(--x-focus-ring);
      outline-color: var(--x-header-accent-color, var(--x-accent-color));
    }
    @media (hover: hover) {
      :where(th:not(:hover, :focus-within)) > &:not([aria-expanded='true']) {
        opacity: 0;
      }
    }
  }
  /* The button of a column that is aligned at its end goes to the start, so that the header lines up with the cells. */
  div:where(.x-table-view)
    th:where(
      .x-type-number:not([class*='x-align']),
      .x-align-end,
      .x-align-right:dir(ltr),
      .x-align-left:dir(rtl)
    ):where(:has(> .x-menu-button)) {
    padding-inline-start: calc(1.15em + 1.5 * var(--x-spacing));
    & > button:where(.x-menu-button) {
      position: absolute;
      inset-inline-start: calc(0.3 * var(--x-spacing));
      margin-block: 0;
    }
  }
`;

export const COLUMN_MENU = new Service<ColumnMenuButtons>();

/** Gives each header a button that opens what is in the table's `column-menu` slot. */
export class ColumnMenuButtons implements GridFeature {
  /** The column whose menu was opened last. */
  currentColumn?: { index: number; id: string };

  /** The content of the two slots. It is looked up once for a drawing, because the search goes through every column. */
  #slots: { menu?: HTMLElement & Partial<Showing>; button: Element[] } = { button: [] };

  constructor(private readonly grid: GridApi) {
    COLUMN_MENU.register(this);
  }

  beforeDraw(): void {
    const { table } = this.grid;
    const [menu] = slotted(table, 'column-menu') as HTMLElement[];
    this.#slots = { menu, button: menu ? slotted(table, 'column-menu-button') : [] };
    if (!menu) return;
    adopt(rootOf(table), styles);
    if (!menu.popover && !menu.localName.includes('-'))
      report(table, 'what is in its column-menu slot must be a menu, or have the popover attribute.');
  }

  headerExtra({ id, label, live }: GridColumn): unknown {
    const { table } = this.grid;
    const { menu, button: slot } = this.#slots;
    if (!menu || live) return undefined;
    // A button cannot hold another button, so this one copies the image and the label of an `x-caption-button`.
    const caption = slot.find(({ localName }) => localName === 'x-caption-button');
    const declared = caption as { imageUrl?: string; label?: string } | undefined;
    const image = declared?.imageUrl ?? caption?.getAttribute('image-url') ?? caption?.getAttribute('imageurl');
    const content = image
      ? html`<img src=${image} alt="" />`
      : facetOf(table, `menu ${id}`, caption ? [...caption.childNodes] : slot);
    const name = declared?.label ?? caption?.getAttribute('label');
    const showing = menu.isVisible?.() && this.currentColumn?.id === id;
    const open = (event: Event): void => {
      if (event instanceof KeyboardEvent && (menu.popover || !/^Arrow(Down|Up)$/.test(event.key))) return;
      const closes = menu.isVisible?.() && this.currentColumn?.id === id;
      this.currentColumn = { index: this.grid.columns.findIndex((each) => each.id === id), id };
      if (menu.popover) return;
      event.preventDefault();
      for (const type of ['show', 'hide']) menu.addEventListener(type, this.#redraw);
      if (closes) menu.hide?.(event);
      else menu.show?.(event, { columnId: id, column: label });
    };
    // Being the popover's invoker makes the button its anchor, and returns the focus to the button when it closes.
    return html`<button
      type="button"
      aria-label=${name ? `${name}: ${label || id}` : text(table, 'table.column-menu', label || id)}
      aria-haspopup=${menu.popover ? nothing : 'menu'}
      aria-expanded=${menu.popover ? nothing : String(!!showing)}
      ${parts(['menu-button', ...(caption ? [[caption, ''] as const] : [])])}
      .popoverTargetElement=${menu.popover ? menu : null}
      @click=${open}
      @keydown=${open}
    >
      ${content ?? icon('M7.5 3.5h1M7.5 8h1M7.5 12.5h1')}
    </button>`;
  }

  readonly #redraw = (): void => this.grid.invalidate();
}
