import { css, html, nothing, type CSSResultGroup } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { observeChildren, slotted } from '../../core/element/children.js';
import { FacetryElement } from '../../core/element/element.js';
import { part } from '../../core/styles/parts.js';
import { panelStyles } from './styles.js';

/**
 * A box around any content, with an optional header.
 *
 * @slot - The content.
 * @slot header - The header, in place of the attribute.
 * @csspart header - The bar above the content.
 * @csspart body - The box of the content.
 */
export class Panel extends FacetryElement {
  static override tag = 'x-panel';
  static override parts = ['header', 'body'];
  static override styles: CSSResultGroup = [
    panelStyles,
    css`
      .header:not([hidden]) + .body {
        border-top: 1px solid var(--x-panel-border-color);
      }
    `,
  ];

  /** The text of the header. */
  @attr.string({ alias: 'caption' }) header?: string;

  constructor() {
    super();
    observeChildren(this, '[slot^=header]', () => this.requestUpdate());
  }

  protected get hasHeader(): boolean {
    return !!this.header || slotted(this, 'header').length > 0;
  }

  protected override view(): unknown {
    const { hasHeader } = this;
    return html`<div
      class="frame"
      role=${hasHeader ? 'group' : nothing}
      aria-labelledby=${hasHeader ? 'caption' : nothing}
    >
      <div class="header" ?hidden=${!hasHeader} ${part(this, 'header')}>
        <div id="caption" class="caption"><slot name="header">${this.header}</slot></div>
      </div>
      <div class="body" ${part(this, 'body')}><slot></slot></div>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-panel': Panel;
  }
}
