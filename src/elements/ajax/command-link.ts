import { css, html, nothing } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { setState } from '../../core/element/element.js';
import { spinner } from '../../core/styles/spinner.js';
import { runsScript } from '../../core/template/bindings.js';
import { Command } from './command.js';
import { asksForTab, isBusy } from './requesting.js';

/**
 * A link that validates its form and sends it by Ajax. Its content is its label.
 *
 * @csspart link - The native link, which is in the light DOM.
 * @cssstate busy - A request of this element is waiting or on its way.
 */
export class CommandLink extends Command {
  static override tag = 'x-command-link';
  static override parts = ['link'];
  static override styles = css`
    :host(:state(button)) {
      display: inline-flex;
      vertical-align: middle;
    }
  `;

  /** An address to GET in place of the form's action, and to open when the user asks for a new tab. */
  @attr.string() href?: string;

  constructor() {
    super('a');
    this.control.addEventListener('keydown', (event) => {
      if ((event as KeyboardEvent).key !== ' ' || this.href) return;
      event.preventDefault();
      this.control.click();
    });
    // The link has `href="#"` only so that it looks and behaves like a link, so it must not open in a new tab.
    this.control.addEventListener('auxclick', (event) => this.href || event.preventDefault());
  }

  protected draw(label: unknown): unknown {
    const { control, disabled, href, variant } = this;
    if (disabled) control.removeAttribute('href');
    else control.setAttribute('href', href && !runsScript(href) ? href : '#');
    control.role = href ? 'link' : 'button';
    control.ariaDisabled = disabled ? 'true' : null;
    setState(this, 'button', !!variant);
    if (!variant) {
      delete control.dataset.variant;
      return label;
    }
    control.dataset.variant = variant;
    return html`<span>${label}</span>${isBusy(this) ? spinner() : nothing}`;
  }

  protected override press(event: MouseEvent): void {
    if (!this.href || !asksForTab(event)) super.press(event);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-command-link': CommandLink;
  }
}
