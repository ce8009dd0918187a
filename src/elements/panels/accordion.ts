import { css, html, type CSSResultGroup, type PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import type { FacetryElement } from '../../core/element/element.js';
import { AccordionItem } from './accordion-item.js';
import { panelStyles } from './styles.js';
import type { TogglePanelItem } from './toggle-panel-item.js';
import { TogglePanel } from './toggle-panel.js';

/** A stack of headers, one of which has its content open. */
export class Accordion extends TogglePanel {
  static override tag = 'x-accordion';
  static override uses: readonly (typeof FacetryElement)[] = [AccordionItem];
  static override styles: CSSResultGroup = [
    panelStyles,
    css`
      /* Each item has a line above it. That of the first lies under the frame's own. */
      slot {
        display: flex;
        flex: auto;
        flex-direction: column;
        min-height: 0;
        margin-top: -1px;
      }
    `,
  ];

  /** The heading level of the headers, such as 3 for `h3`. */
  @attr.number({ min: 1, integer: true }) headingLevel = 3;

  protected override focusHeader(item: TogglePanelItem): void {
    item.focus();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (changed.has('headingLevel')) for (const item of this.getItems()) item.requestUpdate();
  }

  protected override view(): unknown {
    return html`<div class="frame"><slot></slot></div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-accordion': Accordion;
  }
}
