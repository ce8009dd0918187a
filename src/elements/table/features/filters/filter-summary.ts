import { css, html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { hasFocusWithin } from '../../../../core/dom/focus-within.js';
import { attr } from '../../../../core/element/attributes.js';
import { setState } from '../../../../core/element/element.js';
import { translator } from '../../../../core/i18n/messages.js';
import { iconButton } from '../../../../core/styles/buttons.js';
import { part } from '../../../../core/styles/parts.js';
import { button } from '../../../../core/styles/styles.js';
import { icon } from '../../../../core/styles/view.js';
import { FeatureElement } from '../../api/feature-element.js';
import { activeFilters, type ActiveFilter } from './active-filters.js';

const text = translator({
  'filter-summary.label': 'Active filters',
  'filter-summary.name': '{0}:',
  'filter-summary.remove': 'Remove the filter {0}',
  'filter-summary.clear': 'Clear all',
});

/**
 * Shows each filter that applies to a table as a chip that the user can remove, also those of hidden columns. It takes no
 * room while there is none.
 *
 * @csspart chip - Each filter.
 * @csspart clear - The button that empties all filters.
 * @cssstate active - At least one filter applies.
 */
export class FilterSummary extends FeatureElement {
  static override tag = 'x-filter-summary';
  static override misplaced = '*';
  static override parts = ['chip', 'clear'];
  static override styles = css`
    :host {
      display: block;
      color: var(--x-general-text-color);
      font-family: var(--x-general-family-font);
      font-size: var(--x-general-size-font);
    }
    :host(:not(:state(active))) {
      display: none !important;
    }
    [role='group'] {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: calc(0.4 * var(--x-spacing));
    }
    .chip {
      display: flex;
      align-items: center;
      max-width: 100%;
      padding-inline-start: calc(0.625 * var(--x-spacing));
      border: 1px solid var(--x-panel-border-color);
      border-radius: var(--x-control-border-radius);
      background: var(--x-select-background-color);
      overflow-wrap: anywhere;
      & button {
        ${iconButton}
      }
    }
    b {
      font-weight: 600;
    }
    .clear {
      ${button}
      border-color: transparent;
      background: none;
      color: var(--x-general-link-color);
    }
  `;

  /** The id of the table, for a summary outside it. */
  @attr.string() for?: string;

  /** @internal */
  beforeDraw(): void {
    this.requestUpdate();
  }

  protected override view(): unknown {
    const filters = this.grid ? activeFilters(this.grid) : [];
    setState(this, 'active', filters.length > 0);
    if (!filters.length) return nothing;
    const chip = ({ name, words, remove }: ActiveFilter, at: number): unknown => {
      const lead = name && text(this, 'filter-summary.name', name);
      return html`<span class="chip" ${part(this, 'chip')}>
        <bdi>${lead ? html`<b>${lead}</b> <bdi>${words}</bdi>` : words}</bdi>
        <button
          aria-label=${text(this, 'filter-summary.remove', lead ? `${lead} ${words}` : words)}
          @click=${() => this.#remove(remove, at)}
        >
          ${icon('m4.5 4.5 7 7m0-7-7 7')}
        </button>
      </span>`;
    };
    const clear = (): void => this.#remove(() => this.grid?.table.clearFiltering(), 0);
    return html`<div role="group" aria-label=${text(this, 'filter-summary.label')}>
      ${repeat(filters, ({ key }) => key, chip)}
      <button class="clear" ${part(this, 'clear')} @click=${clear}>${text(this, 'filter-summary.clear')}</button>
    </div>`;
  }

  /** Removes filters. The focus goes to the chip that takes the place, or else to the last one, or else to the table. */
  #remove(action: () => void, at: number): void {
    action();
    // A listener may have moved the focus on purpose.
    const keepsFocus = hasFocusWithin(this);
    this.requestUpdate();
    this.performUpdate();
    if (!keepsFocus) return;
    const buttons = [...this.renderRoot.querySelectorAll<HTMLElement>('.chip button')];
    (buttons[at] ?? buttons.at(-1) ?? this.grid?.table)?.focus({ preventScroll: true });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-filter-summary': FilterSummary;
  }
}
