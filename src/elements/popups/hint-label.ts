import { css, html, nothing } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement } from '../../core/element/element.js';
import { part } from '../../core/styles/parts.js';
import { tip, Tooltip } from './tooltip.js';

/**
 * One line of text that is truncated if it does not fit. A hint then shows the full text.
 *
 * @csspart hint - The hint's box.
 */
export class HintLabel extends FacetryElement {
  static override tag = 'x-hint-label';
  static override uses: typeof FacetryElement.uses = [Tooltip];
  static override parts = ['hint'];
  static override styles = css`
    :host {
      display: block;
      min-width: 0;
    }
    #label {
      width: fit-content;
      max-width: 100%;
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
      &:focus-visible {
        outline: var(--x-focus-ring);
      }
    }
    x-tooltip::part(popup) {
      max-width: none;
      padding: 0;
      overflow: visible;
      border: 0;
      background: none;
      box-shadow: none;
    }
    [part] {
      ${tip}
    }
  `;

  /** The text, if the element has no content. */
  @attr.string() value?: string;

  /**
   * The text of the hint, if it differs from the label. The hint then shows even if the label fits, and Tab reaches the
   * label.
   */
  @attr.string() hint?: string;

  /** Milliseconds that the pointer must rest before the hint shows. */
  @attr.number({ min: 0 }) hintTimeout = 300;

  protected override view(): unknown {
    return html`<div id="label" tabindex=${this.hint ? 0 : nothing}>${this.value}<slot></slot></div>
      <x-tooltip for="label" .showDelay=${this.hintTimeout} @beforeshow=${this.#fill}
        ><div ${part(this, 'hint')}></div
      ></x-tooltip>`;
  }

  #fill(event: Event): void {
    const label = this.renderRoot.querySelector('#label')!;
    if (!this.hint && label.scrollWidth <= label.clientWidth) event.preventDefault();
    (event.target as Element).firstElementChild!.textContent = this.hint || (this.value ?? '') + this.textContent;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-hint-label': HintLabel;
  }
}
