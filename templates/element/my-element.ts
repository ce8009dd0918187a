import { attr, buttonStyles, css, FacetryElement, html, part, translator } from 'facetry/kit';

/** A page translates these with `setMessages`. */
const text = translator({ 'my-element.add': 'Add {0}' });

/**
 * Counts clicks. Replace it with what yours is to do.
 *
 * @fires {CustomEvent<{ count: number }>} countchange - The user has raised the count.
 * @slot - Says what is counted.
 * @csspart button - The button.
 */
export class MyElement extends FacetryElement {
  static override tag = 'my-element';
  static override parts = ['button'];
  static override events = ['countchange'];
  static override styles = css`
    :host {
      display: inline-flex;
      align-items: center;
      gap: calc(0.5 * var(--x-spacing));
      color: var(--x-general-text-color);
      font-size: var(--x-general-size-font);
    }
    button {
      ${buttonStyles}
    }
    output {
      color: var(--x-accent-color);
      font-weight: 600;
    }
  `;

  /** The count so far. */
  @attr.number({ integer: true }) count = 0;

  /** What a click adds. */
  @attr.number({ integer: true, min: 1 }) stepSize = 1;

  protected override view(): unknown {
    return html`<slot></slot>
      <output>${this.count}</output>
      <button ${part(this, 'button')} @click=${this.#add}>${text(this, 'my-element.add', this.stepSize)}</button>`;
  }

  #add(): void {
    this.count += this.stepSize;
    this.emit('countchange', { detail: { count: this.count } });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'my-element': MyElement;
  }
}
