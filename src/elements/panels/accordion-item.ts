import { css, html, nothing, type CSSResultGroup } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { rove } from '../../core/input/roving.js';
import { part } from '../../core/styles/parts.js';
import { spinner } from '../../core/styles/spinner.js';
import { slot } from '../../core/styles/view.js';
import type { Accordion } from './accordion.js';
import { drawIcon, iconName } from './icons.js';
import { sourceStyles } from './item-source.js';
import { panelStyles } from './styles.js';
import { headerSlotOf, Tab } from './tab.js';

/**
 * One header of an accordion, with its content.
 *
 * @csspart header - The button that opens it.
 * @csspart content - The box of its content.
 */
export class AccordionItem extends Tab {
  static override tag = 'x-accordion-item';
  static override parts = ['header', 'content'];
  static override styles: CSSResultGroup = [
    panelStyles,
    sourceStyles,
    css`
      :host {
        display: flex;
        flex: none;
        flex-direction: column;
      }
      :host(:state(active)) {
        flex: auto;
        min-height: 0;
      }
      :host(:not(:state(active))) .body {
        display: none !important;
      }
      [role='heading'],
      .body {
        border-top: 1px solid var(--x-panel-border-color);
      }
      .header {
        width: 100%;
        &:focus-visible {
          border-radius: var(--x-panel-border-radius);
          outline-offset: -5px;
        }
      }
    `,
  ];

  /**
   * The icon before the header: an address or a built-in name. The default is a chevron, unless `right-icon` is set.
   */
  @attr.custom(iconName) leftIcon?: string;

  /** The icon after the header. */
  @attr.custom(iconName) rightIcon?: string;

  /** Focuses the item's header. */
  override focus(options?: FocusOptions): void {
    this.renderRoot?.querySelector<HTMLElement>('.header')?.focus(options);
  }

  protected override view(): unknown {
    const { panel, active, pending, locked } = this.itemState;
    const disabled = this.disabled || !!locked;
    const left = this.leftIcon ?? (this.rightIcon ? 'none' : active ? 'chevron-down' : 'chevron');
    const name = this.header ?? panel?.getItemsNames()[panel.getItems().indexOf(this)];
    return html`<div role="heading" aria-level=${(panel as Partial<Accordion> | undefined)?.headingLevel ?? 3}>
        <button
          id="header"
          class="plain header ${disabled && !active ? 'off' : ''}"
          ?disabled=${disabled}
          aria-expanded=${active}
          aria-controls="content"
          aria-disabled=${active || disabled}
          aria-busy=${!!pending}
          @click=${() => panel?.choose(this)}
          @keydown=${this.#handleKeydown}
          ${part(this, 'header', { selected: active, disabled })}
        >
          ${drawIcon(left)}<span class="caption">${slot(headerSlotOf(this), slot('header', name))}</span>
          ${pending ? spinner() : nothing}${drawIcon(this.rightIcon)}
        </button>
      </div>
      <div id="content" class="body" role="region" aria-labelledby="header" ${part(this, 'content')}>
        ${super.view()}
      </div>`;
  }

  #handleKeydown(event: KeyboardEvent): void {
    const items = this.itemState.panel?.getItems().filter(({ disabled, hidden }) => !disabled && !hidden) ?? [];
    const item = rove(event, items, this, 'vertical');
    if (!item) return;
    event.preventDefault();
    item.focus();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-accordion-item': AccordionItem;
  }
}
