// The interface between pagers and the widgets that have pages, and the buttons that the pagers share.
import { css, html, nothing } from 'lit';
import { translator } from '../i18n/messages.js';
import { part } from '../styles/parts.js';
import { button } from '../styles/styles.js';
import { icon, slot } from '../styles/view.js';

/** A pager, such as `x-data-scroller`, as its widget sees it. */
export interface Pager {
  readonly pages: true;
  lastPageMode?: 'short' | 'full';
  /** Is called before the rows are read, so that the pager can set the page. */
  beforeRead?(): void;
  beforeDraw(): void;
}

/** A widget that has pages: a table, a list, a repeat or a data grid. */
export interface Paged {
  /** The widget's element. */
  readonly table: { pageIndex: number; readonly pageCount: number; label?: string };
  /** `go` turns to a page, counted from 0, as the user does. */
  readonly paging: { go(index: number): void };
  addPager(pager: Pager): void;
  removePager(pager: Pager): void;
  invalidate(): void;
}

/** The paged widgets, by element. An entry without a value keeps a pager inside it from paging an outer widget. */
export const paged = new WeakMap<Node, Paged | undefined>();

export const pagerText = translator({
  'pager.label': 'Pages',
  'pager.first': 'First page',
  'pager.previous': 'Previous page',
  'pager.next': 'Next page',
  'pager.last': 'Last page',
  'pager.page': 'Page',
  'pager.of': 'of',
  'pager.range': '{0}–{1} of {2}',
});

const ICONS = {
  first: 'M12 4 8 8l4 4M4.5 4v8',
  previous: 'M10 4 6 8l4 4',
  next: 'm6 4 4 4-4 4',
  last: 'm4 4 4 4-4 4M11.5 4v8',
};

export type Step = keyof typeof ICONS;

export const pagerStyles = css`
  :host {
    display: block;
    color: var(--x-muted-text-color);
    font-family: var(--x-general-family-font);
    font-size: var(--x-general-size-font);
    font-variant-numeric: tabular-nums;
  }
  :host(:state(idle)) {
    display: none;
  }
  nav {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: calc(0.5 * var(--x-spacing)) calc(0.3 * var(--x-spacing));
  }
  button {
    ${button}
    min-width: var(--x-control-height);
    padding: 0 calc(0.45 * var(--x-spacing));
  }
  :dir(rtl) svg {
    scale: -1 1;
  }
`;

/** Renders a button that moves `by` pages. With `hides`, it is left out while it would be disabled. */
export function pageButton(
  host: Element,
  { table, paging }: Pick<Paged, 'table' | 'paging'>,
  slotName: string,
  by: number,
  hides: boolean,
  name = pagerText(host, `pager.${slotName as Step}`),
  path = ICONS[slotName as Step],
): unknown {
  const { pageIndex, pageCount } = table;
  const disabled = by < 0 ? pageIndex <= 0 : pageIndex >= pageCount - 1;
  const content = slot(slotName, icon(path));
  if (disabled && hides) return nothing;
  // Slotted text must be the button's name, so there is no label then. The title still names a button without text.
  return html`<button
    aria-label=${host.firstElementChild ? nothing : name}
    title=${name}
    aria-disabled=${disabled}
    ${part(host, 'button', { disabled })}
    @click=${() => paging.go(pageIndex + by)}
  >
    ${disabled ? slot(`${slotName}-disabled`, content) : content}
  </button>`;
}
