import { css, unsafeCSS, type PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement, setState } from '../../core/element/element.js';
import { BADGE_LOOKS, badgeBox } from '../../skins/variants.js';

const looks = Object.entries(BADGE_LOOKS).map(([variant, look]) => `:host(:state(${variant})) { ${look} }`);

/**
 * A short status or a count, in a coloured box. Its content is its text.
 *
 * @slot - The text, and perhaps an icon.
 */
export class Badge extends FacetryElement {
  static override tag = 'x-badge';
  static override misplaced = 'x-badge';
  static override styles = css`
    :host {
      ${unsafeCSS(badgeBox)}
    }
    ${unsafeCSS(looks.join('\n'))}
  `;

  /** The colour: the level of a message, `success`, or the look of a button. Without it, or if it is empty, the badge is grey. */
  @attr.oneOf(Object.keys(BADGE_LOOKS))
  variant?: 'info' | 'success' | 'warn' | 'warning' | 'error' | 'fatal' | 'primary' | 'secondary' | 'danger' | 'quiet';

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    // An expression gives empty text for a row that needs no colour.
    if (name === 'variant' && value === '') this.variant = undefined;
    else super.attributeChangedCallback(name, old, value);
  }

  /** A table may have a thousand badges, so the one slot is made without a template. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(document.createElement('slot'));
    return root;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const old = changed.get('variant');
    if (old) setState(this, old, false);
    if (this.variant) setState(this, this.variant, true);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-badge': Badge;
  }
}
