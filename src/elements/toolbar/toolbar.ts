import { css, html, nothing } from 'lit';
import { focusedElement } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { guard, tabbablesIn } from '../../core/input/focus.js';
import { inlineStep, rove } from '../../core/input/roving.js';
import { fromPopupIn } from '../../core/overlay/popup.js';
import { Bar, barStyles } from './bar.js';

/** These inputs do not expose their caret position, so they keep all arrow keys, and Tab moves to the next control. */
const CARET_UNKNOWN = '[type=number],[type=email]';

/** Returns true if a control needs a key itself, as a slider does, or a field whose caret can still move that way. */
function needs(control: HTMLElement, event: KeyboardEvent): boolean {
  if (control.matches(CARET_UNKNOWN)) return true;
  const { selectionStart, selectionEnd, value } = control as HTMLInputElement;
  const step = inlineStep(event);
  if (typeof selectionStart !== 'number')
    return !step && control.matches('select,input:not([type=checkbox],[type=radio],[type=button],[type=submit])');
  return !step || selectionStart !== selectionEnd || selectionStart !== (step < 0 ? 0 : value.length);
}

/**
 * A bar of buttons, menus and other controls. It is one stop for Tab, and the arrow keys move within it.
 *
 * @slot item-separator - Copied between the items.
 */
export class Toolbar extends Bar {
  static override tag = 'x-toolbar';
  static override styles = [
    barStyles,
    css`
      :host {
        position: relative;
        display: block;
      }
      .items {
        padding: calc(0.3 * var(--x-spacing));
        border: 1px solid var(--x-panel-border-color);
        border-radius: var(--x-panel-border-radius);
        background: var(--x-additional-background-color);
        color: var(--x-general-text-color);
        font-family: var(--x-general-family-font);
        font-size: var(--x-general-size-font);
      }
      .x-guard {
        position: absolute;
      }
    `,
  ];

  /** The toolbar's name for screen readers. */
  @attr.string() label?: string;

  /** The control that last had the focus. Tab returns to it. */
  #current?: HTMLElement;
  /** True while Tab is moving the focus out through a guard. */
  #leaving = false;

  protected override trails(item: Node): boolean {
    return (Reflect.get(native(item), 'location') ?? native(item as Element).getAttribute?.('location')) === 'right';
  }

  // The author's controls keep their own `tabindex`. The guards at both ends make the toolbar a single tab stop.
  protected override view(): unknown {
    const enter = (): void => this.#enter();
    return html`${guard(enter)}
      <div
        class="items"
        role="toolbar"
        aria-label=${this.label ?? nothing}
        @keydown=${this.#handleKeydown}
        @focusin=${this.#remember}
      >
        ${this.items()}
      </div>
      ${guard(enter)}`;
  }

  get #controls(): HTMLElement[] {
    return tabbablesIn(this.renderRoot.querySelector('.items')!);
  }

  #remember(): void {
    const focused = focusedElement();
    if (focused && this.#controls.includes(focused)) this.#current = focused;
  }

  #enter(): void {
    const controls = this.#controls;
    if (!this.#leaving) (controls.includes(this.#current!) ? this.#current : controls[0])?.focus();
  }

  #handleKeydown(event: KeyboardEvent): void {
    const controls = this.#controls;
    const focused = focusedElement();
    if (event.defaultPrevented || !focused || !controls.includes(focused)) return;
    // Tab in a menu has already closed it and returned the focus here. A menu handles its other keys itself.
    if (event.key === 'Tab') return this.#leave(event.shiftKey, focused);
    const next = !fromPopupIn(this, event) && !needs(focused, event) && rove(event, controls, focused, 'horizontal');
    if (!next) return;
    event.preventDefault();
    next.focus();
  }

  #leave(backward: boolean, from: HTMLElement): void {
    // In these inputs Tab keeps its native behaviour, such as moving through the parts of a date.
    if (from.matches(`[type^=date],[type=time],[type=month],[type=week],${CARET_UNKNOWN}`)) return;
    this.#leaving = true;
    this.renderRoot.querySelectorAll<HTMLElement>('.x-guard')[backward ? 0 : 1]!.focus();
    this.#leaving = false;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-toolbar': Toolbar;
  }
}
