import { css, html, nothing } from 'lit';
import type { Attachment } from '../../core/element/attach-rule.js';
import { attr } from '../../core/element/attributes.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { Anchored, type Anchoring } from '../../core/overlay/anchor.js';
import { part } from '../../core/styles/parts.js';
import { icon } from '../../core/styles/view.js';
import { PopupMenu } from './popup-menu.js';
import { barButton, listStyles } from './styles.js';

/**
 * A button that opens the items inside it.
 *
 * @slot label - The button's content, in place of `label`.
 * @csspart label - The button.
 */
export class DropDownMenu extends Anchored(PopupMenu) {
  static override tag = 'x-drop-down-menu';
  static override kind: typeof PopupMenu.kind = 'widget';
  static override parts = ['label'];
  static override styles = [
    listStyles,
    css`
      :host {
        display: inline-block;
        vertical-align: middle;
      }
      button {
        ${barButton}
      }
      svg {
        margin-inline: -0.15em -0.2em;
        color: var(--x-muted-text-color);
      }
    `,
  ];

  /** With `mouseover`, hovering opens the menu, and it closes `hide-delay` after the pointer has left. */
  @attr.oneOf(['click', 'mouseover', 'onclick', 'onmouseover']) showEvent: 'click' | 'mouseover' = 'click';

  #timer?: ReturnType<typeof setTimeout>;
  /** True if hovering opened the menu. The click that follows then does not close it. */
  #hovered = false;

  constructor() {
    super();
    whileConnected(this, () => () => clearTimeout(this.#timer));
    for (const type of ['pointerenter', 'pointerleave'])
      this.addEventListener(type, (event) => this.#hover(event as PointerEvent));
  }

  /** Focuses the button or, while the menu is open, its first item. */
  override focus(): void {
    if (this.isVisible()) super.focus();
    else this.#button?.focus();
  }

  protected override get attachment(): Attachment {
    return { ...super.attachment, standalone: true };
  }

  protected override get fixedAnchor(): [Element, Partial<Anchoring>] {
    return [this.#button!, this];
  }

  protected override view(): unknown {
    const { disabled, label } = this;
    return html`<button
        aria-haspopup="menu"
        aria-expanded=${this.isVisible()}
        aria-disabled=${disabled || nothing}
        aria-label=${this.getAttribute('aria-label') ?? nothing}
        ${part(this, 'label', { disabled, selected: this.isVisible() })}
        @click=${this.#press}
        @keydown=${this.#handleKeydown}
      >
        <slot name="label">${label}</slot>${icon('m4 6 4 4 4-4')}</button
      >${super.view()}`;
  }

  get #button(): HTMLElement | null | undefined {
    return this.shadowRoot?.querySelector('button');
  }

  #press(event: Event): void {
    clearTimeout(this.#timer);
    if (!this.isVisible()) this.show(event);
    else if (!this.#hovered) this.hide(event);
    this.#hovered = false;
  }

  #handleKeydown(event: KeyboardEvent): void {
    if (!/^Arrow(Down|Up)$/.test(event.key)) return;
    event.preventDefault();
    this.show(event);
  }

  #hover(event: PointerEvent): void {
    const enters = event.type === 'pointerenter';
    const delay = enters ? (this.submenuShowDelay ?? 100) : (this.submenuHideDelay ?? 500);
    clearTimeout(this.#timer);
    if (
      !this.showEvent.endsWith('mouseover') ||
      event.pointerType === 'touch' ||
      delay < 0 ||
      enters === this.isVisible()
    )
      return;
    this.#timer = setTimeout(() => {
      this.#hovered = enters;
      this[enters ? 'show' : 'hide'](event);
    }, delay);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-drop-down-menu': DropDownMenu;
  }
}
