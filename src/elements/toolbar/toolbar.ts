import { css, html, nothing } from 'lit';
import { focusedElement } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { guard, tabbablesIn } from '../../core/input/focus.js';
import { inlineStep, rove } from '../../core/input/roving.js';
import { fromPopupIn } from '../../core/overlay/popup.js';
import { Bar, barStyles } from './bar.js';

/** The browser does not tell where their caret is, so they keep all arrow keys, and Tab goes on from them. */
const CARET_UNKNOWN = '[type=number],[type=email]';

/** Whether a control has its own use for a key: a field whose caret can still move that way, or a slider. */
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

  /** Its name for screen readers. */
  @attr.string() label?: string;

  /** The control that had the focus last, at which Tab comes in again. */
  #current?: HTMLElement;
  /** Tab is taking the focus out, by way of a guard. */
  #leaving = false;

  protected override trails(item: Node): boolean {
    return (Reflect.get(native(item), 'location') ?? native(item as Element).getAttribute?.('location')) === 'right';
  }

  // The author's controls keep their own tabindex: the guards at both ends make the toolbar one stop.
  protected override view(): unknown {
    const enter = (): void => this.#enter();
    return html`${guard(enter)}
      <div
        class="items"
        role="toolbar"
        aria-label=${this.label ?? nothing}
        @keydown=${this.#hearKey}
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

  #hearKey(event: KeyboardEvent): void {
    const controls = this.#controls;
    const focused = focusedElement();
    if (event.defaultPrevented || !focused || !controls.includes(focused)) return;
    // Tab in a menu has closed it and come back here. Its other keys are its own.
    if (event.key === 'Tab') return this.#leave(event.shiftKey, focused);
    const next = !fromPopupIn(this, event) && !needs(focused, event) && rove(event, controls, focused, 'horizontal');
    if (!next) return;
    event.preventDefault();
    next.focus();
  }

  #leave(backward: boolean, from: HTMLElement): void {
    // Tab goes through the parts of a date or a time.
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
