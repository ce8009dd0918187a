import { visuallyHidden } from '../../../../core/styles/visually-hidden.js';
import { pageSizeList } from './page-sizes.js';
import { css, html, nothing, type PropertyValues } from 'lit';
import { attr } from '../../../../core/element/attributes.js';
import { list, number } from '../../../../core/element/coerce.js';
import { setState } from '../../../../core/element/element.js';
import { pageButton, pagerStyles, pagerText as text } from '../../../../core/element/pager.js';
import { languageOf } from '../../../../core/i18n/messages.js';
import { part } from '../../../../core/styles/parts.js';
import { control } from '../../../../core/styles/styles.js';
import { asTyped } from '../../../../data/typed-text.js';
import { FeatureElement } from '../../api/feature-element.js';
import { hint, unreadableField } from '../../api/hint-styles.js';
import { text as tableText } from '../../api/text.js';
import { takeValue } from '../../api/cells.js';

/**
 * Turns a table's pages: first, previous, next and last, and a field for a page's number.
 *
 * @slot first - The content of the button for the first page.
 * @slot previous - The content of the button for the previous page.
 * @slot next - The content of the button for the next page.
 * @slot last - The content of the button for the last page.
 * @slot first-disabled - The content of the first of these while it leads nowhere. The others have such a slot too.
 * @csspart button - Each button.
 * @csspart page-number-field - The field for the page's number.
 */
export class DataTablePaginator extends FeatureElement {
  static override tag = 'x-data-table-paginator';
  static override parts = ['button', 'page-number-field'];
  static override styles = css`
    ${pagerStyles}
    [role='status'] {
      margin-inline-end: auto;
    }
    label,
    div {
      display: flex;
      align-items: center;
      gap: calc(0.3 * var(--x-spacing));
      white-space: nowrap;
    }
    label {
      gap: calc(0.5 * var(--x-spacing));
      margin-inline: 0.5em;
    }
    @media (width < 26em) {
      label > span {
        ${visuallyHidden}
      }
      div {
        flex: auto;
      }
      label {
        margin: auto;
      }
    }
    input {
      ${control}
      width: calc(var(--digits) * 1ch + 1.9em);
      text-align: center;
      ${unreadableField}
    }
    small {
      ${hint}
      text-align: end;
    }
  `;

  /** The id of the table, for a tag outside it. */
  @attr.string() for?: string;

  /** Whether to show the number of pages. */
  @attr.boolean() showPageCount = true;

  /** The word between the page's number and the number of pages. */
  @attr.string() pageCountPreposition?: string;

  /** The text before the page's number. */
  @attr.string() pageNumberPrefix?: string;

  /** Shows the paginator even when all rows fit on one page. */
  @attr.boolean() showIfOnePage = false;

  /** Whether to show the buttons that lead nowhere. */
  @attr.boolean() showDisabledImages = true;

  /** The name of the button for the first page. */
  @attr.string() firstText?: string;

  /** The name of the button for the previous page. */
  @attr.string() previousText?: string;

  /** The name of the button for the next page. */
  @attr.string() nextText?: string;

  /** The name of the button for the last page. */
  @attr.string() lastText?: string;

  /** Page sizes for the user to choose from. */
  @attr.custom(list(number({ min: 1, integer: true }))) pageSizes: readonly number[] = [];

  /** @internal */
  readonly pages = true;

  /** The page that was on display when the user entered text that is no page number. */
  #unreadableOn?: number;

  /** @internal */
  beforeDraw(): void {
    if (this.#unreadableOn !== this.grid?.table.pageIndex) this.#unreadableOn = undefined;
    this.requestUpdate();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    setState(this, 'idle', this.#idle);
  }

  get #idle(): boolean {
    const { count = 0, pageCount = 1 } = this.grid?.paging ?? {};
    // The paginator stays if a smaller page size would give several pages, so that the user can go back to that size.
    return !this.grid || (pageCount < 2 && !this.showIfOnePage && count <= Math.min(...this.pageSizes));
  }

  protected override view(): unknown {
    const { grid } = this;
    if (!grid || this.#idle) return nothing;
    const { count, pageCount, start, length } = grid.paging;
    const { pageIndex, first } = grid.table;
    const hides = !this.showDisabledImages;
    const typed = (event: Event): void => {
      const page = asTyped(takeValue(event))
        .replace(/[\s,.'’٬](?=\d{3}(\D|$))/g, '')
        .trim();
      const readable = /^(-?\d+)?$/.test(page);
      this.#unreadableOn = readable ? undefined : grid.table.pageIndex;
      this.requestUpdate();
      if (!readable) return;
      if (page) grid.paging.go(+page - 1);
      (event.target as HTMLInputElement).value = String(grid.table.pageIndex + 1);
    };
    const problem = this.#unreadableOn === undefined ? undefined : tableText(this, 'table.page-form', pageCount);
    const total = `${this.pageCountPreposition ?? text(this, 'pager.of')} ${pageCount.toLocaleString(languageOf(this))}`;
    return html`<nav aria-label=${[text(this, 'pager.label'), grid.table.label].filter(Boolean).join(': ')}>
      <span role="status" dir="auto"
        >${text(this, 'pager.range', length && start - first + 1, start - first + length, count)}</span
      >
      ${this.pageSizes.length ? pageSizeList(grid, this) : nothing}
      <div>
        ${pageButton(this, grid, 'first', -Infinity, hides, this.firstText)}${pageButton(this, grid, 'previous', -1, hides, this.previousText)}
        <label .style=${`--digits:${String(pageCount).length}`}>
          <span>${this.pageNumberPrefix ?? text(this, 'pager.page')}</span>
          <input
            inputmode="numeric"
            autocomplete="off"
            aria-invalid=${problem ? 'true' : nothing}
            aria-description=${problem ?? nothing}
            .value=${String(pageIndex + 1)}
            ${part(this, 'page-number-field')}
            @input=${takeValue}
            @change=${typed}
          />
          ${this.showPageCount ? total : nothing}
        </label>
        ${pageButton(this, grid, 'next', 1, hides, this.nextText)}${pageButton(this, grid, 'last', Infinity, hides, this.lastText)}
      </div>
      ${problem && html`<small role="alert">${problem}</small>`}
    </nav>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-data-table-paginator': DataTablePaginator;
  }
}
