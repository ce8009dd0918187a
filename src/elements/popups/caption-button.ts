import { css, html, nothing } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement } from '../../core/element/element.js';
import { iconButton } from '../../core/styles/buttons.js';
import { part } from '../../core/styles/parts.js';

/**
 * A small button for the `controls` of a window, or for the `column-menu-button` of a table. Its content is its icon.
 *
 * @csspart button - The button.
 */
export class CaptionButton extends FacetryElement {
  static override tag = 'x-caption-button';
  static override kind = 'widget' as const;
  static override parts = ['button'];
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override styles = css`
    :host {
      display: inline-flex;
      font-family: var(--x-general-family-font);
      font-size: var(--x-general-size-font);
      vertical-align: middle;
    }
    button {
      ${iconButton}
    }
    img {
      max-width: 1.15em;
      max-height: 1.15em;
    }
  `;

  /** The button's name for screen readers, which is also its tooltip. */
  @attr.string() label?: string;

  /** The address of the button's icon. */
  @attr.string() imageUrl?: string;

  protected override view(): unknown {
    const { label = nothing, imageUrl } = this;
    return html`<button aria-label=${label} title=${label} ${part(this, 'button')}>
      ${imageUrl ? html`<img src=${imageUrl} alt="" />` : nothing}<slot></slot>
    </button>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-caption-button': CaptionButton;
  }
}
