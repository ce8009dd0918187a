import { html, nothing, type PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { observeChildren, slotted } from '../../core/element/children.js';
import { length } from '../../core/element/length.js';
import { CLOSE_ICON } from '../../core/overlay/notice.js';
import { part } from '../../core/styles/parts.js';
import { icon } from '../../core/styles/view.js';
import { DialogPopup } from './dialog-popup.js';
import { drawerStyles } from './drawer-styles.js';
import { showAfterRerender } from './show-when-rendered.js';
import { barStyles, dialogStyles, layerStyles } from './styles.js';
import { text } from './text.js';

/**
 * A dialog that slides in from an edge of the viewport. It is modal by default. Its content scrolls between a header
 * with a close button, and a footer.
 *
 * @slot header - The title.
 * @slot controls - More buttons in the header, before the close button.
 * @slot footer - A bar below the content, as for its buttons.
 * @csspart header - The bar with the title.
 * @csspart controls - What holds the header's buttons.
 * @csspart footer - The bar below the content.
 */
export class Drawer extends DialogPopup {
  static override tag = 'x-drawer';
  static override parts = ['header', 'controls', 'footer'];
  static override styles = [dialogStyles, layerStyles, barStyles, drawerStyles];

  /** The edge that the drawer comes from. `start` and `end` follow the direction of the text. */
  @attr.oneOf(['start', 'end', 'top', 'bottom']) placement: 'start' | 'end' | 'top' | 'bottom' = 'end';

  /**
   * The width or, at the top or the bottom, the height. The default is a width of 26rem, or the height of the content.
   * The drawer is never larger than the viewport.
   */
  @attr.custom(length) size = '';

  /** The title. */
  @attr.string() header?: string;

  /** Makes the rest of the page inert while the drawer is open. */
  @attr.boolean() override modal = true;

  /** Whether a click outside the drawer hides it. By default it does if the drawer is modal. */
  @attr.boolean() hideOnOuterClick?: boolean;

  /** Shows the drawer when the page loads, and again whenever the whole element is re-rendered. */
  @attr.boolean() showWhenRendered = false;

  constructor() {
    super();
    observeChildren(this, ':not(*)', () => this.requestUpdate());
    showAfterRerender(this);
  }

  protected get hidesOnOuterClick(): boolean {
    return this.hideOnOuterClick ?? this.isModal;
  }

  protected override get titleId(): string | undefined {
    return this.header || slotted(this, 'header').length ? 'title' : undefined;
  }

  protected content(): unknown {
    const close = text(this, 'window.close');
    const footer = html`<div class="footer" ${part(this, 'footer')}><slot name="footer"></slot></div>`;
    return html`<div class="header" ${part(this, 'header')}>
        <div id="title"><slot name="header">${this.header}</slot></div>
        <div class="controls" ${part(this, 'controls')}>
          <slot name="controls"></slot>
          <button aria-label=${close} title=${close} @click=${(event: Event) => this.hide(event)}>
            ${icon(CLOSE_ICON)}
          </button>
        </div>
      </div>
      <div class="body" ${part(this, 'body')}><slot></slot></div>
      ${slotted(this, 'footer').length ? footer : nothing}`;
  }

  protected track(dialog: HTMLDialogElement): () => void {
    this.#layOut();
    const observer = new ResizeObserver(() => this.updateBodyTabStop());
    observer.observe(dialog);
    return () => observer.disconnect();
  }

  protected override dismiss(cause: 'escape' | 'outside' | 'parent'): boolean {
    if (cause !== 'parent' || !this.isModal || this.dialog?.open) return super.dismiss(cause);
    // The browser has closed the dialog unasked, as it does on a second press of a phone's Back button.
    this.hide(null, { dismissedBy: 'escape' });
    if (this.isVisible()) this.show();
    return true;
  }

  protected override firstUpdated(changed: PropertyValues): void {
    super.firstUpdated(changed);
    if (this.showWhenRendered) this.show();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#layOut();
  }

  #layOut(): void {
    const { dialog } = this;
    if (!dialog) return;
    dialog.dataset.placement = this.placement;
    dialog.style.setProperty('--_size', this.size || 'initial');
    this.updateBodyTabStop();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-drawer': Drawer;
  }
}
