import { css, html, nothing } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { spinner } from '../../core/styles/spinner.js';
import { Command } from './command.js';
import { isBusy } from './requesting.js';

/**
 * A button that validates its form and sends it by Ajax. Enter in a field presses it. Its content is its label.
 *
 * @csspart button - The native button, which is in the light DOM.
 * @cssstate busy - A request of this element is waiting or on its way.
 */
export class CommandButton extends Command {
  static override tag = 'x-command-button';
  static override parts = ['button'];
  static override styles = css`
    :host {
      display: inline-flex;
      vertical-align: middle;
    }
  `;

  /** The address of an image to show. If the button has no content, `value` is the image's text for screen readers. */
  @attr.string() image?: string;

  /** Enter presses the form's first `submit`, which is `primary` by default. A `reset` resets the form before it sends. */
  @attr.oneOf(['submit', 'button', 'reset']) type: 'submit' | 'button' | 'reset' = 'submit';

  constructor() {
    super('button');
  }

  protected draw(label: unknown): unknown {
    const { type, disabled, name = '', value = '', image } = this;
    const alone = image && !Array.isArray(label);
    Object.assign(this.control, { type, disabled, name, value });
    this.control.dataset.variant = this.variant ?? (type === 'submit' ? 'primary' : 'secondary');
    const form = this.getAttribute('form');
    if (form === null) this.control.removeAttribute('form');
    else this.control.setAttribute('form', form);
    return html`<span
        >${image ? html`<img src=${image} alt=${alone ? value : ''} />` : nothing}${alone ? nothing : label}</span
      >${isBusy(this) ? spinner() : nothing}`;
  }

  protected override press(event: MouseEvent): void {
    const { form } = this.control as HTMLButtonElement;
    // A field named `reset` hides the form's method.
    if (this.type === 'reset' && form) HTMLFormElement.prototype.reset.call(form);
    super.press(event, this.type === 'reset' ? { immediate: true } : {});
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-command-button': CommandButton;
  }
}
