import { css, html } from 'lit';
import { FacetryElement } from '../../core/element/element.js';

/** A line between the items of a menu. */
export class MenuSeparator extends FacetryElement {
  static override tag = 'x-menu-separator';
  static override misplaced = '*';
  static override styles = css`
    :host {
      display: block;
      margin: 0.3em -0.3em;
    }
    div {
      border-top: 1px solid var(--x-panel-border-color);
    }
  `;

  protected override view(): unknown {
    return html`<div role="separator"></div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-menu-separator': MenuSeparator;
  }
}
