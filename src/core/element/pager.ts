// What the tags that turn pages share, and what they ask of the widgets that have pages.
import { css, html, nothing } from 'lit';
import { translator } from '../i18n/messages.js';
import { part } from '../styles/parts.js';
import { button } from '../styles/styles.js';
import { icon, slot } from '../styles/view.js';

/** A tag that turns pages, as its widget sees it. */
export interface PageTurner {
  readonly pages: true;
  lastPageMode?: 'short' | 'full';
  /** Its chance to set the page, before the rows are read. */
  beforeRead?(): void;
  beforeDraw(): void;
}

/** A widget that has pages: a table, a list, a repeat or a data grid. */
export interface Paged {
  /** The element, whichever of these it is. */
  readonly table: { pageIndex: number; readonly pageCount: number; label?: string };
  /** `go` turns to a page, counted from 0, as the user does. */
  readonly paging: { go(index: number): void };
  plug(turner: PageTurner): void;
  unplug(turner: PageTurner): void;
  invalidate(): void;
}

/** By element. One that maps to nothing has no pages, and keeps what is inside it from turning those around it. */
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

/** A button that goes `by` pages, or nothing where it could not and `hides`. */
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
  // Words in a slot must be the name. The title names the buttons that have none.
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
